import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isClose, Matrix, Random, Rational } from '../index.js';

/** Reads `1 2; 3 4`. */
const read = (text, make = Number) =>
  Matrix.from(
    text.split(';').map((row) =>
      row
        .trim()
        .split(' ')
        .map((n) => make(Number(n))),
    ),
  );
const code = (code) => expect.objectContaining({ code });
const near = (a, b) => isClose(a, b, { absolute: 1e-8 });

describe.each([
  ['floats', Number],
  ['bigints', BigInt],
  ['Rationals', (n) => Rational.of(n)],
])('%s', (_, n) => {
  const m = (text) => read(text, n);
  const same = (matrix, text) => expect(matrix.toArray()).toEqual(m(text).toArray());

  test('constructors, elements and parts', () => {
    same(Matrix.of({ rows: 2, columns: 2, values: [n(1), n(2), n(3)], fill: n(9) }), '1 2; 3 9');
    const a = m('1 2 3; 4 5 6');
    same(a.extract(2, 2, { left: 1 }), '2 3; 5 6');
    same(a.clone().update(m('7 8'), { top: 1, left: 1 }).put(0, 0, n(0)), '0 2 3; 4 7 8');
    same(a.transpose(), '1 4; 2 5; 3 6');
    expect([a.rows, a.columns, a.get(1, 0), a.values[2]]).toEqual([2, 3, n(4), n(3)]);
    same(a.fill(n(1)), '1 1 1; 1 1 1');
  });

  test('arithmetic', () => {
    const a = m('2 -4; 0 6');
    same(a.add(n(1)).subtract(a).multiply(n(6)).divide(n(3)), '2 2; 2 2');
    same(a.multiplyElements(a).divideElements(m('1 2; 3 4')), '4 8; 0 9');
    same(a.negate(), '-2 4; 0 -6');
    same(a.abs(), '2 4; 0 6');
    same(a.sign(), '1 -1; 0 1');
    a.addInPlace(a).subtractInPlace(n(2)).divideInPlace(n(2)).multiplyInPlace(n(-1)).multiplyInPlace(m('1; 1'));
    same(a, '4; -4');
  });

  test('vectors', () => {
    const v = Matrix.vector([1, 2, 3, 4].map((x) => n(x)));
    expect([v.x, v.y, v.z, v.t, v.dot(v.transpose()), m('1 2').cross2d(m('3; 4'))]).toEqual(
      [1, 2, 3, 4, 30, -2].map((x) => n(x)),
    );
    same(m('1 2 3').cross3d(m('4 5 6')), '-3; 6; -3');
  });

  test('determinant, inverse and solve', () => {
    expect(['14 2; 10 0', '0 1; 1 0', '1 2 3; 4 5 6; 7 8 9'].map((text) => m(text).determinant())).toEqual([
      n(-20),
      n(-1),
      n(0),
    ]);
    same(m('1 0 0; 0 -1 1; 0 0 1').inverse(), '1 0 0; 0 -1 1; 0 0 1');
    same(m('0 2; 4 1').solve(m('6; 11')), '2; 3');
    for (const text of ['1 2 3; 4 5 6; 7 8 9', '0 0; 0 0'])
      expect(() => m(text).inverse()).toThrow(code('SINGULAR_MATRIX'));
  });
});

test('a shape error names both shapes', () => {
  const [a, b] = [read('1 2 3; 4 5 6'), read('1 2 3 4')];
  for (const method of [
    'add',
    'subtract',
    'multiply',
    'multiplyElements',
    'dot',
    'cross2d',
    'cross3d',
    'solve',
    'update',
  ]) {
    expect(() => a[method](b)).toThrow(/2x3.*1x4|1x4.*2x3/);
  }
  for (const misuse of [
    () => a.determinant(),
    () => a.inverse(),
    () => a.x,
    () => a.extract(3, 1),
    () => Matrix.from([[1], [1, 2]]),
    () => Matrix.from([1, 2]),
  ]) {
    expect(misuse).toThrow(code('SHAPE_MISMATCH'));
  }
  for (const place of [
    [2, 0],
    [0, 3],
    [-1, 0],
    [0.5, 0],
  ])
    expect(() => a.get(...place)).toThrow(code('OUT_OF_RANGE'));
});

