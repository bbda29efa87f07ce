// How much a reading shows that the text is from the country by whose rules it was read.
import type { Label } from '../labels/span.js';
import { COUNTRY_WEIGHTS, WEIGHTS } from '../labels/weights.js';
import { isMarkedCounty } from '../places/add-regions.js';
import { placeKey } from '../places/place-key.js';
import { at } from '../tokens/token.js';
import { hasStreetWord } from './read-abroad.js';
import { hasTypedStreet, isOnNumberedRoad } from './read-north-american.js';
import { hasKnownCity, hasOwnPostCode, placeOf, type Reading, spanOf } from './reading.js';

/** A unit with no label that is longer than this may be a foreign post code. */
export const LONGEST_BARE_UNIT = 3;

/** The rules for no country in particular expect no order of parts. */
const isAnywhere = ({ profile }: Reading): boolean => profile !== undefined && profile.country === undefined;

const withoutCountryLetters = (postCode: string): string => postCode.replace(/^[A-Z]{1,2}-/, '');

export function comesBefore({ spans }: Reading, first: Label, second: Label): boolean {
  const index = spans.findIndex(({ label }) => label === first);
  return index >= 0 && index < spans.findIndex(({ label }) => label === second);
}

/** Nearly any word is a small town somewhere, so one counts only if a comma, region or post code shows that a town is meant. */
function hasTownEvidence(reading: Reading): boolean {
  const { draft, tokens, profile } = reading;
  const city = spanOf(reading, 'city');
  if (!city || !hasKnownCity(reading)) return false;
  // A ZIP code of another state says that the American town is not meant.
  if (!profile && draft.postCode !== undefined && city.weight < WEIGHTS.cityOfRegion) return false;
  const isMarkedOff =
    at(tokens, city.start).opens ||
    at(tokens, city.start - 1).is.hasDigit ||
    (draft.region ?? draft.postCode) !== undefined;
  return isMarkedOff || !profile || placeOf(reading, 'city')?.isLarge === true || city.weight > WEIGHTS.cityOfCountry;
}

function townEvidence(reading: Reading): number {
  const evidence = hasTownEvidence(reading) ? COUNTRY_WEIGHTS.town : 0;
  const city = placeOf(reading, 'city');
  if (city?.hasEpithet) return evidence + COUNTRY_WEIGHTS.partOfTown;
  return city?.isLarge ? evidence + COUNTRY_WEIGHTS.largeTown : evidence;
}

/** Where provinces are named after their capitals, the post code tells a capital from a town of its name abroad. */
function capitalEvidence(reading: Reading): number {
  const { profile, draft } = reading;
  if (!profile?.rules.capitalPostCode || draft.region !== undefined) return 0;
  if (!hasKnownCity(reading) || !hasOwnPostCode(reading)) return 0;
  const postCode = withoutCountryLetters(placeOf(reading, 'postCode')?.value ?? '');
  const provinces = profile.gazetteer().regions();
  const ownCodes = provinces.get(placeKey(draft.city ?? ''))?.postCodes;
  // Another province's code counts for nothing against the country, as it may be mistyped.
  return ownCodes?.test(postCode) ? COUNTRY_WEIGHTS.capitalOfPostCode : 0;
}

function regionEvidence(reading: Reading): number {
  const region = placeOf(reading, 'region');
  if (!region || region.weight < WEIGHTS.unlikelyRegion) return 0;
  let evidence: number = COUNTRY_WEIGHTS.region;
  if (region.weight >= WEIGHTS.region && hasKnownCity(reading)) evidence += COUNTRY_WEIGHTS.regionWithTown;
  // In "Zorbl, Madrid" the province shows the country as well as its capital would.
  if (
    !hasKnownCity(reading) &&
    reading.places.some(({ start, end, isLarge }) => isLarge && start === region.start && end === region.end)
  )
    evidence += COUNTRY_WEIGHTS.largeTown;
  if (isMarkedCounty(reading.tokens, region)) evidence += COUNTRY_WEIGHTS.markedCounty;
  if (region.isConfirmed) evidence += COUNTRY_WEIGHTS.regionOfPostCode;
  return evidence;
}

function postCodeEvidence(reading: Reading): number {
  const { profile, draft } = reading;
  const postCode = placeOf(reading, 'postCode');
  if (!postCode) return 0;
  if (postCode.weight < WEIGHTS.postCode || draft.doubts?.some((reason) => reason.startsWith('post-code'))) {
    return COUNTRY_WEIGHTS.leftOver;
  }
  const isDistinct = profile?.country !== undefined && /[A-Z-]/.test(withoutCountryLetters(postCode.value ?? ''));
  const evidence = isDistinct ? COUNTRY_WEIGHTS.distinctPostCode : COUNTRY_WEIGHTS.postCode;
  const isInPlace = profile?.isCodeFirst
    ? comesBefore(reading, 'postCode', 'city')
    : comesBefore(reading, 'city', 'postCode');
  return evidence + (isInPlace || isAnywhere(reading) ? COUNTRY_WEIGHTS.postCodeInPlace : 0);
}

/** Other languages have types such as `Str` too, so a house number before the street or a state after it has to agree. */
function hasAmericanStreet(reading: Reading): boolean {
  const { number, region } = reading.draft;
  const isAgreed = number === undefined ? region !== undefined : comesBefore(reading, 'number', 'street');
  return isAgreed && hasTypedStreet(reading);
}

function streetEvidence(reading: Reading): number {
  const { profile, tokens, draft } = reading;
  if (!profile && isOnNumberedRoad(reading)) return COUNTRY_WEIGHTS.streetWord + COUNTRY_WEIGHTS.numberInPlace;
  const isTyped = profile ? hasStreetWord(tokens, reading) : hasAmericanStreet(reading);
  const isNumberFirst = profile?.isNumberFirst ?? true;
  const isInPlace = isNumberFirst ? comesBefore(reading, 'number', 'street') : comesBefore(reading, 'street', 'number');
  return (
    (isTyped || draft.poBox !== undefined ? COUNTRY_WEIGHTS.streetWord : 0) +
    (isInPlace || (isAnywhere(reading) && isTyped && draft.number !== undefined) ? COUNTRY_WEIGHTS.numberInPlace : 0)
  );
}

/** Words that fit nowhere, and numbers that had to go into a name. */
function countLeftOvers({ spans, tokens }: Reading): number {
  return spans.filter(({ label, start, end }, index) => {
    if (label === 'unparsed') return true;
    if (label === 'bareUnit')
      return spans[index - 1]?.label === 'recipient' || at(tokens, end - 1).key.length > LONGEST_BARE_UNIT;
    return (label === 'recipient' || label === 'district') && tokens.slice(start, end).some(({ is }) => is.hasDigit);
  }).length;
}

export function evidenceOf(reading: Reading): number {
  const ofPlace =
    townEvidence(reading) + capitalEvidence(reading) + regionEvidence(reading) + postCodeEvidence(reading);
  return ofPlace + streetEvidence(reading) + countLeftOvers(reading) * COUNTRY_WEIGHTS.leftOver;
}
