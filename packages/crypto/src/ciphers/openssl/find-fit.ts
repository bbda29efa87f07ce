import { DERIVATIONS, type Derivation } from '../cipher.js';
import { BLOCK_CIPHERS, type BlockCipher } from './block-ciphers.js';
import { derive, type Secret } from './derive.js';

/** Enough of a message's end for any cipher's last block and the one before it. */
export const TAIL_BYTES = 32;
/** The key and the IV of AES-256. */
const LONGEST_SECRET_BYTES = 48;

export interface Fit {
  readonly cipher: string;
  readonly derivation: Derivation;
  /** Each byte of padding makes it 256 times less likely that the fit is by chance. */
  readonly padding: number;
}

/** The length of a last block's PKCS#7 padding, or 0 if that is not well formed. */
export function paddingOf(block: Buffer): number {
  const padding = block.at(-1) ?? 0;
  return padding <= block.length && block.subarray(-padding).every((byte) => byte === padding) ? padding : 0;
}

async function paddingWith({ keyBytes, blockBytes, load }: BlockCipher, secret: Buffer, tail: Buffer): Promise<number> {
  const before = tail.subarray(-2 * blockBytes, -blockBytes);
  const iv = before.length > 0 ? before : secret.subarray(keyBytes, keyBytes + blockBytes);
  return paddingOf((await load(secret.subarray(0, keyBytes))).decrypt(tail.subarray(-blockBytes), iv));
}

/** Tries the password on a message's end with every cipher and derivation, and gives the one that fits best. */
export async function findFit(secret: Secret, tail: Buffer, length: number): Promise<Fit | undefined> {
  const ciphers = BLOCK_CIPHERS.filter(({ blockBytes }) => length > 0 && length % blockBytes === 0);
  let best: Fit | undefined;
  for (const derivation of DERIVATIONS) {
    const bytes = await derive(secret, derivation, LONGEST_SECRET_BYTES);
    for (const cipher of ciphers) {
      const padding = await paddingWith(cipher, bytes, tail);
      if (padding > (best?.padding ?? 0)) best = { cipher: cipher.name, derivation, padding };
    }
  }
  return best;
}
