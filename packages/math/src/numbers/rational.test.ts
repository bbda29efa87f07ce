import { expect, test } from 'vitest';
import { Rational } from '../index.js';

test('< compares values, and joining gives text', () => {
  const half = Rational.of(1, 2);
  expect([Rational.of(1, 3) < half, Rational.of(9) < Rational.of(10), Rational.of(-1) < Rational.of(-2)]).toEqual([
    true,
    true,
    false,
  ]);
  expect([`${half}`, ''.concat(half), half + String('!')]).toEqual(['1/2', '1/2', '1/2!']);
});
