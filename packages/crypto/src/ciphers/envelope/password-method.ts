import { randomBytes } from 'node:crypto';
import { decryptionFailed, type Keys, passwordOf } from '../cipher.js';
import { checkCost, costToWrite, deriveKey } from '../scrypt.js';
import type { KeyMethod } from './envelope.js';

const SALT_BYTES = 16;

async function read(block: Buffer, keys: Keys): Promise<Buffer> {
  if (block.length !== 3 + SALT_BYTES) throw decryptionFailed();
  const [logN = 0, r = 0, p = 0] = block;
  checkCost({ logN, r, p });
  // One keyboard types é as one character, and another as two.
  return deriveKey((await passwordOf(keys, 'aes')).normalize('NFC'), block.subarray(3), { logN, r, p });
}

/** The key block is scrypt's three costs and its salt. */
export const passwordMethod: KeyMethod = {
  name: 'aes',
  id: 1,
  read,
  async write(keys) {
    const { logN, r, p } = costToWrite(keys, 17);
    const block = Buffer.concat([Buffer.of(logN, r, p), randomBytes(SALT_BYTES)]);
    return { block, secret: await read(block, keys) };
  },
};
