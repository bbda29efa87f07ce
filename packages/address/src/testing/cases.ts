import { expect, test } from 'vitest';
import { parseAddress } from '../parse/parse-address.js';
import type { AddressParts } from '../parts.js';

/** Tests that each text gives exactly these parts, and that its printed forms parse to an equal address. */
export function testReadings(cases: Record<string, AddressParts>, shared: AddressParts = { country: 'US' }): void {
  test.each(Object.entries(cases))('%j', (text, parts) => {
    const address = parseAddress(text);
    expect(address.toJSON()).toEqual({ ...shared, ...parts });
    for (const printed of [address.toString(), address.toLabel(), address.toLabel({ abbreviate: true })]) {
      expect(parseAddress(printed).key, printed).toBe(address.key);
    }
  });
}
