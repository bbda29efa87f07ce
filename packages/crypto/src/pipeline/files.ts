import type { PathLike } from '@zdir/fs';
import type { FileCryptOptions } from './options.js';

/**
 * Encrypts a file to a new one, atomically, and gives its path. The source stays.
 *
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { encryptFile } from '@zdir/crypto';
 *
 * writeFileSync('a.txt', 'héllo');
 * await encryptFile('a.txt', { password: 'open sesame' }); // => 'a.txt.e'
 * ```
 *
 * @throws As `encrypt`, and `NOT_FOUND`, `SAME_FILE` or `ALREADY_EXISTS`.
 */
export async function encryptFile(path: PathLike, options: FileCryptOptions = {}): Promise<string> {
  return (await import('./convert-file.js')).convertFile('encrypt', path, options);
}

/**
 * Decrypts a file to a new one of mode 600, which appears only if the whole is right, and gives its path.
 *
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { decryptFile, encrypt, generateKeys } from '@zdir/crypto';
 *
 * const { identity, recipient } = await generateKeys();
 * writeFileSync('a.txt.e', await encrypt('héllo', { recipients: [recipient] }));
 * await decryptFile('a.txt.e', { identities: [identity] }); // => 'a.txt'
 * ```
 *
 * @throws As `decrypt`, and `NOT_FOUND`, `SAME_FILE` or `ALREADY_EXISTS`.
 */
export async function decryptFile(path: PathLike, options: FileCryptOptions = {}): Promise<string> {
  return (await import('./convert-file.js')).convertFile('decrypt', path, options);
}
