import { misspellingCheck } from '../check-options.js';
import { orThrow, orUndefined, Refusal, refuseInput } from '../refusal.js';
import { homeOf } from './home-country.js';
import type { PhoneNumber } from './phone-number.js';
import { readList } from './read-list.js';
import { readTidy } from './read-tidy.js';
import { isInPlan } from './world-plans.js';

export interface ParsePhoneOptions {
  /** Where a number with no calling code is dialled: a code such as `GB`, `UK` or `GBR`, or a name. The default is US. */
  readonly country?: string | undefined;
  /** Also require a whole number that its country's numbering plan has room for. */
  readonly strict?: boolean | undefined;
}

const MAX_LENGTH = 1000;
const checkOptions = /* @__PURE__ */ misspellingCheck(['country', 'strict']);

function refuseStrictly({ e164, countryCode }: PhoneNumber): Refusal | undefined {
  if (!e164) return new Refusal('it has unknown digits or no area code', 'INVALID_VALUE');
  if (isInPlan(e164)) return undefined;
  return new Refusal(`the numbering plan of +${countryCode} has no such number`, 'INVALID_VALUE');
}

function readPhones(text: string, options: ParsePhoneOptions | undefined): PhoneNumber[] | Refusal {
  checkOptions(options);
  const home = homeOf(options?.country);
  const refusal = refuseInput(text, MAX_LENGTH);
  if (refusal) return refusal;
  const tidy = readTidy(text, home);
  const phones = tidy ? [tidy] : readList(text, home);
  if (!options?.strict || phones instanceof Refusal) return phones;
  return phones.map(refuseStrictly).find(Boolean) ?? phones;
}

function readPhone(text: string, options: ParsePhoneOptions | undefined): PhoneNumber | Refusal {
  const phones = readPhones(text, options);
  if (phones instanceof Refusal) return phones;
  if (phones.length === 1) return phones[0] as PhoneNumber;
  return new Refusal(`it holds ${phones.length} numbers, which parsePhones reads`);
}

function readCell(text: string, options: ParsePhoneOptions | undefined): PhoneNumber[] | Refusal {
  const phones = readPhones(text, options);
  const isBlank = phones instanceof Refusal && typeof text === 'string' && text.trim() === '';
  return isBlank ? [] : phones;
}

/**
 * Reads one phone number, with any extension, label and notes in braces.
 *
 * ```ts
 * import { parsePhone } from '@zdir/people';
 *
 * String(parsePhone('888/872.7676')); // => '+1 (888) 872-7676'
 * ```
 *
 * @throws `INVALID_FORMAT` if the text is no number or holds several, `AMBIGUOUS` if it may have lost its plus,
 * `INVALID_VALUE` if it fails `strict`, `LIMIT_EXCEEDED` above 1,000 characters, and `INVALID_ARGUMENT` for a bad option.
 */
export function parsePhone(text: string, options?: ParsePhoneOptions): PhoneNumber {
  return orThrow(readPhone(text, options), 'phone number', text);
}

/** As `parsePhone`, but gives `undefined` for a text that it cannot read. A bad option still throws. */
export function tryParsePhone(text: string, options?: ParsePhoneOptions): PhoneNumber | undefined {
  return orUndefined(readPhone(text, options));
}

/**
 * Reads a cell that holds any count of numbers. One that gives only its last digits takes the rest from the one before it.
 *
 * ```ts
 * import { parsePhones } from '@zdir/people';
 *
 * parsePhones('202-555-0143/44').map((phone) => phone.e164); // => ['+12025550143', '+12025550144']
 * ```
 *
 * @throws What `parsePhone` throws, if any of the numbers cannot be read. A blank text gives an empty array.
 */
export function parsePhones(text: string, options?: ParsePhoneOptions): PhoneNumber[] {
  return orThrow(readCell(text, options), 'phone numbers', text);
}

/** As `parsePhones`, but gives `undefined` if any of the numbers cannot be read. A bad option still throws. */
export function tryParsePhones(text: string, options?: ParsePhoneOptions): PhoneNumber[] | undefined {
  return orUndefined(readCell(text, options));
}
