import { constants, type Stats } from 'node:fs';
import * as fs from 'node:fs/promises';
import { dirname, sep } from 'node:path';
import { setOwnerAndMode } from '../safety/draft.js';
import { place, syncDirectory, temporaryBeside } from '../safety/place.js';
import { removeOnExit } from '../safety/remove-on-exit.js';
import { errnoOf, Refusal } from '../system-error.js';
import { type CopyOptions, pump } from './copy-file.js';

/** Paths are bytes here, since a name inside a tree need not be valid UTF-8. */
interface Entry {
  readonly from: Buffer;
  readonly to: Buffer;
  readonly stats: Stats;
}

const inside = (folder: Buffer, name: Buffer): Buffer => Buffer.concat([folder, Buffer.from(sep), name]);

/** Lists a tree, each folder before its contents, and refuses at once what could not be copied or removed. */
async function* survey(from: Buffer, to: Buffer, device: number): AsyncGenerator<Entry> {
  const stats = await fs.lstat(from);
  if (!stats.isFile() && !stats.isDirectory() && !stats.isSymbolicLink()) {
    throw new Refusal('CROSS_DEVICE', `"${from}" is a pipe, socket or device, which cannot go to another device`);
  }
  yield { from, to, stats };
  if (!stats.isDirectory()) return;
  if (stats.dev !== device) throw new Refusal('BUSY', `a file system is mounted on "${from}"`);
  await fs.access(from, constants.W_OK);
  for (const name of await fs.readdir(from, 'buffer')) yield* survey(inside(from, name), inside(to, name), device);
}

async function finish(handle: fs.FileHandle, stats: Stats): Promise<void> {
  await setOwnerAndMode(handle, stats, stats.mode);
  await handle.utimes(stats.atimeMs / 1000, stats.mtimeMs / 1000);
  await handle.sync();
}

async function copyTree(entries: readonly Entry[], { signal, onProgress }: CopyOptions): Promise<void> {
  const total = entries.reduce((sum, { stats }) => sum + (stats.isFile() ? stats.size : 0), 0);
  const hardLinks = new Map<bigint, Buffer>();
  let done = 0;
  const advance = (bytes: number): void => {
    done += bytes;
    onProgress?.({ done, total });
    signal?.throwIfAborted();
  };
  for (const { from, to, stats } of entries) {
    if (stats.isDirectory()) await fs.mkdir(to, 0o700);
    else if (stats.isSymbolicLink()) await fs.symlink(await fs.readlink(from, 'buffer'), to);
    else {
      const inode = stats.nlink > 1 ? (await fs.lstat(from, { bigint: true })).ino : 0n;
      const twin = inode ? hardLinks.get(inode) : undefined;
      if (
        twin &&
        (await fs.link(twin, to).then(
          () => true,
          () => false,
        ))
      ) {
        advance(stats.size);
        continue;
      }
      hardLinks.set(inode, to);
      const handle = await fs.open(to, 'wx', 0o600);
      await pump(from, handle, advance)
        .then(() => finish(handle, stats))
        .finally(() => handle.close());
    }
  }
  // Last, since filling a folder changes its time. Windows cannot open a folder in this way.
  for (const { to, stats } of process.platform === 'win32' ? [] : entries.toReversed()) {
    const handle = stats.isDirectory() ? await fs.open(to, 'r') : undefined;
    if (handle) await finish(handle, stats).finally(() => handle.close());
  }
}

async function hasChanged({ from, stats }: Entry): Promise<boolean> {
  const now = await fs.lstat(from);
  return now.ino !== stats.ino || now.size !== stats.size || now.mtimeMs !== stats.mtimeMs;
}

/** Copies beside the destination, syncs, renames into place, and only then removes exactly what was copied. */
export async function moveAcross(from: string, to: string, options: CopyOptions): Promise<void> {
  await fs.access(dirname(from), constants.W_OK);
  const temporary = temporaryBeside(to);
  const entries: Entry[] = [];
  for await (const entry of survey(Buffer.from(from), Buffer.from(temporary), (await fs.stat(dirname(from))).dev))
    entries.push(entry);

  const keep = removeOnExit(temporary);
  try {
    await copyTree(entries, options);
    for (const entry of entries) {
      if (await hasChanged(entry)) throw new Refusal('BUSY', `"${entry.from}" changed while it was being copied`);
    }
    await place(temporary, to, options.overwrite ?? false);
  } finally {
    await fs.rm(temporary, { recursive: true, force: true }).finally(keep);
  }
  await syncDirectory(dirname(to));
  for (const { from: path, stats } of entries.toReversed()) {
    await (stats.isDirectory() ? fs.rmdir(path) : fs.unlink(path)).catch((error: unknown) => {
      throw new Refusal('IO_FAILED', `the copy is whole, but "${path}" could not be removed (${errnoOf(error)})`);
    });
  }
}
