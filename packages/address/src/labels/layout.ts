import { ORDERED_LABELS, type OrderedLabel } from './span.js';

/** The labels of an address in one order, with spaces between them, and the weight of that order. */
export type Layout = readonly [labels: string, weight: number];

export const positionOf = (label: OrderedLabel): number => ORDERED_LABELS.indexOf(label);

/** What it weighs for one part to be the next after another: as much as the best layout that has them in that order. */
export class Order {
  readonly #weights = new Float64Array(ORDERED_LABELS.length ** 2).fill(Number.NEGATIVE_INFINITY);

  constructor(layouts: readonly Layout[]) {
    for (const [labels, weight] of layouts) {
      const positions = (labels.split(' ') as OrderedLabel[]).map(positionOf);
      positions.forEach((first, i) => {
        for (const second of positions.slice(i + 1)) {
          this.#weights[first * ORDERED_LABELS.length + second] = Math.max(weight, this.weigh(first, second));
        }
      });
    }
  }

  /** Takes the positions of two labels in `ORDERED_LABELS`. An order that no layout has weighs minus infinity. */
  weigh(first: number, second: number): number {
    return this.#weights[first * ORDERED_LABELS.length + second] as number;
  }
}
