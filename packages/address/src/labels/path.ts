import { type Label, ORDERED_LABELS, type Span } from './span.js';

/** A reading of the tokens up to some point. */
export interface Path {
  /** The last span, and the reading before it. Neither is set in the empty reading. */
  readonly span: Span | undefined;
  readonly before: Path | undefined;
  readonly score: number;
  /** The bit of the last span's label. */
  readonly bit: number;
  /** The bits of the labels that it has. */
  readonly seen: number;
  /** The position in `ORDERED_LABELS` of the last of those labels, or -1. */
  readonly lastOrdered: number;
  /** Readings with different cities are kept apart, so that the search can tell how close the second best is. */
  readonly city: Span | undefined;
}

const bit = (label: (typeof ORDERED_LABELS)[number]): number => 1 << ORDERED_LABELS.indexOf(label);
const DELIVERY = 1 << ORDERED_LABELS.length;

/** Labels whose presence changes no weight have no bit. */
export const BITS: Readonly<Record<Label, number>> = {
  number: bit('number'),
  preDirection: bit('preDirection'),
  leadingType: bit('leadingType'),
  street: bit('street'),
  streetType: bit('streetType'),
  postDirection: bit('postDirection'),
  crossStreet: bit('crossStreet'),
  city: bit('city'),
  region: bit('region'),
  postCode: bit('postCode'),
  country: bit('country'),
  poBox: DELIVERY,
  route: DELIVERY,
  building: DELIVERY << 1,
  recipient: DELIVERY << 2,
  buildingNumber: 0,
  floor: 0,
  unit: 0,
  bareUnit: 0,
  station: 0,
  district: 0,
  filler: 0,
  unparsed: 0,
};

export const ORDERED_BITS = DELIVERY - 1;
export const PLACE_BITS = BITS.city | BITS.region | BITS.postCode | BITS.country;
export const STREET_BITS = ORDERED_BITS & ~PLACE_BITS & ~BITS.number;

export function spansOf(path: Path): Span[] {
  const spans: Span[] = [];
  for (let step: Path | undefined = path; step?.span; step = step.before) spans.push(step.span);
  return spans.reverse();
}
