import { listCountries, lookupCountry } from '@zdir/geo/country';
import { findStatesByPostCode, lookupState } from '@zdir/geo/state';
import {
  BOX,
  DIGITS,
  DIRECTION,
  HAS_DIGIT,
  NUMBER_SIGN,
  ORDINAL,
  PLAIN_TYPE,
  ROAD,
  ROAD_OWNER,
  SCENIC_TYPE,
  TYPE,
  UNIT,
} from '../words/lexicon.js';
import { US_TERRITORIES, WORLD_CITIES } from '../words/places.js';
import { postCodeForms } from '../words/post-code-forms.js';
import { fold, lazy, wordSet, wordsOf } from '../words/word-list.js';
import type { Locality } from './find-locality.js';
import { agrees, citySize, findZipCode } from './gazetteer.js';
import { at, find, is, join, joinKeys, segmentStart, type Token } from './tokenize.js';

/** Evidence that an address is from outside the US and Canada. */
export interface Foreign {
  readonly country: string | undefined;
  /** Where the country's name lies. The two are equal if it is not named. */
  readonly start: number;
  readonly end: number;
}

export const BRITISH = /^[A-Z]{1,2}\d[A-Z\d]? ?\d[ABD-HJLNP-UW-Z]{2}$/i;

const territories = wordSet(US_TERRITORIES);
export const isDomestic = (country: string): boolean =>
  country === 'US' || country === 'CA' || territories().has(country);

const countryEndings = lazy(() => {
  const names = listCountries().flatMap((row) => [row.code, row.alpha3, row.name, row.nativeName, ...row.aliases]);
  return new Set(names.map((name) => fold(name.split(' ').at(-1) as string)));
});

const worldCities = lazy(() => {
  const capitals = listCountries().flatMap(({ code, capital }) =>
    capital && !isDomestic(code) ? [fold(capital)] : [],
  );
  return new Set([...capitals, ...wordsOf(WORLD_CITIES)]);
});
export const isWorldCity = (key: string): boolean => worldCities().has(key);

const FOREIGN_STREET =
  /(?:STRASSE|[A-Z]{4}STR|STRAAT|GRACHT|GATAN|VAGEN|[A-Z]{3}(?:VEJ|VEIEN|GADE|GASSE|PLATZ|LAAN|WEG|KATU|ALLEE))$|^(?:RUA|ULICA|UL|VIALE|PIAZZA|CORSO|JALAN|POSTFACH|POSTBUS|CEDEX|CHOME)$/;

/** Whether the words end as `10117 Berlin` does, with a post code before the city. */
function endsInCodeAndCity(tokens: readonly Token[], end: number): boolean {
  let city = end;
  while (city > 0 && !is(tokens, city - 1, HAS_DIGIT)) city--;
  const code = at(tokens, city - 1);
  if (city === end || city < 3 || end - city > 4 || at(tokens, city).opens) return false;
  if (
    !/^(?:[A-Z]{1,2}-)?(?:\d{4,6}|\d{2}-\d{3}|\d{4}-\d{3})$/.test(code.text) &&
    !(/^\d{3} \d{2}$/.test(join(tokens, city - 2, city)) && at(tokens, city - 2).opens)
  )
    return false;
  if (
    find(tokens, city, end, TYPE | DIRECTION | ROAD | UNIT) >= 0 &&
    !/^(?:DE[NR]?|AM|LA|LE)$/.test(at(tokens, city).key)
  )
    return false;
  if (findZipCode(code.key)?.keys.includes(joinKeys(tokens, city, end))) return false;
  // The street came earlier, so this is no house number; nor is it a unit's or a box's.
  const earlier = find(tokens, 0, city - 1, HAS_DIGIT);
  if (
    earlier < 0 ||
    is(tokens, earlier - 1, UNIT | BOX | NUMBER_SIGN) ||
    is(tokens, city - 2, UNIT | BOX | NUMBER_SIGN | ROAD)
  )
    return false;
  if (earlier > 0) return code.opens || is(tokens, city - 2, HAS_DIGIT);
  return (
    /^(?:RUE|AVENUE|AV|BOULEVARD|BD|PLACE|QUAI|CHEMIN|ALLEE|IMPASSE|BIS)$/.test(at(tokens, 1).key) ||
    (code.opens && find(tokens, 0, city, TYPE) < 0)
  );
}

