import { scrypt } from 'node:crypto';
import { ZError } from '@zdir/core';
import type { Keys } from './cipher.js';

export interface ScryptCost {
  readonly logN: number;
  readonly r: number;
  readonly p: number;
}

/** N * r * p at most: a gibibyte of memory and a few seconds, whatever a header asks for. */
const MAX_COST = 2 ** 23;

export function costToWrite({ workFactor }: Keys, usual: number): ScryptCost {
  const logN = workFactor ?? usual;
  if (Number.isInteger(logN) && logN >= 10 && logN <= 20) return { logN, r: 8, p: 1 };
  throw new ZError('OUT_OF_RANGE', `Cannot use the work factor ${logN}: it must be 10 to 20`);
}

export function checkCost({ logN, r, p }: ScryptCost): void {
  if (logN >= 1 && logN < 16 * r && p >= 1 && 2 ** logN * r * p <= MAX_COST) return;
  throw new ZError(
    'LIMIT_EXCEEDED',
    'Cannot decrypt: its header is damaged, or asks for more than scrypt with a work factor of 20',
  );
}

export function deriveKey(password: string, salt: Uint8Array, { logN, r, p }: ScryptCost): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    scrypt(password, salt, 32, { N: 2 ** logN, r, p, maxmem: 256 * MAX_COST }, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );
}
