import assert from 'node:assert/strict';
import { correlation, Matrix, median, primeFactors, Random } from '@zdir/math';
import {
  CholeskyDecomposition,
  determinant,
  EigenvalueDecomposition,
  inverse,
  Matrix as PeerMatrix,
  QrDecomposition,
  SingularValueDecomposition,
} from 'ml-matrix';
import { median as peerMedian, sampleCorrelation } from 'simple-statistics';
import { durations, rates, report } from './measure.js';

const random = new Random(1);

function operands(size: number): [Matrix, PeerMatrix] {
  const ours = Matrix.of({ rows: size, columns: size }).map(() => random.float() - 0.5);
  return [ours, new PeerMatrix(ours.toArray())];
}

for (const [size, atLeast] of [
  [4, 1],
  [512, 12],
  [1024, 12],
] as const) {
  const [a, peerA] = operands(size);
  const [b, peerB] = operands(size);
  const { zdir, peer } = rates({ zdir: () => a.multiply(b), peer: () => peerA.mmul(peerB) });
  const gigaflops = (2 * size ** 3) / 1e9;
  report({
    what: `product, ${size}x${size}`,
    unit: 'GFLOPS',
    zdir: zdir * gigaflops,
    peer: ['ml-matrix', peer * gigaflops],
    target: { atLeast },
  });
}

const [a, peerA] = operands(512);
const determinants = rates({ zdir: () => a.determinant(), peer: () => determinant(peerA) });
report({
  what: 'determinant, 512x512',
  unit: '/s',
  zdir: determinants.zdir,
  peer: ['ml-matrix', determinants.peer],
  target: { atLeast: 4 },
});
const inverses = rates({ zdir: () => a.inverse(), peer: () => inverse(peerA) });
report({ what: 'inverse, 512x512', unit: '/s', zdir: inverses.zdir, peer: ['ml-matrix', inverses.peer] });

const AGREEMENT = 1e-9;

interface Contest {
  what: string;
  /** Each side does the whole job, and gives numbers that do not depend on its choice of signs. */
  zdir(): number[];
  peer: readonly [name: string, work: () => number[]];
  atLeast?: number;
}

/** Checks that both sides give the same answer, and then times them. */
async function compare({ what, zdir, peer: [name, peer], atLeast }: Contest): Promise<void> {
  const expected = Matrix.vector(peer());
  const gap = Matrix.vector(zdir()).subtract(expected).norm('max');
  assert.ok(gap <= AGREEMENT * expected.norm('max'), `${what} differs from ${name} by ${gap}`);
  const seconds = await durations({ zdir, peer }, 5);
  const target = atLeast === undefined ? undefined : { atLeast };
  report({ what, unit: '/s', zdir: 1 / seconds.zdir, peer: [name, 1 / seconds.peer], target });
}

const magnitudes = (values: number[]): number[] => values.map(Math.abs);
const symmetric = a.multiply(a.transpose()).add(Matrix.identity(a.rows));
const peerSymmetric = new PeerMatrix(symmetric.toArray());
const side = Matrix.vector(a.row(0));

await compare({
  what: 'QR with both factors, 512x512',
  zdir: () => magnitudes(a.qr().q.diagonal()),
  peer: ['ml-matrix', () => magnitudes(new QrDecomposition(peerA).orthogonalMatrix.diag())],
  atLeast: 5,
});
await compare({
  what: 'least squares by QR, 512x512',
  zdir: () => a.leastSquares(side).column(0),
  peer: ['ml-matrix', () => new QrDecomposition(peerA).solve(PeerMatrix.columnVector(a.row(0))).getColumn(0)],
  atLeast: 5,
});
await compare({
  what: 'Cholesky, 512x512',
  zdir: () => symmetric.cholesky().diagonal(),
  peer: ['ml-matrix', () => new CholeskyDecomposition(peerSymmetric).lowerTriangularMatrix.diag()],
  atLeast: 5,
});
await compare({
  what: 'SVD with vectors, 512x512',
  zdir: () => a.svd().s,
  peer: ['ml-matrix', () => new SingularValueDecomposition(peerA).diagonal],
  atLeast: 2,
});
await compare({
  what: 'symmetric eigenvalues with vectors, 512x512',
  zdir: () => symmetric.symmetricEigen().values,
  peer: ['ml-matrix', () => new EigenvalueDecomposition(peerSymmetric, { assumeSymmetric: true }).realEigenvalues],
  atLeast: 2,
});

const xs = Array.from({ length: 1_000_000 }, () => random.float());
const ys = xs.map((x) => x + random.float());
await compare({
  what: 'median of a million',
  zdir: () => [median(xs)],
  peer: ['simple-statistics', () => [peerMedian(xs)]],
});
await compare({
  what: 'correlation of a million',
  zdir: () => [correlation(xs, ys)],
  peer: ['simple-statistics', () => [sampleCorrelation(xs, ys)]],
});

// The hardest safe integers are products of two primes near the square root of 2^53.
const { zdir } = await durations({ zdir: () => primeFactors(94_906_249 * 94_906_247) }, 9);
report({ what: 'factoring a 53-bit semiprime', unit: 'ms', zdir: zdir * 1000 });
