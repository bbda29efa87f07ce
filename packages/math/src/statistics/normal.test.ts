import { expect, test } from 'vitest';
import { cumulativeNormal, inverseNormal } from '../index.js';

test('the inverse undoes the curve, from the centre to the far tail', () => {
  for (let z = -0.01; z > -37; z -= 0.037) expect(inverseNormal(cumulativeNormal(z)) / z).toBeCloseTo(1, 13);
});

test('known answers, the ends, and other curves', () => {
  expect(inverseNormal(0.975)).toBeCloseTo(1.959963984540054, 14);
  expect(inverseNormal(Number.MIN_VALUE)).toBeCloseTo(-38.4674, 4);
  expect([0, 0.5, 1].map((p) => inverseNormal(p))).toEqual([-Infinity, 0, Infinity]);
  expect(inverseNormal(cumulativeNormal(1), { mean: 100, standardDeviation: 15 })).toBeCloseTo(115, 12);
  expect(() => inverseNormal(1.1)).toThrow('from 0 to 1');
});
