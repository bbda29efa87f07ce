import { expect, test } from 'vitest';
import { median, mode, quantile, Random } from '../index.js';

test('quantiles interpolate as type 7 does, and leave the input alone', () => {
  const values = [40, 10, 100, 20, 30];
  expect(quantile(values, [0, 0.125, 0.5, 0.875, 1])).toEqual([10, 15, 30, 70, 100]);
  expect(values[0]).toBe(40);
  expect([median([5]), median(new Set([1, 2])), median([-1.7e308, 1.7e308])]).toEqual([5, 1.5, 0]);
});

test('every rank is found, with ties too', () => {
  const random = new Random(5);
  for (let round = 0; round < 200; round++) {
    const values = Array.from({ length: 65 }, () => random.integer(0, round));
    const sorted = values.toSorted((a, b) => a - b);
    expect(sorted.map((_, rank) => quantile(values, rank / 64))).toEqual(sorted);
  }
});

test('the mode is the smallest of the most frequent', () => {
  expect([mode([9, 2, 9]), mode([10, 9, 10, 9]), mode([0, -0, 1, 1, 0])]).toEqual([9, 9, 0]);
});

test.each([() => median([]), () => mode([Number.NaN]), () => quantile([1], 50), () => quantile([1], '1')])(
  '%s is refused',
  (work) => {
    expect(work).toThrow(/^Cannot find/);
  },
);
