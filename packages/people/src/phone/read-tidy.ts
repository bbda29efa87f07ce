import type { Home } from './home-country.js';
import { fromParts, type PhoneNumber } from './phone-number.js';
import { planOfCallingCode, planOfCountry } from './quick-plans.js';

/** How nearly every North American number is typed. */
const AMERICAN =
  /^(?:\+?1[ .-]?)?(?:\(([2-9]\d\d)\) ?|([2-9]\d\d)[ ./-]?)(\d{3})[ .-]?(\d{4})(?: ?(?:x|ext\.? ?)(\d{1,6}))?$/;
/** Digits in groups, with at most one pair of brackets. */
const ONLY_DIGITS = /^\+?[\d -]*(?:\(\d+\)[\d -]+)?$/;
const MAX_TIDY_LENGTH = 30;
const MAX_CALLING_CODE_LENGTH = 3;

function readInternational(digits: string): PhoneNumber | undefined {
  for (let length = 1; length <= MAX_CALLING_CODE_LENGTH; length++) {
    const countryCode = digits.slice(0, length);
    const plan = planOfCallingCode(countryCode);
    if (!plan) continue;
    const nationalNumber = digits.slice(length);
    const isPlain = !plan.trunkPrefix?.exec(nationalNumber)?.[0] && plan.fits(nationalNumber);
    return isPlain ? fromParts({ countryCode, nationalNumber }) : undefined;
  }
  return undefined;
}

function readNational(digits: string, { country, callingCode }: Home): PhoneNumber | undefined {
  const plan = planOfCountry(country);
  if (!plan || plan.exitCode.test(digits) || digits.startsWith(callingCode)) return undefined;
  const trunk = plan.trunkPrefix?.exec(digits);
  // A group in the prefix's pattern stands for a carrier's code or for a rule that rewrites the number.
  if (trunk?.some((group, i) => i > 0 && group)) return undefined;
  const nationalNumber = digits.slice(trunk?.[0].length ?? 0);
  return plan.fits(nationalNumber) ? fromParts({ countryCode: callingCode, nationalNumber }) : undefined;
}

/** A short cut for a whole number that is written with no label or note. It must agree with the full parser. */
export function readTidy(text: string, home: Home): PhoneNumber | undefined {
  if (text.length > MAX_TIDY_LENGTH) return undefined;
  const isMarked = text[0] === '+';
  if (isMarked ? text[1] === '1' : home.callingCode === '1') {
    const match = AMERICAN.exec(text);
    if (!match) return undefined;
    const nationalNumber = (match[1] ?? (match[2] as string)) + match[3] + match[4];
    return fromParts({ countryCode: '1', nationalNumber, extension: match[5] });
  }
  if (!ONLY_DIGITS.test(text)) return undefined;
  const digits = text.replace(/\D/g, '');
  if (!isMarked) return readNational(digits, home);
  return digits[0] === '1' ? undefined : readInternational(digits);
}
