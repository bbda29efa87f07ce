import { findStatesByPostCode } from '@zdir/geo/state';
import { append, type Draft, doubt, emptyDraft, leaveUnparsed } from '../parts.js';
import {
  BOX,
  CARE_OF,
  DIRECTION,
  FLOOR,
  HAS_DIGIT,
  NUMBER_SIGN,
  ORGANIZATION,
  PLAIN_TYPE,
  TYPE,
  UNIT,
} from '../words/lexicon.js';

import { fold, wordSet } from '../words/word-list.js';
import { findCity } from './find-city.js';
import { readDelivery } from './find-delivery.js';
import { findForeign, isDomestic, isWorldCity } from './find-foreign.js';
import { findLocality, type Locality } from './find-locality.js';
import { readUnit } from './find-unit.js';
import { agrees, citySize, findRegion, findZipCode, isCanadianCity } from './gazetteer.js';
import { readBody } from './read-body.js';
import { readForeign } from './read-foreign.js';
import { at, find, is, join, joinKeys, segmentStart, type Token } from './tokenize.js';

/** Words that begin a remark such as "no way" or "on the road", and no street's name. */
const remarkStarts = wordSet(
  'NO NOT NONE ANY SAME WRONG MY OUR ON IN BY THE THIS THAT SOME UNKNOWN SEE CALL ASK MOVED BAD DOWN',
);

/** Notes what is wrong with the post code of an address in the US or Canada. */
export function weighPostCode(draft: Draft): void {
  const { postCode, region } = draft;
  if (postCode === undefined) return;
  const zip = findZipCode(postCode);
  if (zip && draft.country === 'US' && (region === undefined || zip.region === region)) return;
  const isCanadian =
    /^[A-Z]\d[A-Z] \d[A-Z]\d$/.test(postCode) && findStatesByPostCode(postCode, { country: 'CA' }).length > 0;
  const state = region === undefined ? undefined : findRegion(region);
  if (draft.country === 'CA' ? !isCanadian : !zip) doubt(draft, 'post-code-unknown');
  else if (state && !agrees(postCode, state)) doubt(draft, 'post-code-mismatch');
}

/** The country of an address that has a city and nothing else to go by. */
export function countryOfCity(draft: Draft, city: string): string | undefined {
  const key = fold(city);
  if (!isWorldCity(key) && !isCanadianCity(key) && citySize(city, undefined) > 0) return 'US';
  doubt(draft, 'country-unknown');
  return undefined;
}

/** Places what follows the post code: a unit or an addressee that came late, or a note. */
function readTrailer(tokens: readonly Token[], from: number, draft: Draft): void {
  let start = from;
  while (is(tokens, start, UNIT | FLOOR | NUMBER_SIGN | BOX) || at(tokens, start).key === 'PO') {
    let after = readDelivery(tokens, start, tokens.length, draft);
    if (after === start) after = readUnit(tokens, start, tokens.length, draft);
    if (after === start) break;
    start = after;
  }
  if (start === tokens.length) return;
  const words = join(tokens, start, tokens.length);
  const isName = is(tokens, start, CARE_OF) || find(tokens, start, tokens.length, ORGANIZATION) >= 0;
  if (isName && find(tokens, start, tokens.length, HAS_DIGIT) < 0) draft.recipient = append(draft.recipient, words);
  else leaveUnparsed(draft, words);
}

/** Maps put a county between the city and the state. Gives where it starts, or `end`. */
function countyStart(tokens: readonly Token[], end: number): number {
  const { key } = at(tokens, end - 1);
  if (key !== 'COUNTY' && key !== 'PARISH') return end;
  const start = segmentStart(tokens, end - 1);
  return start > 0 && start < end - 1 && !is(tokens, start - 1, HAS_DIGIT | PLAIN_TYPE | DIRECTION) ? start : end;
}

/** Sets the city, region, post code and country, and gives the index at which they start. */
export function setLocality(tokens: readonly Token[], locality: Locality, draft: Draft): number {
  const { region, postCode } = locality;
  const end = countyStart(tokens, locality.start);
  if (end < locality.start) leaveUnparsed(draft, join(tokens, end, locality.start));
  const { start, isCertain } = findCity(tokens, end < locality.start ? { ...locality, start: end } : locality);
  if (start < end) {
    const city = join(tokens, start, end);
    draft.city = city.endsWith('.') ? city.slice(0, -1) : city;
  } else if (region && postCode && findZipCode(postCode.code)?.keys[0] === joinKeys(tokens, start, postCode.start)) {
    // In "New York 10001" the one name is both city and state.
    draft.city = join(tokens, start, postCode.start);
  }
  if (!isCertain) doubt(draft, 'city-uncertain');
  if (locality.unknownRegion) doubt(draft, 'region-unknown');
  draft.region = region?.code ?? locality.unknownRegion;
  draft.postCode = postCode?.code;
  draft.zip4 = postCode?.zip4;
  draft.country = locality.country ?? region?.country ?? postCode?.country;
  // Some exports put the state before the city.
  const { key, kind } = at(tokens, start - 1);
  if (draft.region !== undefined || kind & (TYPE | DIRECTION) || key !== findZipCode(postCode?.code)?.region)
    return start;
  draft.region = key;
  return start - 1;
}

export interface Reading {
  readonly draft: Draft;
  /** The words after the post code, where a country should be. */
  readonly trailer?: string | undefined;
}

/** Runs the stages in order. Gives undefined if the words hold no address. */
export function readAddress(tokens: readonly Token[], defaultCountry: string | undefined): Reading | undefined {
  if (tokens.length === 0) return undefined;
  const draft = emptyDraft();
  const locality = findLocality(tokens);
  const { region, postCode } = locality;
  let foreign = findForeign(tokens, locality);
  if (defaultCountry && !isDomestic(defaultCountry) && !foreign?.country) {
    const isConfirmed = locality.country || (region && postCode && agrees(postCode.code, region));
    if (!isConfirmed && find(tokens, 0, tokens.length, HAS_DIGIT) < 0 && !tokens.slice(1).some(({ opens }) => opens))
      return undefined;
    if (!isConfirmed) foreign = { country: defaultCountry, start: tokens.length, end: tokens.length };
  }
  if (foreign) {
    readForeign(tokens, foreign, draft);
    return { draft };
  }

  const end = setLocality(tokens, locality, draft);
  if (draft.country === undefined) {
    if (defaultCountry) draft.country = defaultCountry === 'CA' ? 'CA' : 'US';
    else draft.country = draft.city === undefined ? 'US' : countryOfCity(draft, draft.city);
  }
  const hasBody = readBody(tokens, end, draft);
  weighPostCode(draft);
  if (!region && !locality.country) {
    const isPlace = postCode
      ? draft.city !== undefined || (end === 0 && !draft.doubts)
      : draft.city !== undefined && end === 0;
    const isRemark = !draft.number && draft.street !== undefined && remarkStarts().has(at(tokens, 0).key) && !postCode;
    if (isRemark || !(hasBody || isPlace || (draft.city !== undefined && draft.building !== undefined)))
      return undefined;
  }
  if (locality.end === tokens.length) return { draft };
  readTrailer(tokens, locality.end, draft);
  const words = join(tokens, locality.end, tokens.length);
  return {
    draft,
    trailer: !locality.country && draft.unparsed?.endsWith(words) && !/[\d@]/.test(words) ? words : undefined,
  };
}
