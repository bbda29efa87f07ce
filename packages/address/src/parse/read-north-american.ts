import { foldText } from '@zdir/strings';
import { canada, unitedStates } from '../countries/north-america.js';
import type { Labeller } from '../labels/labeller.js';
import type { Labelling } from '../labels/search.js';
import { joinSpans, type Place, type Span } from '../labels/span.js';
import { WEIGHTS } from '../labels/weights.js';
import { type Draft, doubt, emptyDraft } from '../parts.js';
import { findNorthAmericanPlaces } from '../places/north-american-places.js';
import { agrees, findState, provincesOf } from '../places/states.js';
import { findUsualEnding, startsCity } from '../places/usual-ending.js';
import { findZipCode, type ZipPlace } from '../places/zip-codes.js';
import { at, type Source, type Token } from '../tokens/token.js';
import { tokenize } from '../tokens/tokenize.js';
import { fillHead, fillPlace } from './north-american-parts.js';
import { type Reading, spanOf, weighCity } from './reading.js';

const CANADIAN_POST_CODE = /^[A-Z]\d[A-Z] \d[A-Z]\d$/;

/** Notes what is wrong with the post code of an address in the US or Canada. */
export function weighPostCode(draft: Draft): void {
  const { postCode, region, country } = draft;
  if (postCode === undefined) return;
  const zip = findZipCode(postCode);
  if (zip && country === 'US' && (region === undefined || zip.region === region)) return;
  const isInUse =
    country === 'CA' ? CANADIAN_POST_CODE.test(postCode) && provincesOf(postCode).length > 0 : zip !== undefined;
  const state = region === undefined ? undefined : findState(region);
  if (!isInUse) doubt(draft, 'post-code-unknown');
  else if (state && !agrees(postCode, state)) doubt(draft, 'post-code-mismatch');
}

/** Whether a type, a direction or a road's number shows that the street is one. */
export function hasTypedStreet({ spans }: Labelling): boolean {
  return spans.some(({ label, weight }) => {
    if (label === 'street') return weight >= WEIGHTS.scenicType;
    return label === 'streetType' || label === 'leadingType' || label === 'preDirection';
  });
}

/** Whether the street is such as `County Road 12`, whose number is no house's. */
export function isOnNumberedRoad(reading: Reading): boolean {
  const street = spanOf(reading, 'street');
  if (!street || street.weight < WEIGHTS.numberedRoad) return false;
  return reading.tokens.slice(street.start, street.end).some(({ is }) => is.road || is.ownedRoad);
}

function weighStreet(labelling: Labelling, tokens: readonly Token[], draft: Draft): void {
  if (draft.streetType !== undefined || draft.poBox !== undefined || draft.route !== undefined) return;
  const street = spanOf(labelling, 'street');
  if (!street) {
    const hasOtherWords = (draft.recipient ?? draft.number ?? spanOf(labelling, 'bareUnit')) !== undefined;
    if (hasOtherWords && draft.building === undefined) doubt(draft, 'street-uncertain');
    return;
  }
  const isPlaced = draft.city !== undefined || draft.region !== undefined || draft.postCode !== undefined;
  const isShown =
    hasTypedStreet(labelling) ||
    draft.postDirection !== undefined ||
    at(tokens, street.start).is.ordinal ||
    at(tokens, street.end - 1).is.scenicType;
  if (!isShown && !(isPlaced && draft.number !== undefined)) doubt(draft, 'street-uncertain');
}

/** Reads a cell of a street or unit into a draft that has its place already. */
export function readNorthAmericanHead(text: string, draft: Draft, extent: 'head' | 'column'): void {
  const { vocabulary, labeller } = draft.country === 'CA' ? canada() : unitedStates();
  const tokens = tokenize(text, vocabulary);
  const labelling = labeller.labelHead(tokens, tokens.length, extent);
  fillHead(tokens, labelling.spans, draft);
  weighStreet(labelling, tokens, draft);
}

/**
 * The places that end the text, if they leave nothing to decide: one of each kind, side by side, with a known city after
 * a comma or a street's type. Most addresses end so, and then only the words before the city need a search.
 */
function settledPlaces(tokens: readonly Token[], places: readonly Place[]): Span[] | undefined {
  const settled: Span[] = [];
  for (let end = tokens.length; settled.length < places.length; ) {
    const place = places.find((each) => each.end === end);
    if (!place || place.weight < WEIGHTS.region) return undefined;
    settled.push(place);
    end = place.start;
  }
  const city = settled.at(-1);
  const isSettled = city?.label === 'city' && city.weight >= WEIGHTS.cityOfRegion && startsCity(tokens, city.start);
  return isSettled ? settled.reverse() : undefined;
}

function label(labeller: Labeller, tokens: readonly Token[], places: readonly Place[]): Labelling {
  const settled = settledPlaces(tokens, places);
  if (!settled) return labeller.labelAll(tokens, places);
  const head = labeller.labelHead(tokens, (settled[0] as Span).start, 'head');
  return { spans: joinSpans(head.spans, settled), rivalCity: undefined };
}

function isCanadian(places: readonly Place[], option: string | undefined): boolean {
  let hasCanadian = option === 'CA';
  for (const { country, isConfirmed } of places) {
    if (isConfirmed && country === 'US') return false;
    hasCanadian ||= country === 'CA';
  }
  return hasCanadian;
}

/** In "New York 10001" the one name is both city and state. */
function addStateOfCity(draft: Draft): void {
  const { city, postCode } = draft;
  const region = findZipCode(postCode)?.region;
  const name = region === undefined ? undefined : findState(region)?.names[0];
  if (name !== undefined && name.length === city?.length && foldText(name) === foldText(city)) draft.region = region;
}

/** Reads an address that ends in a ZIP code with its own state and city, which leaves no doubt of the place or the country. */
export function readUsualAddress(tokens: readonly Token[]): Reading | undefined {
  const places = findUsualEnding(tokens);
  if (!places) return undefined;
  const head = unitedStates().labeller.labelHead(tokens, places[0].start, 'head');
  const draft = emptyDraft();
  fillPlace(tokens, places, places, draft);
  fillHead(tokens, head.spans, draft);
  weighStreet(head, tokens, draft);
  return { profile: undefined, tokens, places, draft, spans: joinSpans(head.spans, places), rivalCity: undefined };
}

export const tokenizeAmerican = (text: string): Token[] => tokenize(text, unitedStates().vocabulary);

/** Reads a text by the rules of the US and Canada. The draft has a country only if a state, post code or name shows it. */
export function readNorthAmerican(
  { text, tokens: american }: Source,
  option: string | undefined,
  zip?: ZipPlace,
): Reading {
  const places = findNorthAmericanPlaces(american, zip);
  const { vocabulary, labeller } = isCanadian(places, option) ? canada() : unitedStates();
  // Canada's words add no phrases, so the places keep their positions.
  const tokens = vocabulary === unitedStates().vocabulary ? american : tokenize(text, vocabulary);
  const { spans, rivalCity } = label(labeller, tokens, places);
  const draft = emptyDraft();
  const reading = { profile: undefined, tokens, places, draft, spans, rivalCity };
  fillPlace(tokens, spans, places, draft);
  if (draft.region === undefined) addStateOfCity(draft);
  else if (!findState(draft.region)) doubt(draft, 'region-unknown');
  const shown = draft.country;
  draft.country ??= option === 'CA' ? 'CA' : undefined;
  fillHead(tokens, spans, draft);
  draft.country = shown;
  weighCity(reading);
  weighStreet(reading, tokens, draft);
  weighPostCode(draft);
  return reading;
}
