import { randomBytes } from 'node:crypto';
import type { Aead } from '../chunked-aead.js';
import { decryptionFailed, type Keys, passwordOf } from '../cipher.js';
import { checkCost, costToWrite, deriveKey, type ScryptCost } from '../scrypt.js';
import { damagedHeader, fromBase64, openFileKey, type Stanza, sealFileKey, toBase64, wrappingKey } from './header.js';

const SALT_BYTES = 16;
const USUAL_WORK_FACTOR = 18;

async function keyFrom(keys: Keys, salt: Buffer, cost: ScryptCost): Promise<Aead> {
  const labelled = Buffer.concat([Buffer.from('age-encryption.org/v1/scrypt'), salt]);
  return wrappingKey(await deriveKey(await passwordOf(keys, 'age'), labelled, cost));
}

export async function wrapWithPassword(fileKey: Uint8Array, keys: Keys): Promise<Stanza> {
  const salt = randomBytes(SALT_BYTES);
  const cost = costToWrite(keys, USUAL_WORK_FACTOR);
  const body = sealFileKey(await keyFrom(keys, salt, cost), fileKey);
  return { args: ['scrypt', toBase64(salt), String(cost.logN)], body };
}

/** A password's stanza must be the only one. */
export async function unwrapWithPassword(stanzas: readonly Stanza[], keys: Keys): Promise<Uint8Array> {
  const [{ args, body }] = stanzas as [Stanza];
  const [, salt, logN = ''] = args;
  if (stanzas.length !== 1 || args.length !== 3 || !/^[1-9]\d*$/.test(logN)) throw damagedHeader();
  const cost = { logN: Number(logN), r: 8, p: 1 };
  checkCost(cost);
  const fileKey = openFileKey(await keyFrom(keys, fromBase64(salt, SALT_BYTES), cost), body);
  if (!fileKey) throw decryptionFailed();
  return fileKey;
}
