import type { Profile } from '../countries/profile.js';
import type { Labelling } from '../labels/search.js';
import type { Label, Place, Span } from '../labels/span.js';
import { WEIGHTS } from '../labels/weights.js';
import { type Draft, doubt } from '../parts.js';
import { at, isApart, type Token } from '../tokens/token.js';

/** A text as one country's rules read it: its tokens, their labels, and the parts that those make. */
export interface Reading extends Labelling {
  /** Undefined for the rules of North America. */
  readonly profile: Profile | undefined;
  readonly tokens: readonly Token[];
  readonly places: readonly Place[];
  readonly draft: Draft;
}

export function spanOf({ spans }: Labelling, label: Label): Span | undefined {
  for (const span of spans) if (span.label === label) return span;
  return undefined;
}

/** What a table says of a span, if one has it. */
export function placeAt(places: readonly Place[], span: Span | undefined): Place | undefined {
  if (!span) return undefined;
  for (const place of places) {
    if (place.label === span.label && place.start === span.start && place.end === span.end) return place;
  }
  return undefined;
}

export const placeOf = (reading: Reading, label: Label): Place | undefined =>
  placeAt(reading.places, spanOf(reading, label));

/** Whether a table has the city, or a word such as `市` says that it is one. */
export const hasKnownCity = (reading: Reading): boolean =>
  placeOf(reading, 'city') !== undefined || (spanOf(reading, 'city')?.weight ?? 0) > WEIGHTS.cityOfCountry;

/** A city is uncertain if another reading came close, or if it is unknown and nothing shows where it starts. */
export function weighCity(reading: Reading): void {
  const { tokens, spans, rivalCity, draft } = reading;
  const city = spanOf(reading, 'city');
  if (!city) return;
  const followsCode = spans[spans.indexOf(city) - 1]?.label === 'postCode';
  const isSetOff = isApart(at(tokens, city.start)) || followsCode;
  const isRivalled = rivalCity !== undefined && at(tokens, rivalCity.start).key !== at(tokens, city.start).key;
  const isCutShort = rivalCity?.start === city.start;
  if (isRivalled || isCutShort || (!isSetOff && !hasKnownCity(reading))) doubt(draft, 'city-uncertain');
}
