import { constants, type Stats } from 'node:fs';
import { access, type FileHandle, open, rm, stat } from 'node:fs/promises';
import { dirname, sep } from 'node:path';
import { ifMissing, refusal, tolerate } from '../system-error.js';
import { followLinks } from './links.js';
import { place, syncDirectory, temporaryBeside } from './place.js';
import { removeOnDeath, removeOnExit } from './remove-on-exit.js';

/** The next contents of a file. They take its name, whole, at the first `commit`. */
export interface Draft {
  readonly handle: FileHandle;
  /** Undefined for a device or a pipe, which is written directly. */
  readonly temporary: string | undefined;
  commit(): Promise<void>;
  /** Also discards what was never committed. */
  close(): Promise<void>;
}

export interface DraftOptions {
  readonly overwrite: boolean;
  readonly mode?: number | undefined;
  readonly secret?: boolean | undefined;
}

/** Only root may give a file away, and some file systems have no owners or modes, so this is best effort. */
export async function setOwnerAndMode(
  handle: FileHandle,
  owner: Pick<Stats, 'uid' | 'gid'> | undefined,
  mode: number,
): Promise<void> {
  const cannot = tolerate('EPERM', 'EINVAL', 'ENOSYS', 'ENOTSUP', 'EACCES');
  if (owner)
    await handle
      .chown(owner.uid, owner.gid)
      .catch(() => handle.chown(-1, owner.gid))
      .catch(cannot);
  // A set-id bit must not pass to another owner.
  const now = mode & 0o6000 ? await handle.stat() : undefined;
  await handle.chmod(mode & (owner && now?.uid === owner.uid && now.gid === owner.gid ? 0o7777 : 0o1777)).catch(cannot);
}

export async function openDraft(path: string, { overwrite, mode, secret }: DraftOptions): Promise<Draft> {
  const old = await stat(path).catch(ifMissing);
  if (old?.isDirectory() || path.endsWith(sep)) throw refusal('EISDIR');
  if (old && !overwrite) throw refusal('EEXIST');
  if (old && !old.isFile()) {
    const handle = await open(path, 'w');
    return { handle, temporary: undefined, commit: async () => {}, close: () => handle.close() };
  }
  // A rename would replace a read-only file without asking.
  if (old) await access(path, constants.W_OK);
  const { links, end: target } = await followLinks(path);
  if (target === undefined) throw refusal('ELOOP');
  if (links.length > 0 && !overwrite) throw refusal('EEXIST');

  const finalMode = mode ?? (secret ? 0o600 : old?.mode);
  const temporary = temporaryBeside(target);
  const guards = [removeOnExit(temporary), ...(secret ? [await removeOnDeath(temporary)] : [])];
  const keep = (): void => {
    for (const callOff of guards) callOff();
  };
  const handle = await open(temporary, 'wx', finalMode === undefined ? 0o666 : 0o600).catch((error: unknown) => {
    keep();
    throw error;
  });
  let placed = false;
  return {
    handle,
    temporary,
    async commit() {
      if (!placed && finalMode !== undefined) await setOwnerAndMode(handle, old, finalMode);
      await handle.sync();
      if (placed) return;
      await place(temporary, target, overwrite);
      placed = true;
      await syncDirectory(dirname(target));
    },
    async close() {
      await handle.close().finally(() => placed || rm(temporary, { force: true }));
      keep();
    },
  };
}

/** Fills a draft and commits it. If anything fails, the old file stays. */
export async function writeAtomically(
  path: string,
  options: DraftOptions,
  fill: (draft: Draft) => Promise<void>,
): Promise<void> {
  const draft = await openDraft(path, options);
  try {
    await fill(draft);
    await draft.commit();
  } finally {
    await draft.close();
  }
}
