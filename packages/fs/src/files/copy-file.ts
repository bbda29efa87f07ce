import { constants } from 'node:fs';
import { open, rm, stat, copyFile as systemCopy } from 'node:fs/promises';
import { basename, sep } from 'node:path';
import { ZError } from '@zdir/core';
import { type PathLike, toPath } from '../address/path-like.js';
import { writeAtomically } from '../safety/draft.js';
import { inOrder } from '../safety/in-order.js';
import { temporaryBeside } from '../safety/place.js';
import type { Sink } from '../safety/sink.js';
import { syncingAlong } from '../safety/sync-along.js';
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
/** A smaller file is copied as soon as it is cloned. */
const CLONE_FROM_BYTES = 16 * 1024 * 1024;

/** Copies piece by piece, telling `onChunk` each size. It may throw to stop. */
export async function pump(from: string | Buffer, write: Sink, onChunk: (bytes: number) => void): Promise<void> {
  const source = await open(from, 'r');
  try {
    // A file is read into one buffer while the other is written. On a pipe, a read ahead might never end.
    const stats = await source.stat();
    const readsAhead = stats.isFile() && stats.size > CHUNK_BYTES;
    const buffers = Array.from({ length: readsAhead ? 2 : 1 }, () => Buffer.allocUnsafeSlow(CHUNK_BYTES));
    const read = () => source.read(buffers.reverse()[0] as Buffer, 0, CHUNK_BYTES, null);
    let ahead: ReturnType<typeof read> | undefined;
    for (;;) {
      const { buffer, bytesRead } = await (ahead ?? read());
      ahead = readsAhead && bytesRead > 0 ? read() : undefined;
      ahead?.catch(() => {});
      await write([buffer.subarray(0, bytesRead)]);
      onChunk(bytesRead);
      if (bytesRead === 0) return;
    }
  } finally {
    await source.close();
  }
}

/**
 * Has the file system share the source's blocks with the draft, if it can. Node's copy is used for nothing else, since
 * it never ends when a file is shorter than its stated size, as in `/sys` or after a log was cut.
 */
async function triesToClone(source: string, draft: string): Promise<boolean> {
  if (process.platform === 'win32') return false;
  // A clone that fails removes its destination, so it is tried under another name first.
  const trial = temporaryBeside(draft);
  try {
    await systemCopy(source, trial, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE_FORCE);
  } catch {
    return false;
  }
  await rm(trial);
  await systemCopy(source, draft, constants.COPYFILE_FICLONE_FORCE);
  return true;
}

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

  await writeAtomically(target, { overwrite, mode: stats.mode & 0o777 }, async (draft) => {
    const mayClone = stats.size >= CLONE_FROM_BYTES && !onProgress;
    if (mayClone && draft.temporary && (await triesToClone(source, draft.temporary.path))) return;
    const output = syncingAlong(draft);
    let done = 0;
    await pump(source, output.write, (bytes) => {
      done += bytes;
      onProgress?.({ done, total: Math.max(done, stats.size) });
      signal?.throwIfAborted();
    });
    await output.finish();
  });
  return target;
}

/**
 * Copies a file with its mode, atomically and synced, to a path or into an existing folder. Gives the copy's path.
 * Copying a file onto itself, by any name, does nothing.
 *
 * ```ts
 * import { copyFile, writeFile } from '@zdir/fs';
 *
 * await writeFile('a.txt', 'one');
 * await copyFile('a.txt', 'b.txt'); // => 'b.txt'
 * ```
 *
 * @throws `NOT_FOUND`, `IS_DIRECTORY`, or `ALREADY_EXISTS` unless `overwrite` is set.
 */
export function copyFile(from: PathLike, to: PathLike, options: CopyOptions = {}): Promise<string> {
  return attempt(`copy "${from}" to "${to}"`, () => {
    ZError.checkOptions(options, ['overwrite', 'signal', 'onProgress']);
    const source = toPath(from);
    // Whether `to` is a folder is not known yet, so the copy takes its turn at both paths that it may write.
    const targets = [toPath(to), pathInside(toPath(to), source)];
    return inOrder(targets, () => copy(source, to, options), options.signal);
  });
}
