import { constants, type Stats } from 'node:fs';
import { access, type FileHandle, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** Gives false if the system will not let this user give the draft the old file's owner. */
async function copyOwnerAndMode(draft: FileHandle, old: Stats): Promise<boolean> {
  try {
    const { uid, gid } = await draft.stat();
    if (uid !== old.uid || gid !== old.gid) await draft.chown(old.uid, old.gid);
  } catch {
    return false;
  }
  await draft.chmod(old.mode & 0o7777);
  return true;
}

async function overwrite(path: string, bytes: Uint8Array): Promise<void> {
  const handle = await open(path, 'r+');
  try {
    await handle.writeFile(bytes);
    await handle.truncate(bytes.length);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Gives false if the draft is whole but cannot stand in for the old file. */
async function replaceByDraft(target: string, bytes: Uint8Array, old: Stats | undefined): Promise<boolean> {
  const draft = join(dirname(target), `.zdir-${crypto.randomUUID().slice(-12)}.tmp`);
  const handle = await open(draft, 'wx', old ? 0o600 : 0o666);
  try {
    await handle.writeFile(bytes);
    if (old && !(await copyOwnerAndMode(handle, old))) return false;
    await handle.sync();
    await rename(draft, target);
    return true;
  } catch (error) {
    if (old && (error as NodeJS.ErrnoException).code === 'EBUSY') return false;
    throw error;
  } finally {
    await handle.close();
    await rm(draft, { force: true });
  }
}

/**
 * Replaces a file in one step, through a symbolic link and keeping its mode and owner. A file of another user, or one
 * that is mounted by itself, can only be written in place. `@zdir/fs` does more, but is a higher layer.
 */
export async function replaceFile(path: string, bytes: Uint8Array): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => undefined);
  // A rename would replace a read-only file without asking.
  if (old) await access(target, constants.W_OK);
  if (!(await replaceByDraft(target, bytes, old))) await overwrite(target, bytes);
}
