import type { Atlas } from '../countries/atlas.js';
import type { Span } from '../labels/span.js';
import { WEIGHTS } from '../labels/weights.js';
import { type Draft, doubt } from '../parts.js';
import { placeKey } from '../places/place-key.js';
import { isNorthAmerican, mailedAs } from '../places/states.js';
import { tidy } from '../tokens/tidy.js';
import { at } from '../tokens/token.js';
import { LONGEST_BARE_UNIT } from './country-evidence.js';
import { readNamedCountry, readNamesakeTown } from './find-named-country.js';
import { guessCountry, NOT_LATIN } from './guess-country.js';
import { isNorthAmericanAddress } from './is-north-american-address.js';
import { isAddressAbroad, readAbroad } from './read-abroad.js';
import {
  hasTypedStreet,
  isOnNumberedRoad,
  readNorthAmerican,
  readUsualAddress,
  tokenizeAmerican,
} from './read-north-american.js';
import { placeOf, type Reading, spanOf } from './reading.js';

/** Whether the text names the US or Canada, or has a state and a post code that agree. */
function isProven(home: Reading): boolean {
  const region = placeOf(home, 'region');
  const postCode = spanOf(home, 'postCode');
  if (region?.isConfirmed && postCode && postCode.start >= region.end) return true;
  return (placeOf(home, 'country')?.weight ?? 0) >= WEIGHTS.country;
}

/** Whether the street is written the North American way, with nothing left over. */
function hasHomeStreet(home: Reading): boolean {
  const { draft } = home;
  if (draft.unparsed !== undefined || draft.doubts?.some((reason) => reason.startsWith('post-code'))) return false;
  if (draft.poBox !== undefined || draft.route !== undefined) return true;
  const number = spanOf(home, 'number');
  return number !== undefined && number.end <= (spanOf(home, 'street')?.start ?? -1);
}

/** Whether every number has a plain place, so that none could be a foreign house number or post code. */
function hasNoStrayNumber({ spans, tokens }: Reading): boolean {
  return spans.every(({ label, start, end }, index) => {
    if (label === 'bareUnit')
      return (
        index > 1 &&
        end === start + 1 &&
        spans[index - 1]?.label !== 'recipient' &&
        at(tokens, start).key.length <= LONGEST_BARE_UNIT
      );
    // The street of "Via Po 3 72015 Fasano" is not `72015 Fasano`.
    const { digits, longNumber } = at(tokens, start).is;
    if (label === 'street') return !(digits && longNumber && end > start + 1);
    return label !== 'recipient' || !at(tokens, end - 1).is.hasDigit;
  });
}

/** `10117 Berlin` could be a house number and a street. */
function mayBeCodeAndCity({ number = '', street = '', streetType }: Draft, { findNamesakes }: Atlas): boolean {
  return (
    streetType === undefined && /^\d{4,5}$/.test(number) && (findNamesakes?.(placeKey(street)).large.length ?? 0) > 0
  );
}

/** The fewest words of a foreign street with its town, as in `rue Haute Lyon`. */
const STREET_AND_TOWN = 3;

/** Whether a name with no type may hold a foreign street and town. A small town shows only if more words name its region. */
function mayHoldTown({ tokens }: Reading, { start, end }: Span, { findNamesakes }: Atlas): boolean {
  if (end - start !== STREET_AND_TOWN) return end - start > STREET_AND_TOWN;
  return (findNamesakes?.(at(tokens, end - 1).placeKey).large.length ?? 0) > 0;
}

/** Whether the text is a house number and a name with no type, as `12 Oak` is. */
function isNumberAndName(home: Reading, atlas: Atlas): boolean {
  const street = spanOf(home, 'street');
  if (!street || spanOf(home, 'number')?.start !== 0 || NOT_LATIN.test(home.draft.street ?? '')) return false;
  const isAmerican = home.draft.preDirection !== undefined || isOnNumberedRoad(home);
  return (isAmerican || !mayHoldTown(home, street, atlas)) && !mayBeCodeAndCity(home.draft, atlas);
}

/** Whether it is so plainly North American that no other country need be tried. Most addresses of a US list are. */
function isPlainlyHome(home: Reading, atlas: Atlas): boolean {
  const { draft } = home;
  const city = placeOf(home, 'city');
  if (city?.isConfirmed || placeOf(home, 'postCode')?.country === 'CA') return true;
  if (city && city.weight >= WEIGHTS.cityOfRegion && draft.region !== undefined) {
    const hasNoNumber = draft.number === undefined && draft.postCode === undefined && draft.unparsed === undefined;
    return (hasHomeStreet(home) || hasNoNumber) && (hasTypedStreet(home) || hasNoStrayNumber(home));
  }
  if (!hasHomeStreet(home) || !hasNoStrayNumber(home)) return false;
  if (draft.city === undefined) {
    if (draft.region !== undefined) return false;
    // An untyped name after a number may be a city after its post code, unless it is all that the text has.
    return draft.street === undefined || draft.streetType !== undefined || isNumberAndName(home, atlas);
  }
  if (!hasTypedStreet(home) || (city === undefined && draft.postCode === undefined)) return false;
  return (atlas.findNamesakes?.(placeKey(draft.city)).countries.length ?? 0) === 0;
}

/** Whether the last words were read as a name that no table confirms, and so could be a country's. */
function endsInName({ spans, draft }: Reading): boolean {
  const label = spans.at(-1)?.label;
  if (label === 'postCode') return draft.city === undefined;
  return (
    label === 'street' || label === 'building' || label === 'recipient' || label === 'bareUnit' || label === 'unparsed'
  );
}

/** Gives a North American reading its country, where no state or post code has. */
function settleHome(home: Reading, option: string | undefined): Reading {
  const { draft } = home;
  if (draft.doubts?.includes('country-unknown')) draft.country = undefined;
  else if (option !== undefined) draft.country ??= mailedAs(option);
  else draft.country ??= draft.city === undefined ? 'US' : placeOf(home, 'city')?.country;
  if (draft.country === undefined) doubt(draft, 'country-unknown');
  return home;
}

/**
 * Reads a text by the rules of its country. That is the one that the text shows, or else `option`, or else the likeliest.
 * Gives undefined if the text holds no address.
 */
export function readAddress(typed: string, option: string | undefined, atlas: Atlas): Reading | undefined {
  const text = tidy(typed);
  const tokens = tokenizeAmerican(text);
  const usual = readUsualAddress(tokens);
  if (usual) return usual;
  const home = readNorthAmerican({ text, tokens }, option);
  if (home.spans.length === 0) return undefined;
  const expectsAbroad = option !== undefined && !isNorthAmerican(option);
  if (isProven(home)) return (expectsAbroad && readNamesakeTown(text, home, option, atlas)) || home;
  const isAddress = isNorthAmericanAddress(home);
  const isPlain = !expectsAbroad && isAddress && isPlainlyHome(home, atlas);
  // A city with no state or ZIP code may be the name of a country, or end in one.
  const mayNameCountry = home.draft.city !== undefined && (home.draft.region ?? home.draft.postCode) === undefined;
  if (isPlain && !mayNameCountry && !endsInName(home)) return settleHome(home, option);

  const named = readNamedCountry(text, home, option, atlas);
  if (named) return named;
  if (expectsAbroad) {
    const reading = readAbroad(text, atlas.profileOf(option));
    return isAddressAbroad(reading) ? reading : undefined;
  }
  if (isPlain) return settleHome(home, option);
  const guessed = guessCountry(text, { reading: home, isAddress, isExpected: option !== undefined }, atlas);
  return guessed ?? (isAddress ? settleHome(home, option) : undefined);
}
