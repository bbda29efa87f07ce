import type { Order } from './layout.js';
import { endWeight, linkWeight } from './links.js';
import { BITS, ORDERED_BITS, type Path, spansOf } from './path.js';
import type { Extent, Lattice, Span } from './span.js';
import { BEAM, CITY_MARGIN, WEIGHTS } from './weights.js';

/** The best reading of some tokens. */
export interface Labelling {
  /** They cover every token, in order. */
  readonly spans: readonly Span[];
  /** The city of a reading that came close, if it has another. */
  readonly rivalCity: Span | undefined;
}

/** The most readings that are carried on from one token. */
const MOST_PATHS = 10;

/** No link weighs more than this, so a reading further behind needs no weighing. */
const BEST_LINK = WEIGHTS.numberBesideStreet + WEIGHTS.numberedBuilding;

const EMPTY: Path = { span: undefined, before: undefined, score: 0, bit: 0, seen: 0, lastOrdered: -1, city: undefined };

const isSameCity = (a: Path, b: Path): boolean => a.city?.start === b.city?.start && a.city?.end === b.city?.end;

/** The readings that end at one token. */
class Ending {
  readonly #paths: Path[] = [];
  /** No reading below this score is kept. */
  floor = Number.NEGATIVE_INFINITY;

  /** Of two readings that every later span would weigh alike, only the better is kept. */
  offer(path: Path): void {
    this.floor = Math.max(this.floor, path.score - BEAM);
    const index = this.#paths.findIndex(
      (kept) =>
        kept.seen === path.seen &&
        kept.lastOrdered === path.lastOrdered &&
        kept.span?.label === path.span?.label &&
        isSameCity(kept, path),
    );
    if (index < 0) this.#paths.push(path);
    else if (path.score > (this.#paths[index] as Path).score) this.#paths[index] = path;
  }

  best(): Path[] {
    const paths = this.#paths.filter(({ score }) => score >= this.floor);
    return paths.length > MOST_PATHS ? paths.sort((a, b) => b.score - a.score).slice(0, MOST_PATHS) : paths;
  }

  all(): readonly Path[] {
    return this.#paths;
  }
}

function extend(lattice: Lattice, order: Order, paths: readonly Path[], span: Span, ending: Ending): void {
  const bit = BITS[span.label];
  const position = bit & ORDERED_BITS ? 31 - Math.clz32(bit) : -1;
  for (const path of paths) {
    let score = path.score + span.weight;
    if (position >= 0) {
      if (path.seen & bit) continue;
      if (path.lastOrdered >= 0) score += order.weigh(path.lastOrdered, position);
    }
    if (score + BEST_LINK <= ending.floor) continue;
    score += linkWeight(lattice, path, span, bit);
    if (score <= ending.floor) continue;
    const lastOrdered = position >= 0 ? position : path.lastOrdered;
    const city = span.label === 'city' ? span : path.city;
    ending.offer({ span, before: path, score, bit, seen: path.seen | bit, lastOrdered, city });
  }
}

/** Finds the chain of spans with the highest score, by Viterbi's method with a beam. */
export function search(lattice: Lattice, order: Order, extent: Extent): Labelling {
  const endings = lattice.shapes.map(() => new Ending());
  lattice.spansFrom.forEach((spans, start) => {
    const paths = start === 0 ? [EMPTY] : (endings[start - 1] as Ending).best();
    for (const span of spans) extend(lattice, order, paths, span, endings[span.end - 1] as Ending);
  });

  const whole = (endings.at(-1)?.all() ?? []).map((path) => ({ path, score: path.score + endWeight(path, extent) }));
  const [best, ...others] = whole.sort((a, b) => b.score - a.score);
  if (!best) return { spans: [], rivalCity: undefined };
  const rival = others.find(
    ({ path, score }) => score >= best.score - CITY_MARGIN && path.city && !isSameCity(path, best.path),
  );
  return { spans: spansOf(best.path), rivalCity: rival?.path.city };
}
