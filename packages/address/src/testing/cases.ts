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

/** The parts that `testCountry` compares, by their letters in a case. */
const LETTERS = {
  n: 'number',
  s: 'street',
  u: 'unit',
  b: 'building',
  r: 'recipient',
  d: 'district',
  c: 'city',
  g: 'region',
  z: 'postCode',
};

/**
 * Tests that each text, under the option `country`, gives these parts and no others of `LETTERS`. A case is written as
 * `n=12|s=Mill Road|c=Hythe`, and `u` is the unit with its label. The text must read alike with line breaks for its commas,
 * and its printed forms must parse to an equal address.
 */
export function testCountry(country: string, cases: Record<string, string>): void {
  test.each(Object.entries(cases))(`${country}: %j`, (text, expected) => {
    const wanted = expected.split('|').map((pair) => pair.split('=') as [string, string]);
    const parts = Object.fromEntries(
      wanted.map(([name, value]) => [LETTERS[name as keyof typeof LETTERS] ?? name, value]),
    );
    const address = parseAddress(text, { country });
    const { lines, doubts, unitType, ...found } = address.toJSON();
    expect({ ...found, unit: unitType ? `${unitType} ${found.unit}` : found.unit }).toEqual({ ...parts, country });
    for (const other of [
      text.replaceAll(', ', '\n'),
      address.toString(),
      address.toLabel(),
      address.toLabel({ abbreviate: true }),
    ]) {
      expect(parseAddress(other, { country }).key, other).toBe(address.key);
    }
  });
}
