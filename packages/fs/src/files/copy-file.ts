import { constants } from 'node:fs';
import { type FileHandle, open, stat, copyFile as systemCopy } from 'node:fs/promises';
import { basename, sep } from 'node:path';
import { type PathLike, toPath } from '../address/path-like.js';
import { writeAtomically } from '../safety/draft.js';
import { attempt, ifMissing, refusal } from '../system-error.js';
import { isSameFile } from './compare.js';

export interface CopyOptions {
  /** Replace what is at the destination. The default is false. */
  readonly overwrite?: boolean;
  readonly signal?: AbortSignal;
  /** In bytes. */
  readonly onProgress?: (progress: { done: number; total: number }) => void;
}

const CHUNK_BYTES = 1024 * 1024;

/** Copies piece by piece, telling `onChunk` each size. It may throw to stop. */
export async function pump(from: string | Buffer, to: FileHandle, onChunk: (bytes: number) => void): Promise<void> {
  const source = await open(from, 'r');
  try {
    const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
    for (;;) {
      const { bytesRead } = await source.read(buffer, 0, CHUNK_BYTES, null);
      await to.writeFile(buffer.subarray(0, bytesRead));
      onChunk(bytesRead);
      if (bytesRead === 0) return;
    }
  } finally {
    await source.close();
  }
}

/**
 * Copies a file with its mode, atomically and synced, to a path or into an existing folder. Gives the copy's path.
 * Copying a file onto itself, by any name, does nothing.
 */
export function copyFile(from: PathLike, to: PathLike, options: CopyOptions = {}): Promise<string> {
  const { overwrite = false, signal, onProgress } = options;
  return attempt(`copy "${from}" to "${to}"`, async () => {
    signal?.throwIfAborted();
    const [source, given] = [toPath(from), toPath(to)];
    const stats = await stat(source);
    if (stats.isDirectory()) throw refusal('EISDIR');
    const isFolder = (await stat(given).catch(ifMissing))?.isDirectory();
    if (!isFolder && (given.endsWith(sep) || (typeof to === 'object' && 'folders' in to))) throw refusal('ENOENT');
    const target = isFolder ? (given.endsWith(sep) ? given : given + sep) + basename(source) : given;
    if (await isSameFile(source, target)) return target;

    await writeAtomically(target, { overwrite, mode: stats.mode & 0o777 }, ({ handle, temporary }) => {
      // The system copies without passing the bytes through us, but cannot be watched, nor on Windows fill an open file.
      if (temporary && stats.size > 0 && !signal && !onProgress && process.platform !== 'win32') {
        return systemCopy(source, temporary, constants.COPYFILE_FICLONE);
      }
      let done = 0;
      return pump(source, handle, (bytes) => {
        done += bytes;
        onProgress?.({ done, total: Math.max(done, stats.size) });
        signal?.throwIfAborted();
      });
    });
    return target;
  });
}
