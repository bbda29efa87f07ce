import { Refusal } from '../refusal.js';
import { dissect } from './dissect.js';
import type { Home } from './home-country.js';
import { fromParts, type PhoneNumber } from './phone-number.js';
import { type Digits, readAmerican } from './read-american.js';
import { readForeign } from './read-foreign.js';
import { readTidy } from './read-tidy.js';
import { isInPlan } from './world-plans.js';

/** The number and its labels, without the notes. */
const MAX_BARE_LENGTH = 200;
/** What North America, and most other countries, dial before a number abroad. */
const EXIT_CODE = /^(011|00)\W*(?=[1-9])/;
/** The usual lengths of a national number with its leading 0. Leicester, Delhi and Johannesburg have ones that start 011. */
const SHORT_NATIONAL_LENGTH = 10;
const LONG_NATIONAL_LENGTH = 11;

function findFault(body: string, home: Home): Refusal | undefined {
  if (!/[\d?]/.test(body)) return new Refusal('it has no digits');
  const stray = /[^\da-z? ()./\\_[\]-]/i.exec(body.replace(/^\+/, ''))?.[0];
  if (stray) return new Refusal(`it has a stray ${JSON.stringify(stray)}`);
  if (body.split('(').length !== body.split(')').length) return new Refusal('a bracket has no partner');
  if (home.callingCode === '1' && /^\d{3}([ -])\d\d\1\d{4}$/.test(body)) {
    return new Refusal('it is grouped as a social security number is');
  }
  return undefined;
}

function readDialled(body: string, home: Home): Digits | Refusal {
  const isMarked = body.startsWith('+');
  const isAmerican = isMarked ? /^\+\W*1/.test(body) : home.callingCode === '1';
  if (!isAmerican) return readForeign(body, home.country);
  return readAmerican(body.replace('+', '').replaceAll('_', ' '), isMarked);
}

/** An exit code is believed if the calling code is typed as a group, or if the number is too long for a national one. */
function readAfterExitCode(body: string, home: Home): Digits | Refusal {
  const abroad = body.replace(EXIT_CODE, '');
  const digits = readDialled(`+${abroad}`, home);
  const length = body.replace(/[^\d?]/g, '').length;
  if (!(digits instanceof Refusal) && length > SHORT_NATIONAL_LENGTH) {
    const { countryCode, nationalNumber } = digits;
    if (/^\d+/.exec(abroad)?.[0] === countryCode) return digits;
    const isTooLongForHome = length > LONG_NATIONAL_LENGTH || body.startsWith('00');
    if (isTooLongForHome && isInPlan(`+${countryCode}${nationalNumber}`)) return digits;
  }
  return new Refusal('it starts with 0, as no North American number does; name its country, or start it with +');
}

/** Reads a text as one number, with its extension, label and notes. */
export function readOne(text: string, home: Home): PhoneNumber | Refusal {
  const tidy = readTidy(text, home);
  if (tidy) return tidy;
  if (text.length > MAX_BARE_LENGTH && text.replace(/\{[^{}]*\}/g, '').length > MAX_BARE_LENGTH) {
    return new Refusal(`it is longer than ${MAX_BARE_LENGTH} characters`, 'LIMIT_EXCEEDED');
  }
  const parts = dissect(text);
  if (parts instanceof Refusal) return parts;
  const { body, type, label, rank, notes = [] } = parts;
  const read = home.callingCode === '1' && EXIT_CODE.test(body) ? readAfterExitCode : readDialled;
  const digits = findFault(body, home) ?? read(body, home);
  if (digits instanceof Refusal) return digits;
  if (digits.extension && parts.extension) return new Refusal('it has too many digits before its extension');
  const { countryCode, nationalNumber, extension = parts.extension, note } = digits;
  const allNotes = note ? [...notes, note] : notes;
  return fromParts({ countryCode, nationalNumber, extension, type, label, rank, notes: allNotes });
}