const hasPostCodeLike = (tokens: readonly Token[], end: number): boolean =>
  tokens.some(({ kind, key }, i) => i > 1 && i < end && kind & HAS_DIGIT && key.length > 3 && !(kind & ORDINAL));

function namedCountry(tokens: readonly Token[], end: number, locality: Locality): Foreign | undefined {
  if (!countryEndings().has(at(tokens, end - 1).key) || is(tokens, end - 1, HAS_DIGIT)) return undefined;
  // Half the states' codes are countries' too, but only a post code makes one so.
  if (
    locality.region &&
    locality.start === end - 1 &&
    at(tokens, end - 1).key.length === 2 &&
    !hasPostCodeLike(tokens, end)
  )
    return undefined;
  for (let start = Math.max(segmentStart(tokens, end - 1), end - 8); start < end; start++) {
    const name = join(tokens, start, end);
    const country = is(tokens, start, HAS_DIGIT) ? undefined : lookupCountry(name);
    if (!country || isDomestic(country.code)) continue;
    const { opens, kind, key, text } = at(tokens, start);
    const found = { country: country.code, start, end };
    const hasForeignCode = endsInCodeAndCity(tokens, start);
    if (locality.region && locality.start <= start && start < locality.end && !locality.postCode) {
      // It is also a state, as Georgia and DE are, or ends one, as Mexico and Jersey do.
      const isCapital = [1, 2].some((words) => joinKeys(tokens, start - words, start) === fold(country.capital ?? '?'));
      const followsCode =
        key.length === 2 &&
        is(tokens, start - 1, DIGITS) &&
        at(tokens, start - 2).kind === 0 &&
        segmentStart(tokens, start - 2) > 0;
      const fits =
        followsCode &&
        postCodeForms()
          .get(country.code)
          ?.test(at(tokens, start - 1).key);
      return locality.start === start && (hasForeignCode || fits || (isCapital && key.length > 2)) ? found : undefined;
    }
    if (locality.region && (locality.start >= start || locality.end >= end)) return undefined;
    if (end - start === 1 && key.length <= 3 && !/^(?:UK|UAE|PRC)$/.test(key)) {
      const followsCode =
        start > 2 && (hasForeignCode || (is(tokens, start - 1, HAS_DIGIT) && at(tokens, start - 1).key.length > 2));
      const standsAlone =
        opens && segmentStart(tokens, start - 1) > 0 && !is(tokens, start - 1, PLAIN_TYPE) && end === tokens.length;
      const form = postCodeForms().get(country.code);
      const fits = hasForeignCode || [1, 2].some((words) => form?.test(join(tokens, start - words, start)));
      return text === key && ((followsCode && fits) || (standsAlone && kind === 0)) ? found : undefined;
    }
    if (findZipCode(locality.postCode?.code)?.keys.some((city) => city.endsWith(fold(name)))) return undefined;
    if (start === 0) return end === tokens.length && kind === 0 ? found : undefined;
    if (hasForeignCode) return found;
    if (
      !opens &&
      (start < 3
        ? is(tokens, 0, HAS_DIGIT) || !joinKeys(tokens, 0, start).includes(fold(country.capital ?? '?'))
        : is(tokens, start - 1, DIRECTION) || /^(?:NEW|OF|DE)$/.test(at(tokens, start - 1).key))
    )
      return undefined;
    if (!opens && (kind & TYPE || (find(tokens, 0, start, HAS_DIGIT) < 0 && start >= 3))) return undefined;
    // Straight after a street, Lebanon and Peru are American towns.
    const followsStreet = is(tokens, 0, HAS_DIGIT) && is(tokens, start - 1, PLAIN_TYPE | DIRECTION);
    if (followsStreet && name !== country.capital && citySize(name, undefined) > 0) return undefined;
    return opens || start > 3 || start < 3 ? found : undefined;
  }
  return undefined;
}

const COUNTRY_BY_DIGITS = [undefined, undefined, undefined, undefined, 'AU', 'MX', 'IN'];

