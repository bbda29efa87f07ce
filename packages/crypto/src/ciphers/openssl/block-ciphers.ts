import { createCipheriv, createDecipheriv } from 'node:crypto';

/** CBC over whole blocks, with no padding. */
export type Cbc = (blocks: Buffer, iv: Buffer) => Buffer;

export interface BlockCipher {
  readonly name: string;
  readonly keyBytes: number;
  readonly blockBytes: number;
  load(key: Buffer): Promise<{ encrypt: Cbc; decrypt: Cbc }>;
}

const inNode = (algorithm: string, key: Buffer): { encrypt: Cbc; decrypt: Cbc } => ({
  encrypt: (blocks, iv) => createCipheriv(algorithm, key, iv).setAutoPadding(false).update(blocks),
  decrypt: (blocks, iv) => createDecipheriv(algorithm, key, iv).setAutoPadding(false).update(blocks),
});

/** A stock Node has no single DES, but triple DES with one key three times is just that. */
export const des: BlockCipher = {
  name: 'des',
  keyBytes: 8,
  blockBytes: 8,
  load: async (key) => inNode('des-ede3-cbc', Buffer.concat([key, key, key])),
};

const des3: BlockCipher = {
  name: 'des3',
  keyBytes: 24,
  blockBytes: 8,
  load: async (key) => inNode('des-ede3-cbc', key),
};

function aesCbc(bits: number): BlockCipher {
  const name = `aes-${bits}-cbc`;
  return { name, keyBytes: bits / 8, blockBytes: 16, load: async (key) => inNode(name, key) };
}

/** The library always pads and unpads. So its padding block is cut off, and for decrypting one is made for it to remove. */
export const blowfish: BlockCipher = {
  name: 'blowfish',
  keyBytes: 16,
  blockBytes: 8,
  async load(key) {
    const { Blowfish } = await import('egoroof-blowfish');
    const engine = new Blowfish(new Uint8Array(key), Blowfish.MODE.CBC, Blowfish.PADDING.PKCS5);
    const padded: Cbc = (blocks, iv) => {
      engine.setIv(new Uint8Array(iv));
      return Buffer.from(engine.encode(new Uint8Array(blocks)));
    };
    return {
      encrypt: (blocks, iv) => padded(blocks, iv).subarray(0, blocks.length),
      decrypt(blocks, iv) {
        const whole = new Uint8Array(Buffer.concat([blocks, padded(Buffer.alloc(0), blocks.subarray(-8))]));
        engine.setIv(new Uint8Array(iv));
        return Buffer.from(engine.decode(whole, Blowfish.TYPE.UINT8_ARRAY));
      },
    };
  },
};

export const BLOCK_CIPHERS: readonly BlockCipher[] = [des, blowfish, des3, aesCbc(128), aesCbc(192), aesCbc(256)];
