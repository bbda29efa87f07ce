import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  cumulativeNormal,
  linearRegression,
  mean,
  normalDensity,
  Rational,
  standardDeviation,
  sum,
  variance,
} from '../index.js';

const relativeError = (actual, exact) => Math.abs(actual - exact) / Math.abs(exact || 1);

test('sums lose nothing to rounding', () => {
  expect([sum(Array(10).fill(0.1)), sum([1, 1e100, 1, -1e100]), sum([]), sum(new Set([1n, 2n ** 64n]))]).toEqual([
    1,
    2,
    0,
    2n ** 64n + 1n,
  ]);
});

test('known answers, far from zero and at the ends of the range', () => {
  expect(variance([4, 7, 13, 16].map((x) => x + 1e9))).toBe(30);
  expect(standardDeviation([2, 4, 4, 4, 5, 5, 7, 9], { population: true })).toBe(2);
  expect([mean([0.1, 0.1, 0.1]), standardDeviation([0.1, 0.1, 0.1]), mean([1.5e308, 0.5e308])]).toEqual([
    0.1, 0, 1e308,
  ]);
  for (const unit of [2 ** 700, 2 ** -700]) expect(standardDeviation([unit, 2 * unit, 3 * unit])).toBe(unit);
  expect(linearRegression([1e9, 1e9 + 1, 1e9 + 2], [1, 3, 5])).toEqual({ slope: 2, intercept: 1 - 2e9 });
});

test('agree with exact arithmetic, whatever the offset', () => {
  const points = fc.uniqueArray(fc.tuple(fc.nat(1000), fc.nat(1000)), { minLength: 2, selector: ([x]) => x });
  fc.assert(
    fc.property(points, fc.constantFrom(0, 1e6, 1e15), (pairs, offset) => {
      const [xs, ys] = [0, 1].map((axis) => pairs.map((pair) => pair[axis] + offset));
      const n = BigInt(xs.length);
      const total = (values) => sum(values.map(BigInt));
      const spread = (a, b) => n * total(a.map((x, i) => BigInt(x) * BigInt(b[i]))) - total(a) * total(b);
      expect(relativeError(mean(xs), Rational.of(total(xs), n).toNumber())).toBeLessThan(3e-16);
      expect(relativeError(variance(xs), Rational.of(spread(xs, xs), n * (n - 1n)).toNumber())).toBeLessThan(1e-15);
      expect(
        relativeError(linearRegression(xs, ys).slope, Rational.of(spread(xs, ys), spread(xs, xs)).toNumber()),
      ).toBeLessThan(1e-12);
    }),
  );
});

test.each([
  [() => mean([]), 'at least 1 value, and got 0'],
  [() => standardDeviation([1]), 'at least 2 values'],
  [() => mean([1, '2']), 'index 1 is not a finite number'],
  [() => sum([1, Number.NaN]), 'index 1'],
  [() => variance([1e300, -1e300]), 'too large'],
  [() => linearRegression([1, 2], [1, 2, 3]), '2 x values and 3 y values'],
  [() => linearRegression([0.1, 0.1, 0.1], [1, 2, 3]), 'all the x values are the same'],
  [() => cumulativeNormal(0, { standardDeviation: 0 }), 'above 0'],
])('bad input is an error, never NaN (%#)', (call, message) => expect(call).toThrow(message));

/** The integral of exp(-t²/2) from 0 to x, by its alternating series in 2,600-bit fixed point. */
function area(x) {
  const exact = BigInt(x * 2 ** 60);
  let total = 0n;
  for (let n = 0n, term = exact << 2540n; term !== 0n; n++, term = (-term * exact * exact) / ((2n * n) << 120n)) {
    total += term / (2n * n + 1n);
  }
  return total;
}

test('the cumulative normal is within 2e-14 of a many-digit reference, into the far tail', () => {
  const half = area(41);
  for (let x = -37.4; x < 8; x += Math.abs(x) < 3 ? 0.0371 : 0.713) {
    const exact = Rational.of(half + area(x), 2n * half).toNumber();
    expect(relativeError(cumulativeNormal(x), exact), `at ${x}`).toBeLessThan(2e-14);
  }
  expect([-Infinity, 0, Infinity].map((x) => cumulativeNormal(x))).toEqual([0, 0.5, 1]);
});

test('any mean and deviation', () => {
  expect(cumulativeNormal(130, { mean: 100, standardDeviation: 15 })).toBe(cumulativeNormal(2));
  expect(normalDensity(3, { mean: 1, standardDeviation: 2 })).toBeCloseTo(Math.exp(-0.5) / Math.sqrt(8 * Math.PI), 15);
});
