import { Refusal } from '../refusal.js';
import { isInPlan } from './world-plans.js';

export interface Digits {
  readonly countryCode: string;
  readonly nationalNumber: string;
  readonly extension?: string | undefined;
  /** The spelling of a vanity number that has more letters than are dialled. */
  readonly note?: string;
}

export const toKeypad = (text: string): string =>
  text.replace(/[a-z]/gi, (letter) => '22233344455566677778889999'[letter.toLowerCase().charCodeAt(0) - 97] as string);

/** Letters are digits only where they were surely meant so: in a toll-free number, or in capitals set apart. */
function readVanity(body: string): Digits | Refusal {
  const [, area = '', separator, rest = ''] = /^1?\W*([2-9]\d\d)(\W*)(.*)$/.exec(body) ?? [];
  const isTollFree = /^(8(\d)\2|900)$/.test(area);
  const digits = toKeypad(rest).replace(/\W/g, '');
  const isDeliberate = isTollFree
    ? separator || rest === rest.toUpperCase()
    : separator && /^[A-Z\d][^a-z]*$/.test(rest) && !/^.{0,3}\d[A-Z]\d/.test(rest);
  const hasSpareLetters = isTollFree && digits.length <= 12 && /^[a-z]*$/i.test(rest.replace(/\W/g, '').slice(6));
  if (!area || !isDeliberate || !/^[2-9]\d{6}/.test(digits) || (digits.length > 7 && !hasSpareLetters)) {
    return new Refusal('it has letters, and is no vanity number such as 1-800-FLOWERS');
  }
  return { countryCode: '1', nationalNumber: area + digits.slice(0, 7), note: digits.length > 7 ? body : undefined };
}

/** `3035551234122` has an extension, but `447700900123` has lost its plus. */
function refuseRunOn(all: string, digits: string): Refusal | undefined {
  if (all === digits && isInPlan(`+${all}`)) {
    return new Refusal(
      'it has too many digits for North America; if it is international, start it with +',
      'AMBIGUOUS',
    );
  }
  const fits =
    digits.length >= 12 && digits.length <= 15 && /^\d{3}[2-9]/.test(digits) && isInPlan(`+1${digits.slice(0, 10)}`);
  return fits
    ? undefined
    : new Refusal(`it has ${digits.length} digits where ten are expected; an international number starts with +`);
}

/** Reads a number of the North American plan, with or without its leading 1. `marked` says that it began with a plus. */
export function readAmerican(body: string, marked: boolean): Digits | Refusal {
  if (/[a-z]/i.test(body)) return readVanity(body);
  const groups = body.match(/[\d?]+/g) ?? [];
  const all = groups.join('');
  const digits = all[0] === '1' && (marked || all.length > 10) ? all.slice(1) : all;
  const sizes = groups.map(({ length }) => length).join('');
  if (digits.length === 7 && /^[2-9?]/.test(digits)) return { countryCode: '1', nationalNumber: digits };
  if (digits.length < 10)
    return new Refusal(`it has ${digits.length} digits, and needs ten, or seven with no area code`);
  if (/^[01]/.test(digits)) return new Refusal('no North American area code starts with 0 or 1; name its country');
  if (digits.length === 10) return { countryCode: '1', nationalNumber: digits };

  const extension = digits.slice(10);
  const isSetApart = extension === groups.at(-1) && /^1?(334|37|10)[1-6]$|^11[1-6]$/.test(sizes);
  if (!isSetApart && (marked || groups.length > 1))
    return new Refusal(`it has ${digits.length} digits where ten are expected`);
  if (extension.includes('?')) return new Refusal('its extension has unknown digits');
  return (
    (isSetApart ? undefined : refuseRunOn(all, digits)) ?? {
      countryCode: '1',
      nationalNumber: digits.slice(0, 10),
      extension,
    }
  );
}
