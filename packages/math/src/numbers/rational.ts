import { ZError } from '@zdir/core';
import { ascending, euclid, type Integer, magnitude, toBigInt } from './integer.js';

const bitLength = (n: bigint): number => magnitude(n).toString(2).length;

/**
 * An exact fraction, immutable and in lowest terms.
 *
 * ```ts
 * import { Rational } from '@zdir/math';
 *
 * Rational.of(1, 3).add(Rational.of(1, 6)).toString(); // => '1/2'
 * ```
 */
export class Rational {
  readonly numerator: bigint;
  /** Always positive. */
  readonly denominator: bigint;

  private constructor(numerator: bigint, denominator: bigint) {
    if (denominator === 0n) throw new ZError('INVALID_ARGUMENT', 'Cannot divide: the divisor is 0');
    const common = euclid(numerator, denominator) * (denominator < 0n ? -1n : 1n);
    this.numerator = numerator / common;
    this.denominator = denominator / common;
    Object.freeze(this);
  }

  static of(numerator: Integer, denominator: Integer = 1n): Rational {
    return new Rational(toBigInt(numerator, 'make a fraction'), toBigInt(denominator, 'make a fraction'));
  }

  static compare(a: Rational, b: Rational): -1 | 0 | 1 {
    return ascending(a.numerator * b.denominator, b.numerator * a.denominator);
  }

  add({ numerator, denominator }: Rational): Rational {
    return new Rational(this.numerator * denominator + numerator * this.denominator, this.denominator * denominator);
  }

  subtract({ numerator, denominator }: Rational): Rational {
    return new Rational(this.numerator * denominator - numerator * this.denominator, this.denominator * denominator);
  }

  multiply({ numerator, denominator }: Rational): Rational {
    return new Rational(this.numerator * numerator, this.denominator * denominator);
  }

  divide({ numerator, denominator }: Rational): Rational {
    return new Rational(this.numerator * denominator, this.denominator * numerator);
  }

  equals(other: Rational): boolean {
    return this.numerator === other.numerator && this.denominator === other.denominator;
  }

  /** The nearest number, also when both parts are too large to be numbers themselves. */
  toNumber(): number {
    const shift = 128 + bitLength(this.denominator) - bitLength(this.numerator);
    const scaled = Number((this.numerator << BigInt(shift)) / this.denominator);
    return scaled * 2 ** -(shift >> 1) * 2 ** ((shift >> 1) - shift);
  }

  /** `-3/4`, or `5` for a whole number. */
  toString(): string {
    return this.denominator === 1n ? String(this.numerator) : `${this.numerator}/${this.denominator}`;
  }

  toJSON(): string {
    return this.toString();
  }

  /**
   * Makes `<` and `>` compare the values, as their nearest numbers; `Rational.compare` is exact beyond those.
   * Joining to a string gives `toString`.
   */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === 'number' ? this.toNumber() : this.toString();
  }

  /** What `console.log` shows. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Rational ${this.toString()}`;
  }
}
