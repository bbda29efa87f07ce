import { Refusal } from '../refusal.js';
import { isInPlan } from './world-plans.js';

export interface Digits {
  readonly countryCode: string;
  readonly nationalNumber: string;
  readonly extension?: string | undefined;
  /** The spelling of a vanity number that has more letters than are dialled. */
  readonly note?: string;
}

/** The key of each letter from A to Z. */
const KEYPAD = '22233344455566677778889999';
const LOWER_CASE_A = 0x61;

export const toKeypad = (text: string): string =>
  text.replace(/[a-z]/gi, (letter) => KEYPAD[letter.toLowerCase().charCodeAt(0) - LOWER_CASE_A] as string);

/** The digits of a number without its area code, and with it. */
const LOCAL_LENGTH = 7;
const NATIONAL_LENGTH = 10;
/** A toll-free number may spell a longer word than is dialled. */
const MAX_VANITY_LENGTH = 12;
/** With no separator, one extra digit is more often a slip than an extension, and six are another number. */
const RUN_ON_EXTENSION = { least: 2, most: 5 } as const;
/** The lengths of the groups, after any leading 1, where the last is an extension: 3-3-4, 3-7 or 10, and then up to 6. */
const GROUPS_WITH_EXTENSION = /^1?(334|37|10)[1-6]$|^11[1-6]$/;
const TOLL_FREE = /^(8(\d)\2|900)$/;

/** Letters are digits only where they were surely meant so: in a toll-free number, or in capitals set apart. */
function isMeantAsDigits(letters: string, isSetApart: boolean, isTollFree: boolean): boolean {
  if (isTollFree) return isSetApart || letters === letters.toUpperCase();
  const isLikeTypo = /^.{0,3}\d[A-Z]\d/.test(letters);
  return isSetApart && /^[A-Z\d][^a-z]*$/.test(letters) && !isLikeTypo;
}

function readVanity(body: string): Digits | Refusal {
  const [, area = '', separator, rest = ''] = /^1?\W*([2-9]\d\d)(\W*)(.*)$/.exec(body) ?? [];
  const isTollFree = TOLL_FREE.test(area);
  const spelt = rest.replace(/\W/g, '');
  const digits = toKeypad(spelt);
  const isLong = digits.length > LOCAL_LENGTH;
  const mayBeLong = isTollFree && digits.length <= MAX_VANITY_LENGTH && /^[a-z]*$/i.test(spelt.slice(LOCAL_LENGTH - 1));
  const fits = /^[2-9]\d{6}/.test(digits) && (!isLong || mayBeLong);
  if (!fits || !isMeantAsDigits(rest, separator !== '', isTollFree)) {
    return new Refusal('it has letters, and is no vanity number such as 1-800-FLOWERS');
  }
  return { countryCode: '1', nationalNumber: area + digits.slice(0, LOCAL_LENGTH), note: isLong ? body : undefined };
}

/** `3035551234122` has an extension, but `447700900123` has lost its plus. */
function refuseRunOn(all: string, digits: string): Refusal | undefined {
  if (all === digits && isInPlan(`+${all}`)) {
    return new Refusal(
      'it has too many digits for North America; if it is international, start it with +',
      'AMBIGUOUS',
    );
  }
  const extra = digits.length - NATIONAL_LENGTH;
  const mayBeExtension = extra >= RUN_ON_EXTENSION.least && extra <= RUN_ON_EXTENSION.most;
  if (mayBeExtension && /^\d{3}[2-9]/.test(digits) && isInPlan(`+1${digits.slice(0, NATIONAL_LENGTH)}`))
    return undefined;
  return new Refusal(`it has ${digits.length} digits where ten are expected; an international number starts with +`);
}

/** Reads a number of the North American plan, with or without its leading 1. `marked` says that it began with a plus. */
export function readAmerican(body: string, marked: boolean): Digits | Refusal {
  if (/[a-z]/i.test(body)) return readVanity(body);
  const groups = body.match(/[\d?]+/g) ?? [];
  const all = groups.join('');
  const digits = all[0] === '1' && (marked || all.length > NATIONAL_LENGTH) ? all.slice(1) : all;
  if (digits.length === LOCAL_LENGTH && /^[2-9?]/.test(digits)) return { countryCode: '1', nationalNumber: digits };
  if (digits.length < NATIONAL_LENGTH) {
    return new Refusal(`it has ${digits.length} digits, and needs ten, or seven with no area code`);
  }
  if (/^[01]/.test(digits)) return new Refusal('no North American area code starts with 0 or 1; name its country');
  if (digits.length === NATIONAL_LENGTH) return { countryCode: '1', nationalNumber: digits };

  const extension = digits.slice(NATIONAL_LENGTH);
  const sizes = groups.map(({ length }) => length).join('');
  const isSetApart = extension === groups.at(-1) && GROUPS_WITH_EXTENSION.test(sizes);
  if (!isSetApart && (marked || groups.length > 1)) {
    return new Refusal(`it has ${digits.length} digits where ten are expected`);
  }
  if (extension.includes('?')) return new Refusal('its extension has unknown digits');
  const refusal = isSetApart ? undefined : refuseRunOn(all, digits);
  return refusal ?? { countryCode: '1', nationalNumber: digits.slice(0, NATIONAL_LENGTH), extension };
}
