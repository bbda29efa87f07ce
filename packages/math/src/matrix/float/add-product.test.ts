import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../numbers/random.js';
import { addProductScalar } from './scalar-product.js';
import { addProductSimd, hasSimd } from './simd-product.js';

/** Small whole numbers add exactly in any order, so results must be identical. Each block sits inside a wider array. */
function check(addProduct, [rows, columns, depth], seed, specials) {
  const random = new Random(seed);
  const block = (height, width) => {
    const cells = Float64Array.from({ length: 5 + height * (width + 2) }, () => Math.floor(random.float() * 9) - 4);
    for (const special of specials) cells[random.integer(0, cells.length - 1)] = special;
    return { cells, offset: 5, stride: width + 2 };
  };
  const [a, b, c] = [block(rows, depth), block(depth, columns), block(rows, columns)];
  const sign = seed % 2 ? 1 : -1;
  const expected = c.cells.slice();
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      for (let k = 0; k < depth; k++) {
        expected[5 + i * c.stride + j] += sign * a.cells[5 + i * a.stride + k] * b.cells[5 + k * b.stride + j];
      }
    }
  }
  addProduct({ a, b, c, rows, columns, depth, sign });
  expect(c.cells.findIndex((value, i) => !Object.is(value, expected[i]))).toBe(-1);
}

describe.each([
  ['JavaScript', addProductScalar],
  ['SIMD', (job) => expect(hasSimd()).toBe(true) && addProductSimd(job)],
])('the %s product equals the naive one', (_, addProduct) => {
  test('on odd shapes, with NaN and infinities', () => {
    const size = fc.integer({ min: 0, max: 23 });
    const specials = fc.subarray([Number.NaN, Infinity, -Infinity]);
    fc.assert(
      fc.property(fc.tuple(size, size, size), fc.nat(), specials, (...args) => check(addProduct, ...args)),
      { numRuns: 400 },
    );
  });

  test.each([
    [65, 513, 257],
    [64, 512, 256],
    [131, 5, 515],
    [3, 1027, 97],
  ])('across block edges: %i x %i, depth %i', (...shape) => {
    check(addProduct, shape, 1, [Number.NaN, Infinity]);
  });
});

test('a runtime with no WebAssembly still multiplies', () => {
  const script = `import { Matrix } from '${new URL('../../../dist/index.js', import.meta.url)}';
    delete globalThis.WebAssembly;
    const twos = Matrix.of({ rows: 50, columns: 50, fill: 2 });
    process.stdout.write(String(twos.multiply(twos).get(49, 49)));`;
  expect(String(execFileSync(process.execPath, ['--input-type=module', '-e', script]))).toBe('200');
});
