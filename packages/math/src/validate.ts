import assert from 'node:assert/strict';
import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import { cumulativeNormal, isClose, isPrime, Matrix, primeFactors, roundUp, variance } from './index.js';
import { hasSimd } from './matrix/float/simd-product.js';

/** Checks known answers on this machine, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('math')
    .check('integers', () => {
      assert.deepEqual(primeFactors(2 ** 32 + 1), [641, 6_700_417]);
      assert.ok(isPrime(2n ** 61n - 1n));
      assert.equal(roundUp(0.89, 0.1), 0.9);
    })
    .check('statistics', () => {
      assert.equal(variance([4, 7, 13, 16].map((x) => x + 1e9)), 30);
      assert.ok(isClose(cumulativeNormal(-10), 7.619853024160527e-24, { relative: 1e-13 }));
    })
    .check('matrices', () => {
      const steps = Matrix.of({ rows: 33, columns: 33 }).map((_, i, j) => Math.min(i, j) + 1);
      assert.ok(isClose(steps.determinant(), 1));
      assert.ok(
        steps.multiply(steps.inverse()).equals(Matrix.identity(33), (a, b) => isClose(a, b, { absolute: 1e-9 })),
      );
    })
    .check('decompositions', () => {
      const steps = Matrix.of({ rows: 40, columns: 40 }).map((_, i, j) => Math.min(i, j) + 1);
      const largest = 1 / (2 * Math.sin(Math.PI / (4 * steps.rows + 2))) ** 2;
      assert.ok(isClose(steps.svd().s[0] as number, largest));
      assert.ok(isClose(steps.symmetricEigen().values.at(-1) as number, largest));
      assert.equal(steps.cholesky().trace(), steps.rows);
    })
    .check('WebAssembly SIMD', (t) => hasSimd() || t.notPossible('this runtime has none, so large products are slower'))
    .validate(options);
}
