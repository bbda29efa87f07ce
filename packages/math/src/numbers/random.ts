import { ZError } from '@zdir/core';
import { type Integer, type SameKind, toBigInt, toKindOf } from './integer.js';

const WORD_VALUES = 2 ** 32;

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

/** Output number `index` of SplitMix64, which spreads a small seed over all the bits. */
function splitMix(seed: bigint, index: bigint): bigint {
  let z = BigInt.asUintN(64, seed + index * 0x9e3779b97f4a7c15n);
  z = BigInt.asUintN(64, (z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
  z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
  return z ^ (z >> 31n);
}

/**
 * Reproducible random numbers: a seed gives the same sequence on every machine and in every release.
 * The generator is Blackman and Vigna's xoshiro128**. It is predictable, so not for secrets.
 *
 * ```ts
 * import { Random } from '@zdir/math';
 *
 * new Random(7).float() === new Random(7).float(); // => true
 * ```
 */
export class Random {
  /** Makes the same sequence again. */
  readonly seed: bigint;
  #a: number;
  #b: number;
  #c: number;
  #d: number;

  /** The low 64 bits of the seed count. With none, the system picks one. */
  constructor(seed: Integer = crypto.getRandomValues(new BigUint64Array(1))[0] as bigint) {
    this.seed = toBigInt(seed, 'seed random numbers');
    const first = splitMix(this.seed, 1n);
    const second = splitMix(this.seed, 2n);
    const low = (bits: bigint): number => Number(BigInt.asIntN(32, bits));
    this.#a = low(first);
    this.#b = low(first >> 32n);
    this.#c = low(second);
    this.#d = low(second >> 32n);
  }

  /** From 0 up to but not including 1, with 53 random bits. */
  float(): number {
    return ((this.#word() >>> 5) * 2 ** 26 + (this.#word() >>> 6)) / 2 ** 53;
  }

  /** From `min` to `max`, both included, each equally likely. */
  integer<T extends Integer>(min: T, max: T): SameKind<T> {
    const action = 'draw a random integer';
    const low = toBigInt(min, action);
    const span = toBigInt(max, action) - low;
    if (span < 0n) throw new ZError('INVALID_ARGUMENT', `Cannot ${action}: the range ${min} to ${max} runs backwards`);
    const bits = span.toString(2).length;
    // A draw past the range is thrown away. Folding it back in would favour the low numbers.
    for (;;) {
      let draw = 0n;
      for (let drawn = 0; drawn < bits; drawn += 32) draw = (draw << 32n) | BigInt(this.#word());
      draw = BigInt.asUintN(bits, draw);
      if (draw <= span) return toKindOf([min, max], low + draw, action);
    }
  }

  /**
   * A copy of the items in a random order, each order equally likely.
   *
   * ```ts
   * import { Random } from '@zdir/math';
   *
   * new Random(7).shuffle([1, 2, 3]).sort(); // => [1, 2, 3]
   * ```
   */
  shuffle<T>(items: Iterable<T>): T[] {
    const list = [...items];
    return this.sample(list, list.length);
  }

  /**
   * Draws `count` of the items, in a random order. Each is drawn at most once, unless `replace` is set.
   *
   * ```ts
   * import { Random } from '@zdir/math';
   *
   * new Random(7).sample(['a'], 2, { replace: true }); // => ['a', 'a']
   * ```
   *
   * @throws `OUT_OF_RANGE` if there are too few items, or `count` is not a whole number from 0.
   */
  sample<T>(items: Iterable<T>, count: number, options: { readonly replace?: boolean } = {}): T[] {
    ZError.checkOptions(options, ['replace']);
    const pool = [...items];
    const most = options.replace && pool.length > 0 ? WORD_VALUES - 1 : pool.length;
    if (!Number.isInteger(count) || count < 0 || count > most) {
      const reason = `the count must be a whole number from 0 to ${most}`;
      throw new ZError('OUT_OF_RANGE', `Cannot draw ${count} of ${pool.length} items: ${reason}`);
    }
    if (options.replace) return Array.from({ length: count }, () => pool[this.#below(pool.length)] as T);
    // The shuffle of Fisher and Yates, stopped once the front is filled.
    for (let i = 0; i < count; i++) {
      const chosen = i + this.#below(pool.length - i);
      const held = pool[i] as T;
      pool[i] = pool[chosen] as T;
      pool[chosen] = held;
    }
    return pool.slice(0, count);
  }

  /** An index below `length`. A word past the last whole multiple of `length` is thrown away, so that none is favoured. */
  #below(length: number): number {
    const limit = WORD_VALUES - (WORD_VALUES % length);
    for (;;) {
      const word = this.#word();
      if (word < limit) return word % length;
    }
  }

  #word(): number {
    const result = Math.imul(rotate(Math.imul(this.#b, 5), 7), 9) >>> 0;
    const shifted = this.#b << 9;
    this.#c ^= this.#a;
    this.#d ^= this.#b;
    this.#b ^= this.#c;
    this.#a ^= this.#d;
    this.#c ^= shifted;
    this.#d = rotate(this.#d, 11);
    return result;
  }
}
