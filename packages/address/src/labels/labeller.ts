import type { Shape } from '../tokens/token.js';
import { lazy } from '../words/word-list.js';
import { findUnknownCity } from './find-name.js';
import { type Layout, Order } from './layout.js';
import { type Labelling, search } from './search.js';
import { ShapeCache } from './shape-cache.js';
import { type Extent, type Finder, Lattice, type Span } from './span.js';

const EXTENTS: Readonly<Record<Extent, number>> = { whole: 0, head: 1, column: 2 };
const EXTENT_COUNT = 3;
const NO_PLACES: readonly Span[] = [];
const cache = lazy(() => new ShapeCache());
let labellers = 0;

/**
 * Gives each token a label, by the finders and layouts of one country. The result depends only on the shapes of the tokens
 * and on the places among them. A list of addresses has few such shapes, so each is searched once.
 */
export class Labeller {
  readonly #finders: readonly Finder[];
  readonly #order: Order;
  readonly #id = labellers++;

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
    return this.#label(shapes, count, extent, NO_PLACES);
  }

  #label(shapes: readonly Shape[], count: number, extent: Extent, places: readonly Span[]): Labelling {
    const known = cache().find(this.#id * EXTENT_COUNT + EXTENTS[extent], shapes, count, places);
    if (known) return known;

    const lattice = new Lattice(shapes.slice(0, count), places);
    for (let start = 0; start < count; start++) {
      for (const find of this.#finders) find(lattice, start);
      if (extent === 'whole') findUnknownCity(lattice, start);
    }
    const labelling = search(lattice, this.#order, extent);
    cache().keep(labelling);
    return labelling;
  }
}
