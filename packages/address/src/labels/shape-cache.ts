import type { Shape } from '../tokens/token.js';
import { BITS } from './path.js';
import type { Labelling } from './search.js';
import type { Span } from './span.js';

const SLOTS = 1 << 16;
/** Weights are multiples of a quarter. */
const STEPS_IN_WEIGHT = 4;

/**
 * The labellings of recent shapes of address. A shape is known by two independent hashes of 32 bits, so that finding it
 * builds no key. Each may use one of two slots, and if both are taken it replaces an older shape.
 */
export class ShapeCache {
  readonly #hashes = new Int32Array(SLOTS * 2);
  readonly #labellings = new Array<Labelling | undefined>(SLOTS).fill(undefined);
  #first = 0;
  #second = 0;

  /** Looks for the first `count` shapes with these places among them. `context` is whatever else the labels depend on. */
  find(context: number, shapes: readonly Shape[], count: number, places: readonly Span[]): Labelling | undefined {
    this.#first = count;
    this.#second = places.length;
    this.#mix(context);
    for (let i = 0; i < count; i++) {
      const { is, opens, pauses } = shapes[i] as Shape;
      this.#mix(is.id * 4 + (opens ? 2 : 0) + (pauses ? 1 : 0));
    }
    for (const { label, start, end, weight } of places) {
      this.#mix(BITS[label]);
      this.#mix(start * count + end);
      this.#mix(weight * STEPS_IN_WEIGHT);
    }
    const slot = this.#first & (SLOTS - 1);
    return this.#keptAt(slot) ?? this.#keptAt(slot ^ 1);
  }

  #keptAt(slot: number): Labelling | undefined {
    const isKept = this.#hashes[slot * 2] === this.#first && this.#hashes[slot * 2 + 1] === this.#second;
    return isKept ? this.#labellings[slot] : undefined;
  }

  /** Keeps the labelling of the shape that `find` was last asked for. */
  keep(labelling: Labelling): void {
    const own = this.#first & (SLOTS - 1);
    const slot = this.#labellings[own] && !this.#labellings[own ^ 1] ? own ^ 1 : own;
    this.#hashes[slot * 2] = this.#first;
    this.#hashes[slot * 2 + 1] = this.#second;
    this.#labellings[slot] = labelling;
  }

  /** The multipliers are the two of MurmurHash3's last step. */
  #mix(value: number): void {
    const first = Math.imul(this.#first ^ value, 0x85ebca6b);
    const second = Math.imul(this.#second + value, 0xc2b2ae35);
    this.#first = first ^ (first >>> 13);
    this.#second = second ^ (second >>> 16);
  }
}
