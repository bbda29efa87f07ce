import { foldText } from '@zdir/strings';
import type { Draft } from '../parts.js';
import { placeKey } from '../places/place-key.js';
import { findState } from '../places/states.js';
import { findZipCode } from '../places/zip-codes.js';
import { at } from '../tokens/token.js';
import { readAddress } from './read-address.js';
import { readNorthAmerican, tokenizeAmerican } from './read-north-american.js';
import { hasKnownCity, type Reading } from './reading.js';
import { type Clues, codeOf, readCell } from './settle-place.js';

const PLACE_LABELS = ['city', 'region', 'postCode', 'country', 'filler', 'station'];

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
