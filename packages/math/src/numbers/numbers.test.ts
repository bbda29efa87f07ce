import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as m from '../index.js';

const code = (code) => expect.objectContaining({ code });

test('digits', () => {
  expect([0, 1, 2, 3].map((position) => m.digitAt(-512, position))).toEqual([2, 1, 5, 0]);
  expect([m.digitCount(0), m.digitCount(20, { base: 2 }), m.digitCount(999_999_999_999_999)]).toEqual([1, 5, 15]);
  expect(() => m.digitCount(20, 2)).toThrow('{ base }');
  fc.assert(
    fc.property(fc.bigInt({ min: 0n }), fc.integer({ min: 2, max: 70 }), (n, base) => {
      expect(m.digits(n, { base }).reduce((all, digit) => all * BigInt(base) + BigInt(digit), 0n)).toBe(n);
    }),
  );
});

test('integer arithmetic keeps the kind, and never rounds', () => {
  expect([m.gcd([12, -18, 0]), m.lcm([400, 500]), m.lcm([0, 0, 3]), m.lcm([13n, 7n])]).toEqual([6, 2000, 0, 91n]);
  expect([m.sumRange(4, 8), m.sumRange(-3, 5), m.integerPower(3, 33), m.integerPower(-1, 2 ** 52 + 1)]).toEqual([
    30, 9, 5559060566555523, -1,
  ]);
  expect([m.integerPower(0, 0), m.integerPower(0, 4), m.integerPower(2n, 64)]).toEqual([1, 0, 18446744073709551616n]);
  for (const overflow of [
    () => m.lcm([2 ** 30, 2 ** 30 - 1]),
    () => m.sumRange(1, 2 ** 40),
    () => m.integerPower(2, 53),
    () => m.integerPower(2, 1e15),
    () => m.roundUp(Number.MAX_SAFE_INTEGER, 10),
    () => m.sum([Number.MAX_SAFE_INTEGER, 2]),
    () => m.isPrime(2 ** 53),
  ]) {
    expect(overflow).toThrow(code('OUT_OF_RANGE'));
  }
  for (const bad of [() => m.gcd([]), () => m.gcd(4, 6), () => m.lcm([1.5]), () => m.sumRange(2, 1)]) {
    expect(bad).toThrow(code('INVALID_ARGUMENT'));
  }
  expect(() => m.integerPower(3n, 10n ** 12n)).toThrow(code('LIMIT_EXCEEDED'));
});

describe('primes', () => {
  test('agree with a sieve', () => {
    const least = new Int32Array(30_000);
    for (let p = 2; p < least.length; p++) if (!least[p]) for (let n = p; n < least.length; n += p) least[n] ||= p;
    const wrong = [...least.keys()].filter(
      (n) => n > 1 && (m.isPrime(n) !== (least[n] === n) || m.primeFactors(n)[0] !== least[n]),
    );
    expect(wrong).toEqual([]);
    expect([-7, 0, 1].some(m.isPrime)).toBe(false);
  });

  test('are not fooled by strong pseudoprimes', () => {
    expect([2047, 3215031751, 341550071728321, 3825123056546413051n, 2n ** 64n].some(m.isPrime)).toBe(false);
    expect([2 ** 53 - 111, 2n ** 61n - 1n, 2n ** 64n - 59n].every(m.isPrime)).toBe(true);
    expect(() => m.isPrime(2n ** 64n + 13n)).toThrow('2^64');
  });

  test('factors and divisors', () => {
    expect([m.primeFactors(1), m.primeFactors(10), m.divisors(10), m.divisors(36n).length]).toEqual([
      [],
      [2, 5],
      [1, 2, 5, 10],
      9,
    ]);
    expect(m.primeFactors(94906249 ** 2)).toEqual([94906249, 94906249]);
    expect(m.primeFactors(4294967291n * 4294967279n)).toEqual([4294967279n, 4294967291n]);
    expect(() => m.divisors(0)).toThrow(code('OUT_OF_RANGE'));
    fc.assert(
      fc.property(fc.maxSafeNat(), fc.integer({ min: 1, max: 5000 }), (large, small) => {
        const factors = m.primeFactors(large || 1);
        expect([factors.every(m.isPrime), factors.reduce((a, b) => a * b, 1)]).toEqual([true, large || 1]);
        expect(m.divisors(small)).toEqual([...Array(small + 1).keys()].filter((d) => small % d === 0));
      }),
    );
  });
});

