import type { Place } from '../labels/span.js';
import { WEIGHTS } from '../labels/weights.js';
import { at, type Token } from '../tokens/token.js';
import { ZIP_PLUS_4 } from '../tokens/tokenize.js';
import { LONGEST_TOWN } from './names-before.js';
import { place } from './new-place.js';
import { findState } from './states.js';
import { hashBackwards, hashOfZipCode } from './zip-codes.js';

const ZIP_LENGTH = 5;
const STATE_LENGTH = 2;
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

type Ending = [city: Place, region: Place, postCode: Place];

/** Where the ZIP code's own city starts, if it ends at `end` and its state stands there. */
function startOfCity(tokens: readonly Token[], code: string, end: number): number | undefined {
  const wanted = hashOfZipCode(code);
  let hash = hashBackwards(at(tokens, end).key);
  for (let start = end - 1; start > 0 && start >= end - LONGEST_TOWN; start--) {
    const token = at(tokens, start);
    hash = hashBackwards(token.placeKey, hash);
    if (hash === wanted && startsCity(tokens, start) && !hasEarlierState(tokens, start)) return start;
    if (token.opens) break;
  }
  return undefined;
}

/**
 * The city, state and ZIP code of an address that ends as most do: with a ZIP code, its state's two letters, and its own
 * city before them. `findNorthAmericanPlaces` finds the same, at several times the cost.
 */
export function findUsualEnding(tokens: readonly Token[]): Ending | undefined {
  const count = tokens.length;
  const { text, is } = at(tokens, count - 1);
  const state = at(tokens, count - 2);
  if (!is.longNumber || !state.is.state || state.key.length !== STATE_LENGTH || count > MOST_TOKENS) return undefined;
  const hasZip4 = text.length > ZIP_LENGTH && ZIP_PLUS_4.test(text);
  const code = hasZip4 ? text.slice(0, ZIP_LENGTH) : text;
  const start = startOfCity(tokens, code, count - 2);
  if (start === undefined) return undefined;

  const city = place('city', start, count - 2, WEIGHTS.cityOfPostCode);
  city.country = 'US';
  city.isConfirmed = true;
  const region = place('region', count - 2, count - 1, WEIGHTS.regionOfPostCode);
  region.value = findState(state.key)?.code;
  region.country = 'US';
  region.isConfirmed = true;
  const postCode = place('postCode', count - 1, count, WEIGHTS.postCode);
  postCode.value = code;
  postCode.zip4 = hasZip4 ? text.slice(ZIP_LENGTH + 1) : undefined;
  postCode.country = 'US';
  return [city, region, postCode];
}

/** A state and a number before the city may be those of another address. */
function hasEarlierState(tokens: readonly Token[], end: number): boolean {
  for (let i = 1; i < end; i++) if (at(tokens, i).is.longNumber && at(tokens, i - 1).is.state) return true;
  return false;
}
