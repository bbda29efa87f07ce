// The city, region, post code and country of an address that comes in columns.
import { lookupCountry } from '@zdir/geo/country';
import type { Atlas } from '../countries/atlas.js';
import { type Draft, doubt, leaveUnparsed } from '../parts.js';
import { townsOf } from '../places/north-american-towns.js';
import { placeKey } from '../places/place-key.js';
import { type PostCode, readPostCode } from '../places/read-post-code.js';
import { agrees, findState, isNorthAmerican, mailedAs, type State } from '../places/states.js';
import { findZipCode, isCityOf } from '../places/zip-codes.js';
import { weighWorldPostCode } from './read-abroad.js';
import { readAddress } from './read-address.js';
import { tokenizeAmerican, weighPostCode } from './read-north-american.js';

export interface Clues {
  /** The country column. */
  readonly named: string | undefined;
  /** The caller's default country. */
  readonly fallback: string | undefined;
  readonly street: string;
  readonly atlas: Atlas;
}

export const codeOf = (named: string | undefined): string | undefined =>
  named === undefined || named === 'US' ? named : lookupCountry(named)?.code;

/** The ZIP code or Canadian postal code that is the whole of a cell. */
export function readCell(text: string | undefined, state: State | undefined): PostCode | undefined {
  if (text === undefined) return undefined;
  if (findZipCode(text)) return { start: 0, code: text, zip4: undefined, country: 'US', form: 'whole' };
  const tokens = tokenizeAmerican(text);
  const postCode = readPostCode(tokens, tokens.length);
  if (postCode?.start !== 0 || postCode.form === 'malformed') return undefined;
  if (postCode.form === 'whole') return postCode;
  const zip = findZipCode(postCode.code);
  return zip && (!state || zip.region === state.code) ? postCode : undefined;
}

/** The country of North America that the place columns prove. */
function provenCountry({ city }: Draft, state: State | undefined, postCode: PostCode | undefined): string | undefined {
  if (state && postCode && agrees(postCode.code, state)) return state.country;
  if (postCode?.country === 'CA') return 'CA';
  const zip = findZipCode(postCode?.code);
  return zip && city !== undefined && (zip.city === city || isCityOf(zip, placeKey(city))) ? 'US' : undefined;
}

/** Sets the country that the columns show when they are read as one text. Gives whether its rules are those of abroad. */
function guessFromColumns(draft: Draft, state: State | undefined, { fallback, street, atlas }: Clues): boolean {
  const { city, region, postCode } = draft;
  if (
    state &&
    (city === undefined || townsOf(state).has(placeKey(city))) &&
    (postCode === undefined || /^\d{5}/.test(postCode))
  ) {
    draft.country = state.country;
    return false;
  }
  const place = [city, region, postCode?.replace(/\.0+$/, '')].filter(Boolean).join(', ');
  const reading = readAddress(`${street}\n${place}`, fallback, atlas);
  if (reading?.profile) {
    draft.country = reading.draft.country;
  } else {
    const isUnknown = reading ? reading.draft.country === undefined : city !== undefined;
    draft.country = state?.country ?? (isUnknown ? fallback : (reading?.draft.country ?? fallback ?? 'US'));
  }
  if (reading?.draft.doubts?.includes('country-uncertain')) doubt(draft, 'country-uncertain');
  return reading?.profile !== undefined || (draft.country === undefined && (region ?? postCode) !== undefined);
}

function chooseCountry(draft: Draft, state: State | undefined, postCode: PostCode | undefined, clues: Clues): boolean {
  const { named, fallback } = clues;
  draft.country ??= provenCountry(draft, state, postCode);
  if (draft.country === undefined && named === undefined) {
    if (fallback === undefined || isNorthAmerican(fallback)) return guessFromColumns(draft, state, clues);
    draft.country = fallback;
  }
  return draft.country === undefined ? (draft.region ?? draft.postCode) !== undefined : !isNorthAmerican(draft.country);
}

function standardizePlace(draft: Draft, state: State | undefined, postCode: PostCode | undefined): void {
  if (state && state.country === draft.country) draft.region = state.code;
  else if (draft.region !== undefined) doubt(draft, 'region-unknown');
  if (postCode) {
    draft.postCode = postCode.code;
    draft.zip4 = postCode.zip4;
  }
  weighPostCode(draft);
}

/**
 * Settles the country of columns, and for the US and Canada gives the region and post code their standard forms. Gives
 * whether the street is to be read by the rules of a country outside North America.
 */
export function settlePlace(draft: Draft, clues: Clues): boolean {
  const { named, atlas } = clues;
  const code = codeOf(named);
  if (code !== undefined) draft.country = code;
  if (code !== undefined && code !== mailedAs(code)) draft.region ??= code;
  const state = draft.region === undefined ? undefined : findState(draft.region);
  const postCode = readCell(draft.postCode, state);
  const isAbroad = chooseCountry(draft, state, postCode, clues);
  draft.country &&= mailedAs(draft.country);
  if (named !== undefined && code === undefined) leaveUnparsed(draft, named);
  if (draft.country === undefined || (named !== undefined && code === undefined)) doubt(draft, 'country-unknown');
  if (draft.country === 'US' || draft.country === 'CA') {
    standardizePlace(draft, state, postCode);
  } else {
    draft.postCode = draft.postCode?.replace(/^(\d+)\.0+$/, '$1').toUpperCase();
    weighWorldPostCode(draft, atlas.profileOf(draft.country));
  }
  return isAbroad;
}
