export type { ByteSource, Cipher, CipherSession, Derivation, Keys } from './ciphers/cipher.js';
export { type GenerateKeysOptions, generateKeys } from './ciphers/generate-keys.js';
export { registerCipher } from './ciphers/registry.js';
export { decrypt, decryptStream } from './pipeline/decrypt.js';
export { encrypt, encryptStream } from './pipeline/encrypt.js';
export { decryptFile, encryptFile } from './pipeline/files.js';
export type { CryptOptions, Encoding, FileCryptOptions } from './pipeline/options.js';
