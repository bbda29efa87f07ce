import type { Shape } from '../tokens/token.js';
import { findUnknownCity } from './find-name.js';
import { type Layout, Order } from './layout.js';
import { BITS, ORDERED_BITS } from './path.js';
import { type Labelling, search } from './search.js';
import { type Finder, Lattice, type Span } from './span.js';

/** What the tokens are known to be: a whole address, the words before a place that is settled, or a street column. */
export type Extent = 'whole' | 'head' | 'column';

const EXTENT_CODES: Readonly<Record<Extent, number>> = { whole: 0, head: 1, column: 2 };
const MOST_SHAPES = 20_000;
/** Longer texts seldom share a shape. */
const LONGEST_KEPT = 40;
/** Weights are multiples of a quarter, and none is below minus this. */
const WEIGHT_OFFSET = 100;

function shapeKey(shapes: readonly Shape[], count: number, extent: Extent, places: readonly Span[]): string {
  const codes = [count * 4 + EXTENT_CODES[extent]];
  for (let i = 0; i < count; i++) {
    const { is, opens, pauses } = shapes[i] as Shape;
    codes.push(is.id * 4 + (opens ? 2 : 0) + (pauses ? 1 : 0));
  }
  for (const { label, start, end, weight } of places) {
    codes.push(BITS[label] & ORDERED_BITS, start * LONGEST_KEPT + end, (weight + WEIGHT_OFFSET) * 4);
  }
  return String.fromCharCode(...codes);
}

/**
 * Gives each token a label, by the finders and layouts of one country. The result depends only on the shapes of the tokens
 * and on the places among them. A list of addresses has few such shapes, so each is searched once.
 */
export class Labeller {
  readonly #finders: readonly Finder[];
  readonly #order: Order;
  readonly #known = new Map<string, Labelling>();

  constructor(finders: readonly Finder[], layouts: readonly Layout[]) {
    this.#finders = finders;
    this.#order = new Order(layouts);
  }

  /** Labels a whole address. */
  labelAll(shapes: readonly Shape[], places: readonly Span[]): Labelling {
    return this.#label(shapes, shapes.length, 'whole', places);
  }

  /** Labels the first `count` tokens, which hold no city, region or post code. */
  labelHead(shapes: readonly Shape[], count: number, extent: 'head' | 'column'): Labelling {
    return this.#label(shapes, count, extent, []);
  }

  #label(shapes: readonly Shape[], count: number, extent: Extent, places: readonly Span[]): Labelling {
    const key = count < LONGEST_KEPT ? shapeKey(shapes, count, extent, places) : undefined;
    const known = key === undefined ? undefined : this.#known.get(key);
    if (known) return known;

    const lattice = new Lattice(shapes.slice(0, count));
    for (const { label, start, end, weight } of places) lattice.add(label, start, end, weight);
    for (let start = 0; start < count; start++) {
      for (const find of this.#finders) find(lattice, start);
      if (extent === 'whole') findUnknownCity(lattice, start);
    }
    const labelling = search(lattice, this.#order, extent === 'column');
    if (this.#known.size >= MOST_SHAPES) this.#known.clear();
    if (key !== undefined) this.#known.set(key, labelling);
    return labelling;
  }
}
