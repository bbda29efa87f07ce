import { expect, test } from 'vitest';
import { KERNEL } from '../src/matrix/float/kernel.js';
import { compileKernel } from './compile-kernel.js';

test('the embedded kernel is what its source compiles to', async () => {
  expect(KERNEL).toBe(await compileKernel());
});
