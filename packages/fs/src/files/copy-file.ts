import { constants, type Stats } from 'node:fs';
import { open, stat, copyFile as systemCopy } from 'node:fs/promises';
import { basename, sep } from 'node:path';
import { type PathLike, toPath } from '../address/path-like.js';
import { checkOptions } from '../check-options.js';
import { writeAtomically } from '../safety/draft.js';
import { inOrder } from '../safety/in-order.js';
import type { Sink } from '../safety/sink.js';
import { attempt, ifMissing, Refusal, refusal } from '../system-error.js';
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
export async function pump(from: string | Buffer, write: Sink, onChunk: (bytes: number) => void): Promise<void> {
  const source = await open(from, 'r');
  try {
    const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
    for (;;) {
      const { bytesRead } = await source.read(buffer, 0, CHUNK_BYTES, null);
      await write([buffer.subarray(0, bytesRead)]);
      onChunk(bytesRead);
      if (bytesRead === 0) return;
    }
  } finally {
    await source.close();
  }
}

/**
 * Whether the system can copy the file without passing its bytes through this process. It cannot be watched, nor on
 * Windows fill an open file. It also trusts the stated size, which is made up for a file with no blocks, as in `/sys`.
 */
const suitsSystemCopy = ({ size, blocks }: Stats, { signal, onProgress }: CopyOptions): boolean =>
  size > 0 && blocks > 0 && !signal && !onProgress && process.platform !== 'win32';

const pathInside = (folder: string, source: string): string =>
  (folder.endsWith(sep) ? folder : folder + sep) + basename(source);

async function copy(source: string, to: PathLike, options: CopyOptions): Promise<string> {
  const { overwrite = false, signal, onProgress } = options;
  const given = toPath(to);
  const stats = await stat(source);
  if (stats.isDirectory()) throw new Refusal('IS_DIRECTORY', 'it is a folder; copyDirectory copies those');
  const isFolder = (await stat(given).catch(ifMissing))?.isDirectory();
  if (!isFolder && (given.endsWith(sep) || (typeof to === 'object' && 'folders' in to))) throw refusal('ENOENT');
  const target = isFolder ? pathInside(given, source) : given;
  if (await isSameFile(source, target)) return target;

  await writeAtomically(target, { overwrite, mode: stats.mode & 0o777 }, ({ write, temporary }) => {
    if (temporary && suitsSystemCopy(stats, options))
      return systemCopy(source, temporary.path, constants.COPYFILE_FICLONE);
    let done = 0;
    return pump(source, write, (bytes) => {
      done += bytes;
      onProgress?.({ done, total: Math.max(done, stats.size) });
      signal?.throwIfAborted();
    });
  });
  return target;
}

/**
 * Copies a file with its mode, atomically and synced, to a path or into an existing folder. Gives the copy's path.
 * Copying a file onto itself, by any name, does nothing.
 */
export function copyFile(from: PathLike, to: PathLike, options: CopyOptions = {}): Promise<string> {
  return attempt(`copy "${from}" to "${to}"`, () => {
    checkOptions(options, ['overwrite', 'signal', 'onProgress']);
    const source = toPath(from);
    // Whether `to` is a folder is not known yet, so the copy takes its turn at both paths that it may write.
    const targets = [toPath(to), pathInside(toPath(to), source)];
    return inOrder(targets, () => copy(source, to, options), options.signal);
  });
}
