import type { ByteSource, Cipher } from './cipher.js';

function keyless(name: string, convert: (chunk: Uint8Array) => Uint8Array): Cipher {
  async function* run(source: ByteSource): AsyncGenerator<Uint8Array> {
    for await (const chunk of source) yield convert(chunk);
  }
  return { name, start: () => ({ encrypt: run, decrypt: run }) };
}

function rotate(byte: number): number {
  const letter = (byte | 0x20) - 0x61;
  if (letter < 0 || letter >= 26) return byte;
  return byte + (letter < 13 ? 13 : -13);
}

export const none: Cipher = /* @__PURE__ */ keyless('none', (chunk) => chunk);
export const rot13: Cipher = /* @__PURE__ */ keyless('rot13', (chunk) => chunk.map(rotate));
