import { lookupAreaCode } from '@zdir/geo/area-code';
import { lookupPhoneCode } from '@zdir/geo/phone-code';
import readCountries from '../data/countries.unl';
import { countryKey, translatedKeysOf } from './country-key.js';

type CountryIndex = Map<string, string | undefined>;

let listed: CountryIndex | undefined;
let translated: CountryIndex | undefined;

/** A row of the table is a country's code and then its other keys. A key that two countries share finds neither. */
function indexBy(keysOf: (row: string[]) => string[]): CountryIndex {
  const index: CountryIndex = new Map();
  for (const line of readCountries().trim().split('\n')) {
    const row = line.split(/[| ]/);
    for (const key of new Set(keysOf(row))) index.set(key, index.has(key) ? undefined : row[0]);
  }
  return index;
}

/** The ISO 3166 alpha-2 code of a country, from any code or name that an address may give for it. */
export function countryCodeOf(given: string): string | undefined {
  // This finds Ascension too, which has a numbering plan of its own and no ISO code.
  if (/^[a-z]{2}$/i.test(given) && lookupPhoneCode(given)) return given.toUpperCase();
  const key = countryKey(given);
  listed ??= indexBy((keys) => keys.map((each) => each.toLowerCase()));
  if (listed.has(key)) return listed.get(key);
  translated ??= indexBy(([code = '']) => translatedKeysOf(code));
  return translated.get(key);
}

/**
 * The calling code of a country, which is given by any of its codes or names.
 *
 * ```ts
 * import { callingCodeOf } from '@zdir/people';
 *
 * callingCodeOf('UK'); // => '44'
 * ```
 */
export function callingCodeOf(country: string): string | undefined {
  const code = countryCodeOf(String(country));
  return code && lookupPhoneCode(code)?.code;
}

/**
 * The main country of a calling code: `US` for 1, `RU` for 7.
 *
 * ```ts
 * import { countryOfCallingCode } from '@zdir/people';
 *
 * countryOfCallingCode('+44'); // => 'GB'
 * ```
 */
export function countryOfCallingCode(code: string | number): string | undefined {
  return /^\+?\d+$/.test(String(code)) ? lookupPhoneCode(code)?.countries[0] : undefined;
}

/**
 * The country, and the states or provinces, of a North American area code. A toll-free code has neither.
 *
 * ```ts
 * import { regionOfAreaCode } from '@zdir/people';
 *
 * regionOfAreaCode(303); // => { country: 'US', regions: ['CO'] }
 * ```
 */
export function regionOfAreaCode(
  areaCode: string | number,
): { country: string; regions: readonly string[] } | undefined {
  const { country, regions = [] } = lookupAreaCode(areaCode) ?? {};
  return country ? { country, regions } : undefined;
}
