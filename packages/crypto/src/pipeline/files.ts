import type { PathLike } from '@zdir/fs';
import type { CryptOptions } from './options.js';

export interface FileCryptOptions extends CryptOptions {
  /** The default is the source's path with the extension added or removed. */
  readonly to?: PathLike;
  /** The default is `e`. Decrypting then also removes `.age`. */
  readonly extension?: string;
  readonly overwrite?: boolean;
  /** In bytes of the source. */
  readonly onProgress?: (progress: { done: number; total: number }) => void;
}

/** Encrypts a file to a new one, atomically, and gives its path. The source stays. */
export async function encryptFile(path: PathLike, options: FileCryptOptions = {}): Promise<string> {
  return (await import('./convert-file.js')).convertFile('encrypt', path, options);
}

/** Decrypts a file to a new one of mode 600, which appears only if the whole is right, and gives its path. */
export async function decryptFile(path: PathLike, options: FileCryptOptions = {}): Promise<string> {
  return (await import('./convert-file.js')).convertFile('decrypt', path, options);
}
