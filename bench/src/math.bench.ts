import { Matrix, primeFactors, Random } from '@zdir/math';
import { determinant, inverse, Matrix as PeerMatrix } from 'ml-matrix';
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
  const [[a, peerA], [b, peerB]] = [operands(size), operands(size)];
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

// The hardest safe integers are products of two primes near the square root of 2^53.
const { zdir } = await durations({ zdir: () => primeFactors(94_906_249 * 94_906_247) }, 9);
report({ what: 'factoring a 53-bit semiprime', unit: 'ms', zdir: zdir * 1000 });
