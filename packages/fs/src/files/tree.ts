import type { BigIntStats } from 'node:fs';
import * as fs from 'node:fs/promises';
import { sep } from 'node:path';
import { setOwnerAndMode } from '../safety/draft.js';
import { handleSink } from '../safety/sink.js';
import { tolerate } from '../system-error.js';
import { type CopyOptions, pump } from './copy-file.js';

/** Paths are bytes here, since a name inside a tree need not be valid UTF-8. */
export interface Entry {
  readonly from: Buffer;
  readonly to: Buffer;
  readonly stats: BigIntStats;
}

/** Is told of each number of bytes copied, and throws to stop. */
export type Advance = (bytes: number) => void;

const inside = (folder: Buffer, name: Buffer): Buffer => Buffer.concat([folder, Buffer.from(sep), name]);

/** Lists a tree, each folder before its contents. Links are not followed. What `admits` refuses is left out whole. */
export async function* walk(
  from: Buffer,
  to: Buffer,
  admits: (entry: Entry) => Promise<boolean>,
): AsyncGenerator<Entry> {
  const entry = { from, to, stats: await fs.lstat(from, { bigint: true }) };
  if (!(await admits(entry))) return;
  yield entry;
  if (!entry.stats.isDirectory()) return;
  for (const name of await fs.readdir(from, 'buffer')) yield* walk(inside(from, name), inside(to, name), admits);
}

export const canBeCopied = ({ stats }: Entry): boolean =>
  stats.isFile() || stats.isDirectory() || stats.isSymbolicLink();

export function progressOver(entries: readonly Entry[], { signal, onProgress }: CopyOptions): Advance {
  const total = entries.reduce((sum, { stats }) => sum + (stats.isFile() ? Number(stats.size) : 0), 0);
  let done = 0;
  return (bytes) => {
    done += bytes;
    onProgress?.({ done, total: Math.max(done, total) });
    signal?.throwIfAborted();
  };
}

/** Node takes a negative number of seconds for "now", but reads the same number rightly from text. */
function timesOf({ atimeNs, mtimeNs }: BigIntStats): [string, string] {
  const seconds = (nanoseconds: bigint): string => String(Number(nanoseconds / 1000n) / 1e6);
  return [seconds(atimeNs), seconds(mtimeNs)];
}

async function finish(handle: fs.FileHandle, stats: BigIntStats): Promise<void> {
  await setOwnerAndMode(handle, { uid: Number(stats.uid), gid: Number(stats.gid) }, Number(stats.mode));
  await handle.utimes(...timesOf(stats));
  await handle.sync();
}

/** Copies a file or a link to a free name, with its mode, times and, where that is allowed, its owner. */
export async function copyEntry({ from, to, stats }: Entry, advance: Advance): Promise<void> {
  if (stats.isSymbolicLink()) {
    const cannot = tolerate('EPERM', 'EINVAL', 'ENOSYS', 'ENOTSUP', 'EACCES');
    await fs.symlink(await fs.readlink(from, 'buffer'), to);
    await fs.lchown(to, Number(stats.uid), Number(stats.gid)).catch(cannot);
    return fs.lutimes(to, ...timesOf(stats)).catch(cannot);
  }
  const handle = await fs.open(to, 'wx', 0o600);
  try {
    await pump(from, handleSink(handle), advance);
    await finish(handle, stats);
  } finally {
    await handle.close();
  }
}

/** Gives folders their modes and times. That comes last, since filling a folder changes its time. */
export async function finishFolders(entries: readonly Entry[]): Promise<void> {
  // Windows cannot open a folder in this way.
  if (process.platform === 'win32') return;
  for (const { to, stats } of entries.toReversed()) {
    if (!stats.isDirectory()) continue;
    const handle = await fs.open(to, 'r');
    await finish(handle, stats).finally(() => handle.close());
  }
}

const triesToLink = (from: Buffer, to: Buffer): Promise<boolean> =>
  fs.link(from, to).then(
    () => true,
    () => false,
  );

/** Copies a tree to names that are all free. Files that are hard links to each other stay so, where that is possible. */
export async function copyTree(entries: readonly Entry[], advance: Advance): Promise<void> {
  const copies = new Map<string, Buffer>();
  for (const entry of entries) {
    const { to, stats } = entry;
    const inode = `${stats.dev} ${stats.ino}`;
    const twin = copies.get(inode);
    if (stats.isDirectory()) await fs.mkdir(to, 0o700);
    else if (twin && (await triesToLink(twin, to))) advance(Number(stats.size));
    else await copyEntry(entry, advance);
    if (stats.isFile() && stats.nlink > 1n && stats.ino !== 0n) copies.set(inode, to);
  }
  await finishFolders(entries);
}
