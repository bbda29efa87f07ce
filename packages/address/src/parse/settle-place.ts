import { lookupCountry } from '@zdir/geo/country';
import type { State } from '@zdir/geo/state';
import { type Draft, doubt, leaveUnparsed } from '../parts.js';
import { BOX, HAS_DIGIT, PLAIN_TYPE } from '../words/lexicon.js';
import { fold } from '../words/word-list.js';
import { BRITISH, isDomestic, isWorldCity } from './find-foreign.js';
import { findRegion, findZipCode } from './gazetteer.js';
import { countryOfCity, weighPostCode } from './read-address.js';
import { type PostCode, readPostCode } from './read-post-code.js';
import { find, is, type Token, tokenize } from './tokenize.js';

export interface Clues {
  /** The country column. */
  readonly named: string | undefined;
  /** The caller's default country. */
  readonly fallback: string | undefined;
  readonly street: readonly Token[];
}

function readCell(text: string | undefined, state: State | undefined): PostCode | undefined {
  if (text === undefined) return undefined;
  const tokens = tokenize(text);
  const postCode = readPostCode(tokens, tokens.length);
  if (postCode?.start !== 0 || postCode.form === 'malformed') return undefined;
  if (postCode.form === 'whole') return postCode;
  const zip = findZipCode(postCode.code);
  return zip && (!state || zip.region === state.code) ? postCode : undefined;
}

const mailedAs = (country: string): string => (country !== 'CA' && isDomestic(country) ? 'US' : country);

/** The country that the other columns show, the surest signs first. */
function inferCountry(
  draft: Draft,
  state: State | undefined,
  postCode: PostCode | undefined,
  clues: Clues,
): string | undefined {
  const { city, region } = draft;
  const { named, fallback, street } = clues;
  if (state && postCode) return state.country;
  if (postCode?.country === 'CA') return 'CA';
  const zip = findZipCode(postCode?.code);
  if (zip?.keys.includes(fold(city ?? ''))) return 'US';
  if (BRITISH.test(draft.postCode ?? '')) return 'GB';
  if (named !== undefined) return undefined;
  if (fallback && !(state && isDomestic(fallback))) return mailedAs(fallback);
  if (state) return state.code === 'WA' && /^6\d{3}$/.test(draft.postCode ?? '') ? 'AU' : state.country;
  if (draft.postCode === undefined)
    return region !== undefined ? undefined : city === undefined ? 'US' : countryOfCity(draft, city);
  if (!zip || isWorldCity(fold(city ?? ''))) return undefined;
  // Five digits are a post code in many countries, so the street has to look American too.
  const isAmerican =
    (is(street, 0, HAS_DIGIT) && find(street, 2, street.length, PLAIN_TYPE) > 0) ||
    find(street, 0, street.length, BOX) >= 0;
  if (isAmerican && postCode?.form === 'whole') return 'US';
  return region !== undefined ? undefined : city === undefined ? 'US' : countryOfCity(draft, city);
}

/** Settles the country of columns, and for the US and Canada gives the region and post code their standard forms. */
export function settlePlace(draft: Draft, clues: Clues): void {
  const { named } = clues;
  const code = named === undefined || named === 'US' ? named : lookupCountry(named)?.code;
  if (code && code !== mailedAs(code)) draft.region ??= code;
  const state = draft.region === undefined ? undefined : findRegion(draft.region);
  const postCode = readCell(draft.postCode, state);
  const country = code ? mailedAs(code) : inferCountry(draft, state, postCode, clues);
  draft.country = country;
  if (named !== undefined && !code) leaveUnparsed(draft, named);
  if (!country || (named !== undefined && !code)) doubt(draft, 'country-unknown');
  if (country !== 'US' && country !== 'CA') {
    draft.postCode = draft.postCode?.replace(/^(\d+)\.0+$/, '$1').toUpperCase();
    return;
  }
  if (state?.country === country) draft.region = state.code;
  else if (draft.region !== undefined) doubt(draft, 'region-unknown');
  if (postCode) {
    draft.postCode = postCode.code;
    draft.zip4 = postCode.zip4;
  }
  weighPostCode(draft);
}
