import type { Shape } from '../tokens/token.js';
import type { Trait } from '../tokens/traits.js';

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
}

/** The spans that the finders propose for one address, by the token at which they start. */
export class Lattice {
  readonly shapes: readonly Shape[];
  readonly spansFrom: Span[][];

  constructor(shapes: readonly Shape[]) {
    this.shapes = shapes;
    this.spansFrom = shapes.map(() => []);
  }

  add(label: Label, start: number, end: number, weight: number): void {
    if (end <= this.shapes.length) this.spansFrom[start]?.push({ label, start, end, weight });
  }

  is(index: number, trait: Trait): boolean {
    return this.shapes[index]?.is[trait] ?? false;
  }

  /** Whether the token has the trait, and no break comes before it. */
  continues(index: number, trait: Trait): boolean {
    return !this.breaksAt(index) && this.is(index, trait);
  }

  /** Whether a break comes before the token. The end of the text is one. */
  breaksAt(index: number): boolean {
    return this.shapes[index]?.opens ?? true;
  }

  pausesAt(index: number): boolean {
    return this.shapes[index]?.pauses ?? false;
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
