import type { PathLike } from '@zdir/fs';
import type { FileCryptOptions } from './options.js';

/** Encrypts a file to a new one, atomically, and gives its path. The source stays. */
export async function encryptFile(path: PathLike, options: FileCryptOptions = {}): Promise<string> {
  return (await import('./convert-file.js')).convertFile('encrypt', path, options);
}

/** Decrypts a file to a new one of mode 600, which appears only if the whole is right, and gives its path. */
export async function decryptFile(path: PathLike, options: FileCryptOptions = {}): Promise<string> {
  return (await import('./convert-file.js')).convertFile('decrypt', path, options);
}
