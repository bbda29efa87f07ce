import assert from 'node:assert/strict';
import { createSecretKey } from 'node:crypto';
import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import { expandKey, seal } from './ciphers/chunked-aead.js';
import { type BlockCipher, blowfish, des } from './ciphers/openssl/block-ciphers.js';
import { deriveKey } from './ciphers/scrypt.js';
import { decrypt, encrypt, generateKeys } from './index.js';

const bytes = (hex: string): Buffer => Buffer.from(hex, 'hex');

async function encryptBlock(cipher: BlockCipher, key: string, block: string): Promise<string> {
  return (await cipher.load(bytes(key))).encrypt(bytes(block), Buffer.alloc(8)).toString('hex');
}

/** Checks published known answers, and round trips, on this machine in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  const zeroKey = createSecretKey(Buffer.alloc(32));
  return new TestDriver('crypto')
    .check('AES-256-GCM: test case 14 of its specification', () => {
      const sealed = Buffer.concat(
        seal({ algorithm: 'aes-256-gcm', key: zeroKey }, Buffer.alloc(12), Buffer.alloc(16)),
      );
      assert.equal(sealed.toString('hex'), 'cea7403d4d606b6e074ec5d3baf39d18d0d1c8a799996bf0265b98b5d48ab919');
    })
    .check('ChaCha20: RFC 8439, A.1, vector 2', () => {
      const [stream] = seal({ algorithm: 'chacha20-poly1305', key: zeroKey }, Buffer.alloc(12), Buffer.alloc(16));
      assert.equal(stream?.toString('hex'), '9f07e7be5551387a98ba977c732d080d');
    })
    .check('scrypt: RFC 7914; HKDF: RFC 5869, case 3', async () => {
      assert.match(
        (await deriveKey('', Buffer.alloc(0), { logN: 4, r: 1, p: 1 })).toString('hex'),
        /^77d6576238657b203b19ca42c18a0497/,
      );
      assert.match(
        expandKey(Buffer.alloc(22, 0x0b), Buffer.alloc(0), '').export().toString('hex'),
        /^8da4e775a563c18f715f802a063c5a31/,
      );
    })
    .check("DES: FIPS 81; Blowfish: Eric Young's vectors", async () => {
      assert.equal(await encryptBlock(des, '0123456789abcdef', '4e6f772069732074'), '3fa40e8a984d4815');
      assert.equal(await encryptBlock(blowfish, '0000000000000000', '0000000000000000'), '4ef997456198dd78');
    })
    .check('a round trip, and a changed byte', async () => {
      const { identity, recipient } = await generateKeys();
      const keys = {
        cipher: 'aes+age',
        password: 'probe',
        workFactor: 10,
        recipients: [recipient],
        identities: [identity],
      };
      const sealed = await encrypt('héllo', keys);
      assert.equal(String(await decrypt(sealed, keys)), 'héllo');
      sealed.writeUInt8(sealed.readUInt8(sealed.length - 1) ^ 1, sealed.length - 1);
      await assert.rejects(decrypt(sealed, keys), { code: 'DECRYPTION_FAILED' });
    })
    .validate(options);
}
