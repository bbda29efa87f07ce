import type { Atlas } from '../countries/atlas.js';
import type { Profile } from '../countries/profile.js';
import type { Label } from '../labels/span.js';
import { COUNTRY_WEIGHTS, LEAST_EVIDENCE, SURE_EVIDENCE, SURE_LEAD, WEIGHTS } from '../labels/weights.js';
import { doubt } from '../parts.js';
import { forEachKey } from '../places/for-each-key.js';
import { findWorldPlaces } from '../places/world-places.js';
import { at, type Token } from '../tokens/token.js';
import { tokenize } from '../tokens/tokenize.js';
import { ENGLISH } from '../words/languages/english.js';
import { hasStreetWord, readAbroad } from './read-abroad.js';
import { hasTypedStreet } from './read-north-american.js';
import { hasKnownCity, placeOf, type Reading, spanOf } from './reading.js';

interface Candidate {
  readonly reading: Reading;
  readonly evidence: number;
}

/** The most countries that are tried because they have a town of the text. */
const MOST_NAMESAKES = 12;
/** No address is longer, and reading a page of text by the rules of many countries would be slow. */
const MOST_TOKENS = 80;
/** A unit with no label that is longer than this may be a foreign post code. */
export const LONGEST_BARE_UNIT = 3;
export const NOT_LATIN = /[^\P{L}\p{sc=Latin}]/u;

/** The rules for no country in particular expect no order of parts. */
const isAnywhere = ({ profile }: Reading): boolean => profile !== undefined && profile.country === undefined;

