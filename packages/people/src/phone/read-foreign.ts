import { Refusal } from '../refusal.js';
import { type Digits, toKeypad } from './read-american.js';
import { parseByPlan } from './world-plans.js';

/** Plans change, and old records keep old numbers, so one of this many digits need not fit today's lengths. */
const PLAUSIBLE_LENGTH = 8;
/** E.164 allows fifteen digits after the plus. */
const MAX_E164_LENGTH = 16;
/** Letters stand for digits only in capitals, after a calling code or three digits. */
const VANITY = /^(?:\W*\d{3}|\+\d)[^a-z]*$/;

/** Reads a number outside North America, through libphonenumber-js. With no leading plus, it is dialled in `country`. */
export function readForeign(body: string, country: string): Digits | Refusal {
  const typed = toKeypad(body).replace(/[^\d?+]/g, '');
  // Any digit will do for an unknown one, to find where the national number starts.
  const found = parseByPlan(typed.replaceAll('?', '5'), country);
  if (/[a-z]/i.test(body) && !(VANITY.test(body) && found?.isValid())) {
    return new Refusal('it has letters, and is no vanity number');
  }
  if (!found) {
    return new Refusal(
      body.startsWith('+') ? 'it starts with no known calling code, or is too short' : 'it is too short or too long',
    );
  }
  const { countryCallingCode: countryCode, nationalNumber: digits } = found;
  const isPlausible =
    digits.length >= PLAUSIBLE_LENGTH && countryCode !== '1' && found.number.length <= MAX_E164_LENGTH;
  if (!found.isPossible() && !isPlausible) {
    return new Refusal(`no number under +${countryCode} has ${digits.length} digits`);
  }
  if (!typed.includes('?')) return { countryCode, nationalNumber: digits };
  const masked = typed.slice(-digits.length);
  const isClear = masked.replaceAll('?', '5') === digits && !typed.slice(0, -digits.length).includes('?');
  return isClear ? { countryCode, nationalNumber: masked } : new Refusal('unknown digits hide how it starts');
}
