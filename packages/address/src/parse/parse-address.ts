import { ZError } from '@zdir/core';
import { lookupCountry } from '@zdir/geo/country';
import { findFault } from '../check/find-fault.js';
import { fromDraft, type PostalAddress } from '../postal-address.js';
import { readAddress } from './read-address.js';
import { tokenize } from './tokenize.js';

export interface ParseAddressOptions {
  /** The country of an address that does not show its own, as an ISO 3166 alpha-2 code. */
  readonly country?: string | undefined;
  /** Refuses a post code that is not in use or not in the state, and an unknown state or country. */
  readonly strict?: boolean | undefined;
}

const INPUT_LIMIT = 2000;

export function checkLength(text: string): void {
  if (text.length <= INPUT_LIMIT) return;
  throw new ZError(
    'LIMIT_EXCEEDED',
    `Cannot parse address ${ZError.quote(text)}: it is over ${INPUT_LIMIT} characters long`,
  );
}

export function defaultCountry(options: ParseAddressOptions | undefined): string | undefined {
  const country = options?.country;
  if (country === undefined || country === 'US' || country === 'CA') return country;
  const code = lookupCountry(country)?.code;
  if (code) return code;
  throw new ZError(
    'INVALID_ARGUMENT',
    `Cannot parse address: the option country, ${ZError.quote(String(country))}, is no country`,
  );
}

/** The address, or undefined if the text holds none: a throw would make `tryParseAddress` slow on a column of junk. */
function parse(text: string, country: string | undefined, strict: boolean | undefined): PostalAddress | undefined {
  if (typeof text !== 'string') {
    throw new ZError(
      'INVALID_ARGUMENT',
      `Cannot parse address: expected text, not ${text === null ? 'null' : typeof text}`,
    );
  }
  checkLength(text);
  const reading = readAddress(tokenize(text), country);
  if (!reading) return undefined;
  if (strict) {
    const fault = reading.trailer ? `${ZError.quote(reading.trailer)} is no country` : findFault(reading.draft);
    if (fault) throw new ZError('INVALID_VALUE', `Cannot accept address ${ZError.quote(text)}: ${fault}`);
  }
  return fromDraft(reading.draft);
}

/**
 * Reads an address on one line or many, whole or partial. Words that fit nowhere are kept in `unparsed`, and a reading that
 * may be wrong has `doubts`.
 *
 * ```ts
 * import { parseAddress } from '@zdir/address';
 *
 * const address = parseAddress('12 oak ave w apt 4 st paul mn');
 * [address.postDirection, address.unit, address.city]; // => ['w', '4', 'st paul']
 * parseAddress('call me'); // throws INVALID_FORMAT
 * ```
 */
export function parseAddress(text: string, options?: ParseAddressOptions): PostalAddress {
  const address = parse(text, defaultCountry(options), options?.strict);
  if (address) return address;
  throw new ZError(
    'INVALID_FORMAT',
    `Cannot parse address ${ZError.quote(text)}: it has no street, box, city or post code`,
  );
}

/** As `parseAddress`, but gives undefined for text that it would refuse. A wrong option still throws. */
export function tryParseAddress(text: string, options?: ParseAddressOptions): PostalAddress | undefined {
  const country = defaultCountry(options);
  return ZError.attempt(() => parse(text, country, options?.strict));
}
