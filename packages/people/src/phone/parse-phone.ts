import { ZError } from '@zdir/core';
import { orThrow, orUndefined, Refusal, refuseInput } from '../refusal.js';
import { callingCodeOf } from './codes.js';
import { dissect } from './dissect.js';
import { fromParts, type PhoneNumber } from './phone-number.js';
import { type Digits, readAmerican } from './read-american.js';
import { readForeign } from './read-foreign.js';
import { worldPlans } from './world-plans.js';

export interface ParsePhoneOptions {
  /** Where a number with no calling code is dialled, as an ISO 3166 alpha-2 code. The default is US. */
  readonly country?: string | undefined;
  /** Also require a whole number that its country's numbering plan has room for. */
  readonly strict?: boolean | undefined;
}

const MAX_LENGTH = 1000;
/** The number and its labels, without the notes. */
const MAX_BARE_LENGTH = 200;
/** How nearly every American number is typed. */
const TIDY = /^(\+?1[ .-]?)?(?:\(([2-9]\d\d)\) ?|([2-9]\d\d)[ ./-]?)(\d{3})[ .-]?(\d{4})$/;

export function checkCountry(country = 'US'): [country: string, callingCode: string] {
  const code = country === 'US' ? '1' : callingCodeOf(country);
  if (code) return [country.toUpperCase(), code];
  throw new ZError(
    'INVALID_ARGUMENT',
    `Cannot use the country ${ZError.quote(String(country))}: give a code such as GB`,
  );
}

function readDigits(body: string, country: string, isAmerican: boolean): Digits | Refusal {
  if (!/[\d?]/.test(body)) return new Refusal('it has no digits');
  const stray = /[^\da-z? ()./\\_[\]-]/i.exec(body.replace(/^\+/, ''))?.[0];
  if (stray) return new Refusal(`it has a stray ${JSON.stringify(stray)}`);
  if (body.split('(').length !== body.split(')').length) return new Refusal('a bracket has no partner');
  if (/^\d{3}([ -])\d\d\1\d{4}$/.test(body) && isAmerican)
    return new Refusal('it is grouped as a social security number is');
  const dialled = isAmerican ? body.replace(/^(011|00)\W*(?=[1-9])/, '+') : body;
  const marked = dialled.startsWith('+');
  const american = marked ? /^\+\W*1/.test(dialled) : isAmerican;
  return american ? readAmerican(dialled.replace('+', '').replaceAll('_', ' '), marked) : readForeign(dialled, country);
}

function readLoosely(text: string, options: ParsePhoneOptions): PhoneNumber | Refusal {
  const [country, callingCode] = checkCountry(options.country);
  const refusal =
    refuseInput(text, MAX_LENGTH) ??
    (text.length > MAX_BARE_LENGTH ? refuseInput(text.replace(/\{[^{}]*\}/g, ''), MAX_BARE_LENGTH) : undefined);
  if (refusal) return refusal;
  const tidy = TIDY.exec(text);
  if (tidy && (callingCode === '1' || text[0] === '+')) {
    return fromParts({ countryCode: '1', nationalNumber: `${tidy[2] ?? tidy[3]}${tidy[4]}${tidy[5]}` });
  }
  const parts = dissect(text);
  if (parts instanceof Refusal) return parts;
  const digits = readDigits(parts.body, country, callingCode === '1');
  if (digits instanceof Refusal) return digits;
  if (digits.extension && parts.extension) return new Refusal('it has too many digits before its extension');
  const { type, label, rank, notes = [] } = parts;
  const { countryCode, nationalNumber, extension = parts.extension, note } = digits;
  return fromParts({
    countryCode,
    nationalNumber,
    extension,
    type,
    label,
    rank,
    notes: note ? [...notes, note] : notes,
  });
}

function readPhone(text: string, options: ParsePhoneOptions): PhoneNumber | Refusal {
  const phone = readLoosely(text, options);
  if (!options.strict || phone instanceof Refusal) return phone;
  if (!phone.e164) return new Refusal('it has unknown digits or no area code', 'INVALID_VALUE');
  if (worldPlans().isValidPhoneNumber(phone.e164)) return phone;
  return new Refusal(`the numbering plan of +${phone.countryCode} has no such number`, 'INVALID_VALUE');
}

/**
 * Reads one phone number, with any extension, label and notes in braces.
 *
 * ```ts
 * import { parsePhone } from '@zdir/people';
 *
 * String(parsePhone('888/872.7676')); // => '+1 (888) 872-7676'
 * ```
 */
export function parsePhone(text: string, options: ParsePhoneOptions = {}): PhoneNumber {
  return orThrow(readPhone(text, options), 'phone number', text);
}

export function tryParsePhone(text: string, options: ParsePhoneOptions = {}): PhoneNumber | undefined {
  return orUndefined(readPhone(text, options));
}
