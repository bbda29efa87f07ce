// The city, region, post code and country of an address that comes in columns.
import { lookupCountry } from '@zdir/geo/country';
import { foldText } from '@zdir/strings';
import type { Atlas } from '../countries/atlas.js';
import { type Draft, doubt, leaveUnparsed } from '../parts.js';
import { townsOf } from '../places/north-american-towns.js';
import { placeKey } from '../places/place-key.js';
import { type PostCode, readPostCode } from '../places/read-post-code.js';
import { agrees, findState, isNorthAmerican, mailedAs, type State } from '../places/states.js';
import { findZipCode, isCityOf } from '../places/zip-codes.js';
import { at } from '../tokens/token.js';
import { weighWorldPostCode } from './read-abroad.js';
import { readAddress } from './read-address.js';
import { readNorthAmerican, tokenizeAmerican, weighPostCode } from './read-north-american.js';
import { hasKnownCity, type Reading } from './reading.js';

export interface Clues {
  /** The country column. */
  readonly named: string | undefined;
  /** The caller's default country. */
  readonly fallback: string | undefined;
  readonly street: string;
  readonly atlas: Atlas;
}

const PLACE_LABELS = ['city', 'region', 'postCode', 'country', 'filler', 'station'];

const codeOf = (named: string | undefined): string | undefined =>
  named === undefined || named === 'US' ? named : lookupCountry(named)?.code;

/** The ZIP code or Canadian postal code that is the whole of a cell. */
function readCell(text: string | undefined, state: State | undefined): PostCode | undefined {
  if (text === undefined) return undefined;
  if (findZipCode(text)) return { start: 0, code: text, zip4: undefined, country: 'US', form: 'whole' };
  const tokens = tokenizeAmerican(text);
  const postCode = readPostCode(tokens, tokens.length);
  if (postCode?.start !== 0 || postCode.form === 'malformed') return undefined;
  if (postCode.form === 'whole') return postCode;
  const zip = findZipCode(postCode.code);
  return zip && (!state || zip.region === state.code) ? postCode : undefined;
}

/** Reads a cell as a whole address, with what the other columns say of where it is. */
function readWithClues(text: string, draft: Draft, { named, fallback, atlas }: Clues): Reading | undefined {
  const option = codeOf(named) ?? fallback;
  const zip =
    option === undefined || option === 'US' ? findZipCode(readCell(draft.postCode, undefined)?.code) : undefined;
  return zip
    ? readNorthAmerican({ text, tokens: tokenizeAmerican(text) }, option, zip)
    : readAddress(text, option, atlas);
}

/** Moves the places that end a reading into the empty columns, if they agree with the others. Gives where they start. */
function mergePlace(reading: Reading | undefined, draft: Draft): number | undefined {
  if (!reading) return undefined;
  const { spans, tokens, draft: found } = reading;
  const first = spans[spans.findLastIndex(({ label }) => !PLACE_LABELS.includes(label)) + 1];
  const city = spans.find(({ label }) => label === 'city');
  if (!first || !city || city.start < first.start || found.route?.toLowerCase().includes('cedex')) return undefined;
  const isBounded = (found.region ?? found.postCode) !== undefined;
  const isSetOff =
    at(tokens, first.start).opens ||
    (draft.city === undefined && reading.places.some(({ isConfirmed }) => isConfirmed));
  const isRepeat = draft.city !== undefined && placeKey(draft.city) === placeKey(found.city ?? '');
  if (!isBounded && !(isSetOff && (isRepeat || hasKnownCity(reading)))) return undefined;

  const fits = (given: string | undefined, read: string | undefined): boolean =>
    given === undefined || read === undefined || foldText(given).startsWith(foldText(read));
  const region = draft.region !== undefined && !reading.profile ? findState(draft.region)?.code : draft.region;
  if (!(isRepeat || draft.city === undefined) || !fits(region, found.region) || !fits(draft.postCode, found.postCode))
    return undefined;
  draft.city ??= found.city;
  draft.region ??= found.region;
  draft.postCode ??= found.zip4 ? `${found.postCode}-${found.zip4}` : found.postCode;
  if (spans.at(-1)?.label === 'country') draft.country = found.country;
  return at(tokens, first.start).from;
}

const CODE_AND_CITY = /^((?:[A-Z]{1,2}-)?\d{4,5}(?:-\d{3}| ?[A-Z]{2}\b)?) (\p{L}\D+)$/u;

/** A city cell may hold the state and post code too. */
function splitCityCell(draft: Draft, clues: Clues): void {
  if (draft.city === undefined || draft.region !== undefined || !/[,\d]| [A-Z]{2}$/.test(draft.city)) return;
  const [, postCode, city] = (draft.postCode === undefined && CODE_AND_CITY.exec(draft.city)) || [];
  if (postCode && city) Object.assign(draft, { postCode, city });
  const probe = { ...draft, city: undefined };
  if (mergePlace(readWithClues(draft.city, probe, clues), probe) === 0) Object.assign(draft, probe);
}

/** Whether a street cell may end in a place. Looking is slow, and most cells hold the street alone. */
function mayHoldPlace(street: string, { city }: Draft): boolean {
  if (city === undefined) return street !== '';
  const hasSign = street.length > city.length && /[,\n]|\D \d{4}| [A-Z]{2}$/.test(street);
  return hasSign && street.toLowerCase().lastIndexOf(city.toLowerCase()) > 0;
}

/** Takes the city, region and post code off the end of cells that hold them too, and gives what remains of the street. */
export function takePlace(draft: Draft, clues: Clues): string {
  const { street } = clues;
  splitCityCell(draft, clues);
  if (!mayHoldPlace(street, draft)) return street;
  const probe = { ...draft };
  const end = mergePlace(readWithClues(street, probe, clues), probe);
  // A name alone in a street column is the street, though a town has it too.
  if (end === undefined || (end === 0 && !/[\d,]/.test(street))) return street;
  Object.assign(draft, probe);
  return street.slice(0, end);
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