/** The country that a post code's shape, or a state's name beside it, gives away. */
function impliedCountry(tokens: readonly Token[], locality: Locality): string | undefined {
  const end = tokens.length;
  const last = at(tokens, end - 1);
  if (!(last.kind & HAS_DIGIT) || end < 3) return undefined;
  // No post code is this short, or follows a unit's label.
  if (last.key.length < 3 || (last.kind & DIGITS && is(tokens, end - 2, UNIT))) return undefined;
  const pair = last.kind & DIGITS ? '' : `${at(tokens, end - 2).key} ${last.key}`;
  if (BRITISH.test(pair) && (!is(tokens, end - 1, ORDINAL) || end > 4) && !is(tokens, end - 3, UNIT | NUMBER_SIGN))
    return 'GB';
  if (BRITISH.test(last.key) && !is(tokens, end - 2, UNIT | NUMBER_SIGN)) return 'GB';
  if (/^[AC-FHKNPRTV-Y]\d[\dW] (?=.*[A-Z])[AC-FHKNPRTV-Y\d]{4}$/.test(pair) && !is(tokens, end - 3, UNIT)) return 'IE';
  const country = last.kind & DIGITS ? COUNTRY_BY_DIGITS[last.key.length] : undefined;
  if (!country || findZipCode(locality.postCode?.code)?.keys.some((city) => city.endsWith(at(tokens, end - 2).key)))
    return undefined;
  for (let start = Math.max(1, end - 4); start < end - 1; start++) {
    const name = join(tokens, start, end - 1);
    const state =
      is(tokens, start, HAS_DIGIT) || (name.length < 4 && country !== 'AU')
        ? undefined
        : lookupState(name, { country });
    if (state && findStatesByPostCode(last.key, { country }).includes(state)) {
      // A Washington town with a digit missing from its ZIP code is not in Western Australia.
      return name === 'WA' && citySize(at(tokens, start - 1).text, 'WA') > 0 ? undefined : country;
    }
  }
  return undefined;
}

function looksForeign(tokens: readonly Token[], { postCode, region, start }: Locality): boolean {
  // Italy's provinces have two letters too.
  if (region) return !postCode && endsInCodeAndCity(tokens, start);
  if (endsInCodeAndCity(tokens, tokens.length)) return true;
  const zip = findZipCode(postCode?.code);
  if (zip?.keys.some((city) => city.endsWith(at(tokens, (postCode?.start ?? 0) - 1).key))) return false;
  const number = find(tokens, 0, tokens.length, HAS_DIGIT);
  if (number < 0) return false;
  const last = tokens.length - 1;
  const line = segmentStart(tokens, last - 1);
  if (is(tokens, last, DIGITS) && line > 0 && find(tokens, line, last, ~(SCENIC_TYPE | ROAD_OWNER)) < 0) {
    const digits = at(tokens, last).key.length;
    const isAbroad = isWorldCity(joinKeys(tokens, line, last));
    if (
      digits === 4 || digits === 6
        ? isAbroad || citySize(join(tokens, line, last), undefined) === 0
        : digits === 5 && isAbroad
    )
      return true;
  }
  const isAmerican = find(tokens, 0, tokens.length, PLAIN_TYPE | BOX) >= 0;
  if (!isAmerican && tokens.some(({ key }) => (key.length > 4 || number > 0) && FOREIGN_STREET.test(key))) return true;
  if (!isAmerican && tokens.some(({ key }) => key.charCodeAt(0) > 0x36f)) return true;
  // "Via Roma 1, Milano": the house follows the name, and a city follows the house.
  const follows = number > 1 && number < tokens.length - 1 && at(tokens, number + 1).opens && !at(tokens, number).opens;
  return follows && /^(?:VIA|CALLE|AVENIDA|AV|PASEO|CARRER|RUE|PLAZA)$/.test(at(tokens, 0).key) && zip?.region !== 'PR';
}

/** Looks for signs of another country in an address that does not name the US or Canada. */
export function findForeign(tokens: readonly Token[], locality: Locality): Foreign | undefined {
  const end = tokens.length;
  const { region, postCode } = locality;
  if (locality.country) return undefined;
  const isConfirmed = region && postCode && postCode.form !== 'malformed' && agrees(postCode.code, region);
  if ((isConfirmed || postCode?.country === 'CA') && locality.end === end) return undefined;
  // The post code may follow the country.
  let last = end;
  while (last > end - 2 && last > 1 && is(tokens, last - 1, HAS_DIGIT)) last--;
  const named = namedCountry(tokens, last, locality);
  if (named && (last === end || at(tokens, named.start).opens || named.start > 2)) return named;
  if (isConfirmed) return undefined;
  const country = impliedCountry(tokens, locality);
  return country || looksForeign(tokens, locality) ? { country, start: end, end } : undefined;
}
