import { expect, test } from 'vitest';
import { correlation, covariance, rSquared } from '../index.js';

const xs = [1, 2, 3, 4];
const ys = [1, 3, 2, 4];

test('known answers', () => {
  expect([covariance(xs, ys), covariance(xs, ys, { population: true })]).toEqual([4 / 3, 1]);
  expect(rSquared(xs, ys)).toBeCloseTo(0.64, 15);
  expect(rSquared(xs, ys, (x) => x)).toBeCloseTo(0.6, 15);
});

test.each([(x) => x + 1e12, (x) => x * 1e300, (x) => x * 1e100, (x) => x * 1e-100, (x) => x * 1e-300])(
  'the correlation survives %s',
  (change) => {
    expect(correlation(xs.map(change), ys.map(change))).toBeCloseTo(0.8, 14);
  },
);

test('what has no answer is refused', () => {
  expect(() => correlation([0.1, 0.1, 0.1], [1, 2, 3])).toThrow('all the x values are the same');
  expect(() => covariance(xs, [1, 2])).toThrow('4 x values and 2 y values');
  expect(() => rSquared(xs, ys, () => undefined)).toThrow("the model's answers");
});
