import { at, type Shape } from '../tokens/token.js';
import type { Kind } from '../tokens/traits.js';
import { LEAST_WEIGHT } from './weights.js';

/** The labels that an address has at most once, in the order of a country's layout. */
export const ORDERED_LABELS = [
  'number',
  'preDirection',
  'leadingType',
  'street',
  'streetType',
  'postDirection',
  'crossStreet',
  'city',
  'region',
  'postCode',
  'country',
] as const;

export type OrderedLabel = (typeof ORDERED_LABELS)[number];

/** The labels that may stand anywhere, and more than once. */
type FreeLabel =
  | 'recipient'
  | 'building'
  | 'buildingNumber'
  | 'floor'
  | 'unit'
  /** A unit with no word that says so. */
  | 'bareUnit'
  | 'poBox'
  | 'route'
  | 'station'
  | 'district'
  /** Words such as `Zip Code`, which only introduce a part. */
  | 'filler'
  | 'unparsed';

export type Label = OrderedLabel | FreeLabel;

/** A claim that the tokens from `start` up to `end` are one part. */
export interface Span {
  readonly label: Label;
  readonly start: number;
  readonly end: number;
  readonly weight: number;
}

/** One list of spans and then another. For lists this short, `concat` takes several times as long. */
export function joinSpans(first: readonly Span[], second: readonly Span[]): Span[] {
  const spans = new Array<Span>(first.length + second.length);
  for (let i = 0; i < first.length; i++) spans[i] = first[i] as Span;
  for (let i = 0; i < second.length; i++) spans[first.length + i] = second[i] as Span;
  return spans;
}

/** What a table says of a town, region, post code or country in the text. */
export interface Place extends Span {
  /** The standard form, such as a state's code. */
  readonly value?: string | undefined;
  readonly zip4?: string | undefined;
  /** The country that it lies in, where it could be the US or Canada. */
  readonly country?: string | undefined;
  /** Another place in the text agrees with it, as a state does with its ZIP code. */
  readonly isConfirmed?: boolean;
  /** A town that is better known than its namesakes. */
  readonly isLarge?: boolean;
  /** Only the start of the name is a known town's, as in `Kelkheim (Taunus)`. */
  readonly hasEpithet?: boolean;
}

/** What the tokens are known to be: a whole address, the words before a place that is settled, or a street column. */
export type Extent = 'whole' | 'head' | 'column';

/** The spans that the finders propose for one address, by the token at which they start. */
export class Lattice {
  readonly shapes: readonly Shape[];
  readonly spansFrom: Span[][];

  readonly knownCities: readonly Span[];

  constructor(shapes: readonly Shape[], places: readonly Span[]) {
    this.shapes = shapes;
    this.spansFrom = shapes.map(() => []);
    this.knownCities = places.filter(({ label }) => label === 'city');
    for (const { label, start, end, weight } of places) this.add(label, start, end, weight);
  }

  add(label: Label, start: number, end: number, weight: number): void {
    if (weight < LEAST_WEIGHT && label !== 'unparsed') return;
    if (end <= this.shapes.length) this.spansFrom[start]?.push({ label, start, end, weight });
  }

  /** The traits of a token. Outside the text there are none. */
  at(index: number): Kind {
    return at(this.shapes, index).is;
  }

  /** The traits of a token that goes on from the one before it. After a break there are none. */
  goesOn(index: number): Kind {
    const { is, opens } = at(this.shapes, index);
    return opens ? this.at(-1) : is;
  }

  /** Whether a break comes before the token. The end of the text is one. */
  breaksAt(index: number): boolean {
    return at(this.shapes, index).opens;
  }

  pausesAt(index: number): boolean {
    return at(this.shapes, index).pauses;
  }
}

/** Proposes the spans that start at one token. */
export type Finder = (lattice: Lattice, start: number) => void;

/** The most words of one name. It keeps the search linear in the length of the text. */
const LONGEST_NAME = 12;

/** The furthest end of a name that starts at `start`. */
export function nameLimit(lattice: Lattice, start: number): number {
  let end = start + 1;
  while (!lattice.breaksAt(end) && end < start + LONGEST_NAME) end++;
  return end;
}
