import type { Atlas } from '../countries/atlas.js';
import type { Profile } from '../countries/profile.js';
import { COUNTRY_WEIGHTS, LEAST_EVIDENCE, SURE_EVIDENCE, SURE_LEAD, WEIGHTS } from '../labels/weights.js';
import { type Draft, doubt } from '../parts.js';
import { at } from '../tokens/token.js';
import { ENGLISH } from '../words/languages/english.js';
import { comesBefore, evidenceOf } from './country-evidence.js';
import { countriesOfTowns, fittingPostCode, hasSignOf } from './likely-countries.js';
import { hasStreetWord, readAbroad } from './read-abroad.js';
import { hasTypedStreet } from './read-north-american.js';
import { hasKnownCity, placeOf, type Reading, spanOf } from './reading.js';

interface Candidate {
  readonly reading: Reading;
  readonly evidence: number;
}

/** No address is longer, and reading a page of text by the rules of many countries would be slow. */
const MOST_TOKENS = 80;
export const NOT_LATIN = /[^\P{L}\p{sc=Latin}]/u;

function weigh(text: string, profile: Profile): Candidate {
  const reading = readAbroad(text, profile);
  const hasScript = profile.rules.script?.test(text) ?? false;
  return { reading, evidence: evidenceOf(reading) + (hasScript ? SURE_EVIDENCE : 0) };
}

const byEvidence = (a: Candidate, b: Candidate): number => b.evidence - a.evidence;

function isSure([best, second]: readonly Candidate[]): boolean {
  return best !== undefined && best.evidence >= SURE_EVIDENCE && best.evidence - (second?.evidence ?? 0) >= SURE_LEAD;
}

/** Whether the street, town and post code fit another country as well, and the town is only smaller there. */
function winsBySize([best, second]: readonly Candidate[]): boolean {
  if (!best || !second || best.evidence - second.evidence > COUNTRY_WEIGHTS.largeTown) return false;
  const rival = second.reading;
  const isSmallNamesake = hasKnownCity(rival) && !placeOf(rival, 'city')?.isLarge;
  const isWhole = rival.draft.postCode !== undefined && hasStreetWord(rival.tokens, rival);
  const isSameTown = rival.draft.city === best.reading.draft.city;
  return isSmallNamesake && isWhole && isSameTown && placeOf(best.reading, 'city')?.isLarge === true;
}

/** One word shows a country only by being its town, so the words of other countries need not be loaded. */
const isOneWord = (text: string): boolean => /^\p{sc=Latin}+$/u.test(text);

/** The countries of the text's towns are tried first, and the others only if those leave a doubt. */
function foreignCandidates(text: string, home: Reading, atlas: Atlas): Candidate[] {
  const countries = countriesOfTowns(home.tokens, atlas);
  const candidates = fittingPostCode(home.tokens, countries.map(atlas.profileOf))
    .map((profile) => weigh(text, profile))
    .sort(byEvidence);
  if (isSure(candidates) || isOneWord(text)) return candidates;
  const others = atlas.wellKnown.filter((country) => !countries.includes(country)).map(atlas.profileOf);
  const scripted = others.find(({ rules }) => rules.script?.test(text));
  const likely = scripted
    ? [scripted]
    : fittingPostCode(home.tokens, others).filter((profile) => hasSignOf(text, profile));
  return [...candidates, ...likely.map((profile) => weigh(text, profile))].sort(byEvidence);
}

/** Whether North America's rules found an English street with its house number. `reading` is the likeliest from abroad. */
function hasEnglishHouse(reading: Reading, home: Reading): boolean {
  if (home.draft.streetType === undefined || home.draft.number === undefined) return false;
  // The `Str` of "Berliner Str. 5" is an American type too, but the number stands last.
  return comesBefore(home, 'number', 'street') || (reading.profile?.rules.words.includes(ENGLISH) ?? false);
}

/** Whether the text is all a street with an American direction, unit or ZIP code, as `N Oak St # 2` is. */
function isAmericanStreet({ streetType, preDirection, unitType, postCode, city, unparsed }: Draft): boolean {
  const isWhole = streetType !== undefined && (city ?? unparsed) === undefined;
  return isWhole && (preDirection ?? unitType ?? postCode) !== undefined;
}

/** Whether a city has a post code that no ZIP code looks like. */
function hasForeignPostCode({ city, postCode = '' }: Draft, home: Draft): boolean {
  return city !== undefined && (home.postCode ?? home.region) === undefined && /^\d{4}$|^\d{6}$/.test(postCode);
}

/** Whether a reading shows an address from somewhere, though not from where. */
function looksForeign(reading: Reading, home: Reading, text: string): boolean {
  const { draft, tokens } = reading;
  if (hasEnglishHouse(reading, home)) return hasForeignPostCode(draft, home.draft);
  if (isAmericanStreet(home.draft)) return false;
  if (draft.number === undefined && draft.poBox === undefined) {
    const isCodeFirst = comesBefore(reading, 'postCode', 'city');
    return isCodeFirst && hasStreetWord(tokens, reading) && home.draft.streetType === undefined;
  }
  if (home.draft.building !== undefined && home.draft.postCode !== undefined) return false;
  if (hasStreetWord(tokens, reading) || (NOT_LATIN.test(text) && draft.street !== undefined)) return true;
  const city = spanOf(reading, 'city');
  return (
    city !== undefined && (draft.postCode !== undefined || (hasKnownCity(reading) && at(tokens, city.start).opens))
  );
}

/** Whether all that follows the house number may be one American street, as `Calle Nueva Granada` may. */
function mayBeOneStreet({ draft }: Reading, home: Reading): boolean {
  const isOneStreet = home.spans.length === 2 && comesBefore(home, 'number', 'street');
  return isOneStreet && (draft.region ?? draft.postCode) === undefined;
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
    const isNarrow = !isSure(candidates) || winsBySize(candidates) || best.evidence - atHome < SURE_LEAD;
    if (isNarrow || mayBeOneStreet(best.reading, home.reading)) doubt(best.reading.draft, 'country-uncertain');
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
  if (isOneWord(text)) return undefined;
  const anywhere = weigh(text, atlas.profileOf(undefined));
  const likeliest = best && best.evidence >= anywhere.evidence ? best : anywhere;
  const isBetter = likeliest.evidence > atHome || (atHome === 0 && NOT_LATIN.test(text));
  return isBetter && looksForeign(likeliest.reading, home.reading, text)
    ? withoutCountry(likeliest.reading)
    : undefined;
}
