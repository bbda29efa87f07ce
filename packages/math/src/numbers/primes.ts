import { ZError } from '@zdir/core';
import { ascending, euclid, type Integer, magnitude, type SameKind, toBigInt, toKindOf } from './integer.js';

/** Miller-Rabin with the first twelve primes as bases makes no mistake up to 2^64, and well past it. */
const BASES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];
const LIMIT = 18_446_744_073_709_551_616n;

function withinLimit(value: Integer, action: string): bigint {
  const n = toBigInt(value, action);
  if (n > LIMIT) throw new ZError('OUT_OF_RANGE', `Cannot ${action}: the answer is exact only up to 2^64`);
  return n;
}

function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (let square = base, rest = exponent; rest > 0n; rest >>= 1n, square = (square * square) % modulus) {
    if (rest & 1n) result = (result * square) % modulus;
  }
  return result;
}

function millerRabin(n: bigint): boolean {
  const small = BASES.find((prime) => n % prime === 0n);
  if (n < 41n * 41n || small) return n > 1n && (small ?? n) === n;
  let odd = n - 1n;
  while (odd % 2n === 0n) odd >>= 1n;
  return BASES.every((base) => {
    let x = powerModulo(base, odd, n);
    if (x === 1n) return true;
    for (let exponent = odd; exponent < n - 1n; exponent <<= 1n, x = (x * x) % n) if (x === n - 1n) return true;
    return false;
  });
}

/**
 * Exact, up to 2^64. Numbers below 2 are not prime.
 *
 * ```ts
 * import { isPrime } from '@zdir/math';
 *
 * isPrime(97); // => true
 * ```
 *
 * @throws `OUT_OF_RANGE` past 2^64, and `INVALID_ARGUMENT` for a number that is not whole.
 */
export function isPrime(value: Integer): boolean {
  return millerRabin(withinLimit(value, `test whether ${value} is prime`));
}

/** A proper divisor of a composite, by Pollard's rho with Brent's cycle search and one gcd for many steps. */
function findDivisor(n: bigint): bigint {
  for (let shift = 1n; ; shift++) {
    let anchor = 2n;
    let walker = 2n;
    let product = 1n;
    let found = 1n;
    for (let step = 1; found === 1n; step++) {
      walker = (walker * walker + shift) % n;
      product = (product * magnitude(walker - anchor)) % n;
      if (step < 64 || step % 32 === 0) found = euclid(product, n);
      if ((step & (step - 1)) === 0) anchor = walker;
    }
    if (found !== n) return found;
  }
}

function split(n: bigint): bigint[] {
  if (n === 1n) return [];
  if (millerRabin(n)) return [n];
  const divisor = BASES.find((prime) => n % prime === 0n) ?? findDivisor(n);
  return [...split(divisor), ...split(n / divisor)];
}

function factorize(value: Integer): bigint[] {
  const n = withinLimit(value, `factor ${value}`);
  if (n < 1n) throw new ZError('OUT_OF_RANGE', `Cannot factor ${value}: it must be 1 or more`);
  return split(n).sort(ascending);
}

/**
 * In rising order, with repeats: 12 gives 2, 2, 3. For 1 to 2^64.
 *
 * ```ts
 * import { primeFactors } from '@zdir/math';
 *
 * primeFactors(90); // => [2, 3, 3, 5]
 * ```
 *
 * @throws `OUT_OF_RANGE` outside that range, and `INVALID_ARGUMENT` for a number that is not whole.
 */
export function primeFactors<T extends Integer>(value: T): SameKind<T>[] {
  return factorize(value).map((factor) => toKindOf([value], factor, 'factor'));
}

/**
 * In rising order, from 1 to the value itself. For 1 to 2^64.
 *
 * ```ts
 * import { divisors } from '@zdir/math';
 *
 * divisors(12); // => [1, 2, 3, 4, 6, 12]
 * divisors(0); // throws OUT_OF_RANGE
 * ```
 *
 * @throws `OUT_OF_RANGE` for any other value.
 */
export function divisors<T extends Integer>(value: T): SameKind<T>[] {
  let all = [1n];
  let newest = all;
  for (const [index, prime] of factorize(value).entries()) {
    // A repeated prime multiplies only the divisors that hold its highest power so far.
    newest = (index > 0 && (newest[0] as bigint) % prime === 0n ? newest : all).map((divisor) => divisor * prime);
    all = all.concat(newest);
  }
  return all.sort(ascending).map((divisor) => toKindOf([value], divisor, 'factor'));
}
