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

/** Whether the post code has the form of the country by whose rules the text was read. */
export const hasOwnPostCode = (reading: Reading): boolean =>
  (placeOf(reading, 'postCode')?.weight ?? 0) >= WEIGHTS.postCode;

/** Whether the words before a city may be the start of a longer name that no table has. */
function mayStartEarlier(reading: Reading, city: Span): boolean {
  const { tokens, spans, profile } = reading;
  const before = spans[spans.indexOf(city) - 1];
  if (!before || isApart(at(tokens, city.start))) return false;
  // The `West` of "Mill Road West Perth". In North America the tables have such names.
  if (before.label === 'street') return profile !== undefined && at(tokens, city.start - 1).is.direction;
  // The writer set no comma between the two, though there is one before them.
  const startsLine = before.start > 0 && at(tokens, before.start).opens;
  if (before.label === 'postDirection') return startsLine && at(tokens, before.start).is.letter;
  return startsLine && before.label === 'district' && before.weight <= 0;
}

/** A city is uncertain if another reading came close, or if nothing shows where it starts. */
export function weighCity(reading: Reading): void {
  const { tokens, spans, rivalCity, draft } = reading;
  const city = spanOf(reading, 'city');
  if (!city) return;
  const followsCode = spans[spans.indexOf(city) - 1]?.label === 'postCode';
  const isSetOff = isApart(at(tokens, city.start)) || followsCode;
  const isRivalled = rivalCity !== undefined && at(tokens, rivalCity.start).key !== at(tokens, city.start).key;
  const isCutShort = rivalCity?.start === city.start;
  const isUnbounded = !isSetOff && (!hasKnownCity(reading) || mayStartEarlier(reading, city));
  if (isRivalled || isCutShort || isUnbounded) doubt(draft, 'city-uncertain');
}
