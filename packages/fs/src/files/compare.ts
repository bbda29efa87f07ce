import type { BigIntStats } from 'node:fs';
import { type FileHandle, open, stat } from 'node:fs/promises';
import { ZError } from '@zdir/core';
import { type PathLike, toPath } from '../address/path-like.js';
import { attempt, refusal, tolerate } from '../system-error.js';
import { type ReadOptions, readUpTo } from './read.js';

const CHUNK_BYTES = 1024 * 1024;

/** Inode numbers are compared as bigints, since they may be too large for a number. Some shares give only 0. */
export const sameInode = (a: BigIntStats | undefined, b: BigIntStats | undefined): boolean =>
  a !== undefined && a.ino !== 0n && a.ino === b?.ino && a.dev === b.dev;

/**
 * Whether two paths lead to one file or folder, by device and inode. What does not exist is the same as nothing.
 *
 * ```ts
 * import { isSameFile, writeFile } from '@zdir/fs';
 *
 * await writeFile('a.txt', 'one');
 * await isSameFile('a.txt', './a.txt'); // => true
 * ```
 *
 * @throws `PERMISSION_DENIED` if a folder on the way is closed.
 */
export function isSameFile(a: PathLike, b: PathLike): Promise<boolean> {
  const look = (path: PathLike) => stat(toPath(path), { bigint: true }).catch(tolerate('ENOENT', 'ENOTDIR', 'ELOOP'));
  return attempt(`compare "${a}" with "${b}"`, async () => sameInode(await look(a), await look(b)));
}

async function compare(a: FileHandle, b: FileHandle, signal: AbortSignal | undefined): Promise<boolean> {
  const first = await a.stat({ bigint: true });
  const second = await b.stat({ bigint: true });
  if (first.isDirectory() || second.isDirectory()) throw refusal('EISDIR');
  if (sameInode(first, second)) return true;
  // Pipes, and files that the system makes up as they are read, report a size of 0.
  if (first.size !== second.size && first.size > 0n && second.size > 0n) return false;
  // One byte more than a small file holds shows its end in one read.
  const length = first.size > 0n ? Math.min(CHUNK_BYTES, Number(first.size) + 1) : CHUNK_BYTES;
  for (;;) {
    signal?.throwIfAborted();
    const [left, right] = await Promise.all([readUpTo(a, length), readUpTo(b, length)]);
    if (!left.equals(right)) return false;
    if (left.length < length) return true;
  }
}

export async function sameBytes(a: string | Buffer, b: string | Buffer, signal?: AbortSignal): Promise<boolean> {
  const first = await open(a, 'r');
  try {
    const second = await open(b, 'r');
    return await compare(first, second, signal).finally(() => second.close());
  } finally {
    await first.close();
  }
}

/**
 * Whether two files hold the same bytes: by their sizes, then byte for byte, in flat memory.
 *
 * ```ts
 * import { copyFile, sameContents, writeFile } from '@zdir/fs';
 *
 * await writeFile('a.txt', 'one');
 * await sameContents('a.txt', await copyFile('a.txt', 'b.txt')); // => true
 * ```
 *
 * @throws `NOT_FOUND` or `IS_DIRECTORY`.
 */
export function sameContents(a: PathLike, b: PathLike, options: Pick<ReadOptions, 'signal'> = {}): Promise<boolean> {
  return attempt(`compare "${a}" with "${b}"`, () => {
    ZError.checkOptions(options, ['signal']);
    return sameBytes(toPath(a), toPath(b), options.signal);
  });
}
