import type { Place } from '../labels/span.js';
import { WEIGHTS } from '../labels/weights.js';
import { at, type Token } from '../tokens/token.js';
import { findZipCode, isCityOf } from './zip-codes.js';

const ZIP_LENGTH = 5;
const ZIP_PLUS_4_LENGTH = 10;
const LONGEST_TOWN = 5;
/** A longer text may hold a second address. */
const MOST_TOKENS = 16;

/** Whether the words before `start` so plainly end a street, unit or box that a city has to start there. */
export function startsCity(tokens: readonly Token[], start: number): boolean {
  if (at(tokens, start).opens) return start >= 2;
  const { is } = at(tokens, start - 1);
  const label = at(tokens, start - 2).is;
  if (is.hasDigit) return start >= 2 && !is.ordinal && (label.unit || label.box);
  // The "St" of "Oak St Paul" may be the city's, unless the street has a type already.
  return start > 2 && is.plainType && !(is.title && label.plainType);
}

/**
 * The city, state and ZIP code of an address that ends as most do: with a ZIP code, its state's two letters, and its own
 * city before them. `findNorthAmericanPlaces` finds the same, at several times the cost.
 */
export function findUsualEnding(tokens: readonly Token[]): [city: Place, region: Place, postCode: Place] | undefined {
  const count = tokens.length;
  const { text, is } = at(tokens, count - 1);
  const hasEnding =
    text.length === ZIP_PLUS_4_LENGTH &&
    text[ZIP_LENGTH] === '-' &&
    at(tokens, count - 1).key.length === ZIP_PLUS_4_LENGTH - 1;
  const code = hasEnding ? text.slice(0, ZIP_LENGTH) : text;
  const state = at(tokens, count - 2);
  const zip = is.longNumber && state.is.state && count <= MOST_TOKENS ? findZipCode(code) : undefined;
  if (!zip || (state.text !== zip.region && state.key !== zip.region.toLowerCase())) return undefined;
  const zip4 = hasEnding ? text.slice(ZIP_LENGTH + 1) : undefined;
  if (zip4 !== undefined && !/^\d+$/.test(zip4)) return undefined;

  let key = '';
  for (let start = count - 3; start > 0 && start >= count - 2 - LONGEST_TOWN; start--) {
    const token = at(tokens, start);
    key = token.placeKey + key;
    if (isCityOf(zip, key) && startsCity(tokens, start) && !hasEarlierState(tokens, start)) {
      return [
        place('city', start, count - 2, WEIGHTS.cityOfPostCode, undefined),
        place('region', count - 2, count - 1, WEIGHTS.regionOfPostCode, zip.region),
        {
          label: 'postCode',
          start: count - 1,
          end: count,
          weight: WEIGHTS.postCode,
          value: code,
          zip4,
          country: 'US',
          isConfirmed: false,
          isLarge: false,
        },
      ];
    }
    if (token.opens) break;
  }
  return undefined;
}

function place(label: 'city' | 'region', start: number, end: number, weight: number, value: string | undefined): Place {
  return { label, start, end, weight, value, zip4: undefined, country: 'US', isConfirmed: true, isLarge: false };
}

/** A state and a number before the city may be those of another address. */
function hasEarlierState(tokens: readonly Token[], end: number): boolean {
  for (let i = 1; i < end; i++) if (at(tokens, i).is.longNumber && at(tokens, i - 1).is.state) return true;
  return false;
}
