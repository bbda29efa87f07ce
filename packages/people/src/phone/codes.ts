import { lookupAreaCode } from '@zdir/geo/area-code';
import { lookupPhoneCode } from '@zdir/geo/phone-code';

/** `44` for `GB`. */
export function callingCodeOf(country: string): string | undefined {
  return /^[a-z]{2}$/i.test(country) ? lookupPhoneCode(country)?.code : undefined;
}

/** The main country of a calling code: `US` for 1, `RU` for 7. */
export function countryOfCallingCode(code: string | number): string | undefined {
  return /^\+?\d+$/.test(String(code)) ? lookupPhoneCode(code)?.countries[0] : undefined;
}

/** The country, and the states or provinces, of a North American area code. A toll-free code has neither. */
export function regionOfAreaCode(
  areaCode: string | number,
): { country: string; regions: readonly string[] } | undefined {
  const { country, regions = [] } = lookupAreaCode(areaCode) ?? {};
  return country ? { country, regions } : undefined;
}
