import { Refusal } from '../refusal.js';
import { type Digits, toKeypad } from './read-american.js';
import { parseByPlan } from './world-plans.js';

/** Reads a number outside North America, through libphonenumber-js. With no leading plus, it is dialled in `country`. */
export function readForeign(body: string, country: string): Digits | Refusal {
  const hasLetters = /[a-z]/i.test(body);
  const typed = toKeypad(body).replace(/[^\d?+]/g, '');
  const found = parseByPlan(typed.replaceAll('?', '5'), country);
  if (hasLetters && (/[a-z]/.test(body) || !/^\W*\d{3}|^\+\d/.test(body) || !found?.isValid()))
    return new Refusal('it has letters, and is no vanity number');
  if (!found)
    return new Refusal(
      body.startsWith('+') ? 'it starts with no known calling code, or is too short' : 'it is too short or too long',
    );
  const { countryCallingCode: countryCode, nationalNumber: digits } = found;
  // Plans change, and old records keep old numbers, so a long enough one need not fit today's lengths.
  const isPlausible = digits.length >= 8 && countryCode !== '1' && found.number.length <= 16;
  if (!found.isPossible() && !isPlausible)
    return new Refusal(`no number under +${countryCode} has ${digits.length} digits`);
  if (!typed.includes('?')) return { countryCode, nationalNumber: digits };
  const masked = typed.slice(-digits.length);
  const isClear = masked.replaceAll('?', '5') === digits && !typed.slice(0, -digits.length).includes('?');
  return isClear ? { countryCode, nationalNumber: masked } : new Refusal('unknown digits hide how it starts');
}
