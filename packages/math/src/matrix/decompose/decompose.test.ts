import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { Matrix, Random, Rational } from '../../index.js';
import { diagonalize } from './band.js';

const random = new Random(23);
const make = (rows, columns, element) => Matrix.of({ rows, columns }).map((_, i, j) => element(i, j));
const noise = (rows, columns) => make(rows, columns, () => random.float() - 0.5);
const scaleColumns = (a, factors) => a.map((value, _, j) => value * factors[j]);
const code = (name) => expect.objectContaining({ code: name });

function expectNear(actual, expected, tolerance = 1e-13) {
  expect(actual.subtract(expected).norm()).toBeLessThanOrEqual(tolerance * expected.norm());
}
const expectOrthonormal = (q) => expectNear(q.transpose().multiply(q), Matrix.identity(q.columns));

function expectQr(a) {
  const { q, r } = a.qr();
  expectOrthonormal(q);
  expectNear(q.multiply(r), a);
  expect(r.equals(r.map((value, i, j) => (i > j ? 0 : value)))).toBe(true);
  expect(r.diagonal().every((value) => value >= 0)).toBe(true);
}

function expectSvd(a) {
  const { u, s, v } = a.svd();
  expectOrthonormal(u);
  expectOrthonormal(v);
  expectNear(scaleColumns(u, s).multiply(v.transpose()), a);
  expect(s).toEqual(s.map(Math.abs).sort((x, y) => y - x));
  expect([s.length, s[0] ?? 0]).toEqual([Math.min(a.rows, a.columns), a.norm(2)]);
}

function expectEigen(a) {
  const { values, vectors } = a.symmetricEigen();
  expectOrthonormal(vectors);
  expectNear(scaleColumns(vectors, values).multiply(vectors.transpose()), a);
  expect(values).toEqual(values.toSorted((x, y) => x - y));
}

const KINDS = {
  random: noise,
  hilbert: (m, n) => make(m, n, (i, j) => 1 / (i + j + 1)),
  'rank 2': (m, n) => noise(m, 2).multiply(noise(2, n)),
  ones: (m, n) => make(m, n, () => 1),
  zeros: (m, n) => make(m, n, () => 0),
  shift: (m, n) => make(m, n, (i, j) => Number(j === i + 1)),
  falling: (m, n) => make(m, n, (i, j) => random.float() * 10 ** (-2 * (i + j))),
  rising: (m, n) => make(m, n, (i, j) => random.float() * 2 ** (i + j)),
  'close pairs': (m, n) => make(m, n, (i, j) => (i === j ? Math.abs(i - (m >> 1)) : Number(Math.abs(i - j) === 1))),
  huge: (m, n) => noise(m, n).multiply(1e300),
  tiny: (m, n) => noise(m, n).multiply(1e-290),
};

describe.each(Object.entries(KINDS))('%s', (_name, matrixOf) => {
  test.each([
    [0, 0],
    [0, 3],
    [1, 1],
    [1, 5],
    [5, 1],
    [3, 3],
    [33, 33],
    [70, 37],
    [37, 70],
    [67, 67],
  ])('%i by %i is rebuilt from orthonormal factors', (m, n) => {
    const a = matrixOf(m, n);
    const before = a.clone();
    expectQr(a);
    expectSvd(a);
    if (m === n) expectEigen(a.add(a.transpose()));
    expect(a.equals(before)).toBe(true);
  });
});

test('small matrices of whole numbers decompose, and their float rank is the exact one', () => {
  for (let round = 0; round < 500; round++) {
    const a = make(random.integer(1, 6), random.integer(1, 6), () => random.integer(-1, 1) * random.integer(0, 2));
    expectSvd(a);
    expectEigen(a.multiply(a.transpose()));
    const rank = Matrix.from(a.toArray().map((row) => row.map(BigInt))).rank();
    expect(a.rank()).toBe(rank);
    const b = noise(a.rows, 1);
    if (rank < a.columns) expect(() => a.leastSquares(b)).toThrow(code('SINGULAR_MATRIX'));
    else expect(a.leastSquares(b).subtract(a.pseudoInverse().multiply(b)).norm()).toBeLessThan(1e-10);
  }
});

