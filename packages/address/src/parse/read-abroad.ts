import type { Profile } from '../countries/profile.js';
import type { Labelling } from '../labels/search.js';
import type { Place } from '../labels/span.js';
import { WEIGHTS } from '../labels/weights.js';
import { type Draft, doubt, emptyDraft } from '../parts.js';
import { findWorldPlaces } from '../places/world-places.js';
import { at, isApart, type Token } from '../tokens/token.js';
import { tokenize } from '../tokens/tokenize.js';
import { hasKnownCity, type Reading, spanOf, weighCity } from './reading.js';
import { fillWorldParts } from './world-parts.js';

/** Where the name of a country stands in a text. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** Whether a word of the country's language shows that the street is one. */
export function hasStreetWord(tokens: readonly Token[], labelling: Labelling): boolean {
  const street = spanOf(labelling, 'street');
  if (!street) return false;
  const words = tokens.slice(street.start, street.end);
  if (words.some(({ is }) => is.wholeStreet)) return true;
  return words.length > 1 && (at(words, 0).is.leadingType || words.some(({ is }) => is.plainType || is.otherType));
}

function weighStreet(reading: Reading): void {
  const { draft, tokens } = reading;
  if (draft.lines === undefined || (draft.poBox ?? draft.route) !== undefined || hasStreetWord(tokens, reading)) return;
  const isFound = draft.street === undefined ? draft.building !== undefined : draft.number !== undefined;
  if (!isFound) doubt(draft, 'street-uncertain');
}

/** Notes a post code that has not the country's form. */
export function weighWorldPostCode(draft: Draft, { country, postCode }: Profile): void {
  if (country !== undefined && draft.postCode !== undefined && postCode?.test(draft.postCode) === false) {
    doubt(draft, 'post-code-unknown');
  }
}

/** A name that no table has may be a district or a county, unless the country's own order puts the city there. */
function weighUnknownCity(reading: Reading): void {
  const { draft, spans } = reading;
  if (draft.city === undefined || hasKnownCity(reading)) return;
  const index = spans.findIndex(({ label }) => label === 'city');
  if (spans[index - 1]?.label === 'postCode' || spans[index + 1]?.label === 'region') return;
  const isOnlyName = draft.district === undefined && (draft.street ?? draft.poBox) !== undefined;
  if (!isOnlyName || (reading.profile?.rules.hasDistricts && draft.postCode === undefined))
    doubt(draft, 'city-uncertain');
}

function countryPlace(tokens: readonly Token[], name: Stretch): Place | undefined {
  const start = tokens.findIndex(({ from }) => from >= name.from);
  const end = tokens.findLastIndex(({ to }) => to <= name.to) + 1;
  const isSetOff = isApart(at(tokens, start)) || at(tokens, start - 1).is.hasDigit;
  const weight = isSetOff ? WEIGHTS.country : WEIGHTS.countryRunsOn;
  return start >= 0 && start < end ? { label: 'country', start, end, weight } : undefined;
}

/** Reads a text by the rules of one country outside North America. */
export function readAbroad(text: string, profile: Profile, name?: Stretch): Reading {
  const tokens = tokenize(text, profile.vocabulary());
  const places = findWorldPlaces(tokens, profile.gazetteer(), name && countryPlace(tokens, name));
  const { spans, rivalCity } = profile.labeller().labelAll(tokens, places);
  const draft = emptyDraft();
  draft.country = profile.country;
  const reading = { profile, tokens, places, draft, spans, rivalCity };
  fillWorldParts({ text, tokens }, spans, places, draft);
  weighCity(reading);
  weighUnknownCity(reading);
  weighStreet(reading);
  weighWorldPostCode(draft, profile);
  return reading;
}

/** Reads a cell of a street or unit into a draft that has its place already. */
export function readHeadAbroad(text: string, profile: Profile, draft: Draft, extent: 'head' | 'column'): void {
  const tokens = tokenize(text, profile.vocabulary());
  const { spans } = profile.labeller().labelHead(tokens, tokens.length, extent);
  const reading = { profile, tokens, places: [], draft, spans, rivalCity: undefined };
  fillWorldParts({ text, tokens }, spans, [], draft);
  weighStreet(reading);
}

/** Whether a reading holds evidence of an address, so that `call me` is refused. */
export function isAddressAbroad(reading: Reading): boolean {
  const { tokens, spans } = reading;
  if (tokens.some(({ is, opens }, i) => is.hasDigit || (opens && i > 0))) return true;
  if (spanOf(reading, 'country') || hasStreetWord(tokens, reading)) return true;
  // In the country an address may be no more than a townland, its town and its county.
  const region = spanOf(reading, 'region');
  if (region && at(tokens, region.start).is.townStart && spanOf(reading, 'city')) return true;
  return hasKnownCity(reading) && (region !== undefined || (spans.length <= 2 && !reading.draft.recipient));
}
