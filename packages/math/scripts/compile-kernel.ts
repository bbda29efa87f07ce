import { readFileSync } from 'node:fs';
import loadWabt from 'wabt';

/** The kernel's WebAssembly text as a binary module, in base64. */
export async function compileKernel(): Promise<string> {
  const text = readFileSync(new URL('../src/matrix/float/kernel.wat', import.meta.url), 'utf8');
  const module = (await loadWabt()).parseWat('kernel.wat', text, { simd: true });
  module.validate();
  return Buffer.from(module.toBinary({}).buffer).toString('base64');
}
