export type { ByteSource, Cipher, CipherSession, Keys } from './ciphers/cipher.js';
export { type GenerateKeysOptions, generateKeys } from './ciphers/generate-keys.js';
export { registerCipher } from './ciphers/registry.js';
export { decrypt, decryptStream } from './pipeline/decrypt.js';
export { encrypt, encryptStream } from './pipeline/encrypt.js';
export { decryptFile, encryptFile, type FileCryptOptions } from './pipeline/files.js';
export type { CryptOptions, Encoding } from './pipeline/options.js';
