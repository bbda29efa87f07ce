import type { BigIntStats } from 'node:fs';
import { type FileHandle, open, stat } from 'node:fs/promises';
import { type PathLike, toPath } from '../address/path-like.js';
import { attempt, refusal, tolerate } from '../system-error.js';
import { type ReadOptions, readUpTo } from './read.js';

const CHUNK_BYTES = 1024 * 1024;

/** Inode numbers are compared as bigints, since they may be too large for a number. Some shares give only 0. */
export const sameInode = (a: BigIntStats | undefined, b: BigIntStats | undefined): boolean =>
  a !== undefined && a.ino !== 0n && a.ino === b?.ino && a.dev === b.dev;

/** Whether two paths lead to one file or folder, by device and inode. What does not exist is the same as nothing. */
export function isSameFile(a: PathLike, b: PathLike): Promise<boolean> {
  const look = (path: PathLike) => stat(toPath(path), { bigint: true }).catch(tolerate('ENOENT', 'ENOTDIR', 'ELOOP'));
  return attempt(`compare "${a}" with "${b}"`, async () => sameInode(await look(a), await look(b)));
}

async function compare(a: FileHandle, b: FileHandle, signal: AbortSignal | undefined): Promise<boolean> {
  const [first, second] = [await a.stat({ bigint: true }), await b.stat({ bigint: true })];
  if (first.isDirectory() || second.isDirectory()) throw refusal('EISDIR');
  if (sameInode(first, second)) return true;
  // Pipes, and files that the system makes up as they are read, report a size of 0.
  if (first.size !== second.size && first.size > 0n && second.size > 0n) return false;
  for (;;) {
    signal?.throwIfAborted();
    const [left, right] = await Promise.all([readUpTo(a, CHUNK_BYTES), readUpTo(b, CHUNK_BYTES)]);
    if (!left.equals(right)) return false;
    if (left.length < CHUNK_BYTES) return true;
  }
}

/** Whether two files hold the same bytes: by their sizes, then byte for byte, in flat memory. */
export function sameContents(a: PathLike, b: PathLike, { signal }: Pick<ReadOptions, 'signal'> = {}): Promise<boolean> {
  return attempt(`compare "${a}" with "${b}"`, async () => {
    const first = await open(toPath(a), 'r');
    try {
      const second = await open(toPath(b), 'r');
      return await compare(first, second, signal).finally(() => second.close());
    } finally {
      await first.close();
    }
  });
}