test.each([
  [0.89, 0.1, 0.8, 0.9],
  [0.3, 0.1, 0.3, 0.3],
  [0.1 + 0.2, 0.1, 0.3, 0.3],
  [1.1, 0.01, 1.1, 1.1],
  [-66.29, 2.5, -67.5, -65],
  [-0.05, 0.1, -0.1, 0],
  [1e15 + 0.5, 1, 1e15, 1e15 + 1],
  [1e-300, 0.25, 0, 0.25],
  [401, 100, 400, 500],
  [-10n, 3n, -12n, -9n],
])('%s in steps of %s goes down to %s and up to %s', (value, step, down, up) => {
  expect([m.roundDown(value, step), m.roundUp(value, step)]).toEqual([down, up]);
});

test('closeness', () => {
  expect([
    m.isClose(0.1 + 0.2, 0.3),
    m.isClose(50.0001, 49.9987291, { absolute: 0.01 }),
    m.isClose(Infinity, Infinity),
  ]).not.toContain(false);
  expect([
    m.isClose(1e-12, 0),
    m.isClose(1e12, 1e12 + 1, { absolute: 0.5 }),
    m.isClose(1, Infinity),
    m.isClose(NaN, NaN),
  ]).not.toContain(true);
  expect(() => m.isClose(1, 2, 0.1)).toThrow('{ absolute }');
});

test('Roman numerals round-trip, and only in the standard spelling', () => {
  expect([m.formatRoman(1994), m.formatRoman(10_000n)]).toEqual(['MCMXCIV', 'MMMMMMMMMM']);
  for (let n = 1; n <= 10_000; n++) expect(m.parseRoman(m.formatRoman(n).toLowerCase())).toBe(n);
  for (const text of ['', 'IIII', 'IC', 'VX', 'XIIX', 'MMMMMMMMMMI', 'ı', 'X I', 'M'.repeat(1e6)]) {
    expect(() => m.parseRoman(text)).toThrow(code('INVALID_FORMAT'));
  }
  for (const n of [0, 10_001, 1.5]) expect(() => m.formatRoman(n)).toThrow(code('OUT_OF_RANGE'));
});

describe('Random', () => {
  const words = (random) => Array.from({ length: 3 }, () => random.integer(0, 2 ** 32 - 1));

  test('a seed gives its sequence for good', () => {
    expect(words(new m.Random(0))).toEqual([3737715805, 2584255861, 2876756834]);
    const random = new m.Random();
    expect(words(random)).toEqual(words(new m.Random(random.seed)));
    expect(words(new m.Random())).not.toEqual(words(new m.Random()));
  });

  test.each([3, 3 * 2 ** 30, 3n * 2n ** 70n])('the thirds of a range of %s are equally likely', (size) => {
    const random = new m.Random(7);
    const counts = [0, 0, 0];
    for (let i = 0; i < 30_000; i++)
      counts[Number((BigInt(random.integer(0, BigInt(size) - 1n)) * 3n) / BigInt(size))]++;
    for (const count of counts) expect(Math.abs(count - 10_000)).toBeLessThan(300);
  });

  test('floats are uniform', () => {
    const random = new m.Random(1);
    const values = Array.from({ length: 50_000 }, () => random.float());
    expect([m.mean(values), m.variance(values)]).toEqual([expect.closeTo(0.5, 2), expect.closeTo(1 / 12, 2)]);
  });
});

test('Rational', () => {
  const { of } = m.Rational;
  expect(String(of(1, 3).add(of(1, 6)).multiply(of(3, -2)))).toBe('-3/4');
  expect([of(0, -5).toNumber(), of(-1, 3).toNumber(), of(10n ** 400n + 1n, 10n ** 399n).toNumber()]).toEqual([
    0,
    -1 / 3,
    10,
  ]);
  expect(() => of(1).divide(of(0))).toThrow('the divisor is 0');
});