test.each([0, 1, 7, 9, 65, 150])('Cholesky of size %i', (size) => {
  const root = noise(size, size);
  const a = root.multiply(root.transpose()).add(Matrix.identity(size).multiply(1e-9));
  const lower = a.cholesky();
  expectNear(lower.multiply(lower.transpose()), a);
  expect(lower.equals(lower.map((value, i, j) => (j > i ? 0 : value)))).toBe(true);
});

test('least squares recovers 1 + x + ... + x^5 on 0 to 20 to 8 digits', () => {
  const powers = make(21, 6, (x, power) => x ** power);
  const ones = make(6, 1, () => 1);
  expect(powers.leastSquares(powers.multiply(ones)).subtract(ones).norm('max')).toBeLessThan(1e-8);
});

test('the residual of least squares is at right angles to the columns, whatever their units', () => {
  const a = noise(90, 40);
  const b = noise(90, 5);
  const x = a.leastSquares(b);
  expect(a.transpose().multiply(a.multiply(x).subtract(b)).norm()).toBeLessThan(1e-12);
  const units = Array.from({ length: 40 }, (_, j) => 10 ** (5 * j - 100));
  expectNear(scaleColumns(scaleColumns(a, units).leastSquares(b).transpose(), units).transpose(), x);
});

test.each([
  [40, 25, 25],
  [25, 40, 7],
  [50, 50, 49],
])('%i by %i of rank %i meets the four conditions of Penrose', (m, n, rank) => {
  const a = noise(m, rank).multiply(noise(rank, n));
  const inverse = a.pseudoInverse();
  expect(a.rank()).toBe(rank);
  expectNear(a.multiply(inverse).multiply(a), a, 1e-10);
  expectNear(inverse.multiply(a).multiply(inverse), inverse, 1e-10);
  for (const square of [a.multiply(inverse), inverse.multiply(a)]) expectNear(square.transpose(), square, 1e-10);
});

const small = Matrix.from([
  [1, -2],
  [-3, 4],
]);

test('rows, columns, the trace and the norms', () => {
  expect([small.row(1), small.column(1), small.trace()]).toEqual([[-3, 4], [-2, 4], 5]);
  expect([undefined, 'max', 1, 'infinity'].map((kind) => small.norm(kind))).toEqual([Math.sqrt(30), 4, 6, 7]);
  expect(small.norm(2)).toBeCloseTo(Math.sqrt(15 + Math.sqrt(221)), 13);
  expect(small.rank({ tolerance: 1 })).toBe(1);
});

test.each([
  [() => small.row(2), 'Cannot reach row 2'],
  [() => small.column(-1), 'Cannot reach column -1'],
  [() => small.norm('nuclear'), 'the kinds are'],
  [() => small.rank({ tol: 1 }), '"tol"'],
  [() => small.pseudoInverse({ tolerance: -1 }), 'a number from 0'],
  [() => small.cholesky(), 'must be symmetric'],
  [() => small.symmetricEigen(), 'must be symmetric'],
  [() => small.leastSquares(noise(3, 1)), 'same number of rows'],
  [() => noise(2, 3).trace(), 'must be square'],
  [() => make(2, 2, () => 2).cholesky(), 'not positive definite'],
  [() => Matrix.from([[-1]]).cholesky(), 'not positive definite'],
  [() => Matrix.from([[Number.NaN]]).svd(), 'holds NaN'],
  [() => Matrix.from([[1n]]).svd(), 'must be numbers'],
  [() => make(2, 2, () => 1.5e308).svd(), 'too large'],
  [() => new Matrix([[1, 2]]), 'Matrix.from'],
  [() => new Matrix(2, 2), 'Matrix.of'],
])('%s is refused', (work, message) => {
  expect(work).toThrow(message);
});

test('an iteration that does not converge is an error', () => {
  const band = { diagonal: Float64Array.of(1, 2), beside: Float64Array.of(1) };
  expect(() => diagonalize(band, () => {})).toThrow(code('LIMIT_EXCEEDED'));
});

test('console.log shows the values', () => {
  expect(inspect(small)).toBe('Matrix 2x2 [\n   1 -2\n  -3  4\n]');
  expect(inspect(noise(100, 100)).split('\n')).toHaveLength(23);
  expect(inspect([Rational.of(1, 2)])).toBe('[ Rational 1/2 ]');
});