test('types do not mix, and a failed change leaves the matrix whole', () => {
  const whole = read('4 3', BigInt);
  for (const misuse of [
    () => Matrix.from([[1, '2']]),
    () => whole.add(1),
    () => whole.add(read('1 2')),
    () => whole.dot([1n, 2n]),
    () => whole.divideInPlace(2n),
  ]) {
    expect(misuse).toThrow(code('INVALID_ARGUMENT'));
  }
  expect(JSON.stringify(whole)).toBe('[["4","3"]]');
  expect(() => read('2 0; 0 1', BigInt).inverse()).toThrow('use Rational');
});

test('equality and printing', () => {
  const a = Matrix.from([
    [0.1 + 0.2, -10],
    [100, 1],
  ]);
  expect([
    a.equals(read('0.3 -10; 100 1')),
    a.equals(read('0.3 -10; 100 1'), isClose),
    read('1 2').equals(read('1; 2')),
  ]).toEqual([false, true, false]);
  expect(a.toString((x) => x.toFixed(1))).toBe('  0.3 -10.0\n100.0   1.0');
});

test("a user's own type: integers modulo 7", () => {
  const mod = (x) => ((x % 7) + 7) % 7;
  const arithmetic = {
    zero: 0,
    one: 1,
    add: (a, b) => mod(a + b),
    subtract: (a, b) => mod(a - b),
    multiply: (a, b) => mod(a * b),
    divide: (a, b) => mod(a * b ** 5),
    equals: Object.is,
  };
  const a = Matrix.from(
    [
      [0, 3],
      [5, 4],
    ],
    { arithmetic },
  );
  expect([a.determinant(), a.multiply(a.inverse()).equals(Matrix.identity(2, { arithmetic }))]).toEqual([6, true]);
  expect(() => a.abs()).toThrow('no compare');
});

describe('floats at size', () => {
  const randomOf = (rows, columns, random, draw = () => random.float() - 0.5) => Matrix.of({ rows, columns }).map(draw);

  test.each([0, 1, 7, 9, 17, 50, 131])('LU inverts %i rows, and agrees with the exact determinant', (size) => {
    const random = new Random(size);
    const a = randomOf(size, size, random);
    expect(a.multiply(a.inverse()).equals(Matrix.identity(size), near)).toBe(true);
    if (size > 50) return;
    const whole = a.map((x) => Math.round(x * 20));
    const exact = Number(Matrix.from(whole.toArray().map((row) => row.map(BigInt))).determinant());
    expect(isClose(whole.divide(4).determinant() * 4 ** size, exact, { relative: 1e-11 })).toBe(true);
  });

  test('a product of lower rank is found singular', () => {
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 24 }), fc.nat(), (size, seed) => {
        const random = new Random(seed);
        const draw = () => random.integer(-9, 9);
        const flat = randomOf(size, size - 1, random, draw).multiply(randomOf(size - 1, size, random, draw));
        expect(() => flat.inverse()).toThrow(code('SINGULAR_MATRIX'));
      }),
      { numRuns: 500 },
    );
  });

  test('units do not make a matrix singular or its determinant overflow', () => {
    expect(read('1e-200 0; 0 1e200').inverse().equals(read('1e200 0; 0 1e-200'), isClose)).toBe(true);
    expect(read('1 1e30; 0 1').inverse().toArray()).toEqual([
      [1, -1e30],
      [0, 1],
    ]);
    expect(read('1e300 0 0 0; 0 1e300 0 0; 0 0 1e-300 0; 0 0 0 1e-300').determinant()).toBeCloseTo(1, 12);
  });

  test('NaN is never hidden', () => {
    expect([read('0 1; NaN 1').determinant(), read('NaN 0').sign().x]).toEqual([NaN, NaN]);
    expect(() => read('NaN 0; 0 1').inverse()).toThrow('holds NaN');
  });
});
