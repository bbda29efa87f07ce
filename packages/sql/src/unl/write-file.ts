import { randomBytes } from 'node:crypto';
import { constants, rmSync, type Stats } from 'node:fs';
import { access, type FileHandle, link, open, readlink, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { ZError } from '@zdir/core';

const PERMISSION_BITS = 0o777;
const OWNER_ONLY = 0o600;
/** These name a file that this process has open, such as the log that its output is appended to. */
const OPEN_FILE = /^\/(dev\/(stdout|stderr|fd\/\d+)|proc\/self\/fd\/\d+)$/;

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** Where a path leads, even if its last link leads to no file yet. */
async function followLinks(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
    const next = await readlink(path).catch(() => undefined);
    return next === undefined ? path : followLinks(resolve(await realpath(dirname(path)), next));
  }
}

/** Gives a file its name in a way that fails if the name has been taken, however recently. */
async function placeNew(temporary: string, target: string): Promise<void> {
  try {
    await link(temporary, target);
  } catch (error) {
    if (codeOf(error) === 'EEXIST') throw error;
    // FAT and some network shares have no hard links, so an empty file reserves the name.
    await (await open(target, 'wx')).close();
    await rename(temporary, target).catch(async (failure) => {
      await rm(target, { force: true });
      throw failure;
    });
  }
}

/** Makes a new name last through a loss of power. Windows and some file systems cannot. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(() => undefined);
  try {
    await handle?.sync();
  } catch (error) {
    if (codeOf(error) === 'EIO' || codeOf(error) === 'ENOSPC') throw error;
  } finally {
    await handle?.close();
  }
}

/** Only root may give a file away, and some file systems have no owners or modes. */
async function takeOver(file: FileHandle, { uid, gid, mode }: Stats): Promise<void> {
  await file.chown(uid, gid).catch(() => file.chown(-1, gid).catch(() => {}));
  await file.chmod(mode & PERMISSION_BITS).catch(() => {});
}

async function writeChunks(
  file: FileHandle,
  chunks: AsyncIterable<Uint8Array>,
  finish?: () => Promise<void>,
): Promise<void> {
  try {
    for await (const chunk of chunks) await file.writeFile(chunk);
    await finish?.();
  } finally {
    await file.close();
  }
}

/** Writes a file whole or not at all. An existing file's symbolic links, owner and permissions stay. */
export async function writeWhole(path: string, chunks: AsyncIterable<Uint8Array>, overwrite: boolean): Promise<void> {
  const old = await stat(path).catch(() => undefined);
  // A pipe or a device cannot be replaced, and is written as it is.
  if (OPEN_FILE.test(path) || (old && !old.isFile())) return writeChunks(await open(path, 'a'), chunks);
  if (old && !overwrite) {
    throw new ZError('ALREADY_EXISTS', `Cannot write ${JSON.stringify(path)}: it exists; pass overwrite to replace it`);
  }
  // A rename would replace a read-only file without asking.
  if (old) await access(path, constants.W_OK);

  const target = await followLinks(path);
  const temporary = join(dirname(target), `.zdir-${randomBytes(6).toString('hex')}.tmp`);
  const discard = (): void => rmSync(temporary, { force: true });
  const file = await open(temporary, 'wx', old && OWNER_ONLY);
  process.once('exit', discard);
  try {
    await writeChunks(file, chunks, async () => {
      if (old) await takeOver(file, old);
      await file.sync();
    });
    await (overwrite ? rename : placeNew)(temporary, target);
  } finally {
    process.off('exit', discard);
    discard();
  }
  await syncFolder(dirname(target));
}