function comesBefore({ spans }: Reading, first: Label, second: Label): boolean {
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

function placeEvidence(reading: Reading): number {
  const { profile, draft } = reading;
  let evidence = hasTownEvidence(reading) ? COUNTRY_WEIGHTS.town : 0;
  const city = placeOf(reading, 'city');
  if (city?.hasEpithet) evidence += COUNTRY_WEIGHTS.partOfTown;
  else if (city?.isLarge) evidence += COUNTRY_WEIGHTS.largeTown;
  const region = placeOf(reading, 'region');
  if (region && region.weight >= WEIGHTS.unlikelyRegion) evidence += COUNTRY_WEIGHTS.region;
  if (region?.isConfirmed) evidence += COUNTRY_WEIGHTS.regionOfPostCode;
  const postCode = placeOf(reading, 'postCode');
  if (!postCode) return evidence;
  if (postCode.weight < WEIGHTS.postCode || draft.doubts?.some((reason) => reason.startsWith('post-code'))) {
    return evidence + COUNTRY_WEIGHTS.leftOver;
  }
  const isDistinct = profile?.country !== undefined && /[A-Z-]/.test(postCode.value?.replace(/^[A-Z]{1,2}-/, '') ?? '');
  evidence += isDistinct ? COUNTRY_WEIGHTS.distinctPostCode : COUNTRY_WEIGHTS.postCode;
  const isInPlace = profile?.isCodeFirst
    ? comesBefore(reading, 'postCode', 'city')
    : comesBefore(reading, 'city', 'postCode');
  return evidence + (isInPlace || isAnywhere(reading) ? COUNTRY_WEIGHTS.postCodeInPlace : 0);
}

function streetEvidence(reading: Reading): number {
  const { profile, tokens, draft } = reading;
  const isTyped = profile
    ? hasStreetWord(tokens, reading)
    : hasTypedStreet(reading) && draft.number !== undefined && comesBefore(reading, 'number', 'street');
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

const evidenceOf = (reading: Reading): number =>
  placeEvidence(reading) + streetEvidence(reading) + countLeftOvers(reading) * COUNTRY_WEIGHTS.leftOver;

/** The countries that have a town of the text: large ones first, and then those whose name comes last. */
function countriesOfTowns(tokens: readonly Token[], { findNamesakes }: Atlas): string[] {
  if (!findNamesakes) return [];
  const firstNumber = tokens.findIndex(({ is }) => is.hasDigit);
  const large: string[] = [];
  const others: string[] = [];
  for (let start = tokens.length - 1; start >= 0; start--) {
    forEachKey(tokens, start, (key, end) => {
      const found = findNamesakes(key);
      // The name of a town in "12 Bath Road" or "Via Roma 3" says nothing.
      const next = at(tokens, end);
      const isInStreet = !next.opens && (next.is.plainType || (end <= firstNumber && firstNumber < tokens.length - 1));
      if (!isInStreet) {
        large.push(...found.large);
        others.push(...found.countries);
      }
      return found.isPrefix;
    });
  }
  return [...new Set([...large, ...others])].slice(0, MOST_NAMESAKES);
}

/** Whether the text has a country's kind of post code, one of its regions or a street word of its language. */
function hasSignOf(text: string, profile: Profile): boolean {
  const tokens = tokenize(text, profile.vocabulary());
  if (!profile.rules.words.includes(ENGLISH) && tokens.some(({ is }) => is.wholeStreet || is.leadingType || is.box))
    return true;
  const places = findWorldPlaces(tokens, { ...profile.gazetteer(), findNamesakes: undefined });
  return places.some(({ label, weight }) => (label === 'region' ? weight >= 0 : weight >= WEIGHTS.distinctPostCode));
}

/** The countries whose form of post code the text has, or all of them if it has none. A house number is no post code. */
function fittingPostCode(tokens: readonly Token[], profiles: readonly Profile[]): readonly Profile[] {
  const codes = tokens.flatMap(({ text, is }, i) =>
    is.hasDigit && i > 0 ? [text, `${text} ${at(tokens, i + 1).text}`] : [],
  );
  const fitting = profiles.filter(({ postCode }) =>
    codes.some((code) => code.length > LONGEST_BARE_UNIT && postCode?.test(code.toUpperCase())),
  );
  return fitting.length > 0 ? fitting : profiles;
}

function weigh(text: string, profile: Profile): Candidate {
  const reading = readAbroad(text, profile);
  const hasScript = profile.rules.script?.test(text) ?? false;
  return { reading, evidence: evidenceOf(reading) + (hasScript ? SURE_EVIDENCE : 0) };
}

const byEvidence = (a: Candidate, b: Candidate): number => b.evidence - a.evidence;

function isSure([best, second]: readonly Candidate[]): boolean {
  return best !== undefined && best.evidence >= SURE_EVIDENCE && best.evidence - (second?.evidence ?? 0) >= SURE_LEAD;
}

/** The countries of the text's towns are tried first, and the others only if those leave a doubt. */
function foreignCandidates(text: string, home: Reading, atlas: Atlas): Candidate[] {
  const countries = countriesOfTowns(home.tokens, atlas);
  const candidates = fittingPostCode(home.tokens, countries.map(atlas.profileOf))
    .map((profile) => weigh(text, profile))
    .sort(byEvidence);
  if (isSure(candidates)) return candidates;
  const others = atlas.wellKnown.filter((country) => !countries.includes(country)).map(atlas.profileOf);
  const scripted = others.find(({ rules }) => rules.script?.test(text));
  const likely = scripted
    ? [scripted]
    : fittingPostCode(home.tokens, others).filter((profile) => hasSignOf(text, profile));
  return [...candidates, ...likely.map((profile) => weigh(text, profile))].sort(byEvidence);
}

/** Whether a reading shows an address from somewhere, though not from where. */
function looksForeign(reading: Reading, home: Reading, text: string): boolean {
  const { draft, tokens } = reading;
  // An English street is American, unless it has a post code that no ZIP code looks like.
  if (home.draft.streetType !== undefined && home.draft.number !== undefined) {
    return (
      draft.city !== undefined &&
      draft.postCode !== undefined &&
      (home.draft.postCode ?? home.draft.region) === undefined &&
      /^\d{4}$|^\d{6}$/.test(draft.postCode)
    );
  }
  if (draft.number === undefined && draft.poBox === undefined) {
    return (
      hasStreetWord(tokens, reading) && comesBefore(reading, 'postCode', 'city') && home.draft.streetType === undefined
    );
  }
  if (home.draft.building !== undefined && home.draft.postCode !== undefined) return false;
  if (hasStreetWord(tokens, reading) || (NOT_LATIN.test(text) && draft.street !== undefined)) return true;
  const city = spanOf(reading, 'city');
  return (
    city !== undefined && (draft.postCode !== undefined || (hasKnownCity(reading) && at(tokens, city.start).opens))
  );
}

function withoutCountry(reading: Reading): Reading {
  reading.draft.country = undefined;
  doubt(reading.draft, 'country-unknown');
  return reading;
}

export interface Home {
  /** The reading by the rules of North America. */
  readonly reading: Reading;
  /** Whether that reading is an address at all. */
  readonly isAddress: boolean;
  /** Whether the option `country` names the US or Canada. */
  readonly isExpected: boolean;
}

const hasTownOfState = (reading: Reading): boolean => (placeOf(reading, 'city')?.weight ?? 0) >= WEIGHTS.cityOfRegion;

function homeEvidence(text: string, { reading, isAddress, isExpected }: Home): number {
  if (!isAddress || (NOT_LATIN.test(text) && !hasTypedStreet(reading))) return 0;
  return evidenceOf(reading) + COUNTRY_WEIGHTS.home + (isExpected ? COUNTRY_WEIGHTS.option : 0);
}

/**
 * Reads a text that names no country by the rules of each that it could be from, and weighs the signs of each. Gives the
 * reading from abroad if one beats that from home. If it is a tie, that from home gets a doubt.
 */
export function guessCountry(text: string, home: Home, atlas: Atlas): Reading | undefined {
  if (home.reading.tokens.length > MOST_TOKENS) return undefined;
  const atHome = homeEvidence(text, home);
  const candidates = foreignCandidates(text, home.reading, atlas);
  const [best, second] = candidates;
  if (
    best &&
    best.evidence > atHome &&
    best.evidence >= LEAST_EVIDENCE &&
    (home.isAddress || best.reading.tokens.length > 1)
  ) {
    if (best.evidence === second?.evidence) return withoutCountry(best.reading);
    if (!isSure(candidates) || best.evidence - atHome < SURE_LEAD) doubt(best.reading.draft, 'country-uncertain');
    return best.reading;
  }
  if (
    best &&
    best.evidence >= LEAST_EVIDENCE &&
    spanOf(home.reading, 'city') &&
    !home.isExpected &&
    !hasTownOfState(home.reading)
  ) {
    if (best.evidence === atHome) doubt(home.reading.draft, 'country-unknown');
    else if (atHome - best.evidence <= SURE_LEAD) doubt(home.reading.draft, 'country-uncertain');
    return undefined;
  }
  const anywhere = weigh(text, atlas.profileOf(undefined));
  const likeliest = best && best.evidence >= anywhere.evidence ? best : anywhere;
  const isBetter = likeliest.evidence > atHome || (atHome === 0 && NOT_LATIN.test(text));
  return isBetter && looksForeign(likeliest.reading, home.reading, text)
    ? withoutCountry(likeliest.reading)
    : undefined;
}
