import { link, lstat, mkdir, open, rmdir, unlink } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { errnoOf, tolerate } from '../system-error.js';
import { renamePatiently } from './rename.js';

/** A fresh name beside a path. It is short, so that it fits wherever the real name does. */
export const temporaryBeside = (path: string): string =>
  join(dirname(path), `.zdir-${crypto.randomUUID().slice(-12)}.tmp`);

/** Makes a folder's entries durable, where the system can. */
export async function syncDirectory(path: string | Buffer): Promise<void> {
  const cannot = tolerate('EISDIR', 'EPERM', 'EACCES', 'EINVAL', 'ENOTSUP', 'ENOSYS', 'EBADF');
  const handle = await open(path, 'r').catch(cannot);
  await handle
    ?.sync()
    .catch(cannot)
    .finally(() => handle.close());
}

/** Takes the name with an empty entry, which fails if it is taken, and renames over that. */
async function reserveAndRename(from: string, to: string, isDirectory: boolean): Promise<void> {
  if (isDirectory) await mkdir(to);
  else await (await open(to, 'wx', 0o600)).close();
  try {
    await renamePatiently(from, to);
  } catch (error) {
    await (isDirectory ? rmdir(to) : unlink(to)).catch(() => {});
    throw error;
  }
}

/** Renames; without `overwrite`, in a way that cannot replace what appears at the last moment. */
export async function place(from: string, to: string, overwrite: boolean): Promise<void> {
  if (overwrite) return renamePatiently(from, to);
  const entry = await lstat(from);
  // Windows never renames onto a folder, not even an empty one.
  if (entry.isDirectory() && process.platform === 'win32') return renamePatiently(from, to);
  if (!entry.isFile()) return reserveAndRename(from, to, entry.isDirectory());
  try {
    await link(from, to);
  } catch (error) {
    if (errnoOf(error) === 'EEXIST' || errnoOf(error) === 'EXDEV') throw error;
    return reserveAndRename(from, to, false); // FAT and some network shares have no hard links.
  }
  await unlink(from).catch(async (error: unknown) => {
    // If the source has vanished meanwhile, the new name may be its last one.
    if (errnoOf(error) === 'ENOENT') return;
    await unlink(to);
    throw error;
  });
}
