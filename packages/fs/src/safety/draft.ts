import { constants, type Stats } from 'node:fs';
import { access, type FileHandle, open, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { errnoOf, ifMissing, inTheWay, refusal, tolerate } from '../system-error.js';
import { overwriteInPlace } from './in-place.js';
import { followLinks } from './links.js';
import { place, syncDirectory, temporaryBeside } from './place.js';
import { removeOnDeath, removeOnExit } from './remove-on-exit.js';
import { descriptorSink, handleSink, type Sink } from './sink.js';

/** The next contents of a file. They take its name, whole, at the first `commit`. */
export interface Draft {
  readonly write: Sink;
  /** Undefined for a device, a pipe or an open descriptor, which is written directly. */
  readonly temporary?: { readonly path: string; readonly handle: FileHandle };
  commit(): Promise<void>;
  /** Also discards what was never committed. */
  close(): Promise<void>;
}

export interface DraftOptions {
  readonly overwrite: boolean;
  readonly mode?: number | undefined;
  readonly secret?: boolean | undefined;
}

const PRIVATE = 0o600;
const SET_ID_BITS = 0o6000;
const MODE_BITS = 0o7777;
/** Where `/dev/stdout` and its kind lead: the process, if one is named, and the descriptor. */
const DESCRIPTOR = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;

const nothing = async (): Promise<void> => {};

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
  const now = mode & SET_ID_BITS ? await handle.stat() : undefined;
  const hasSameOwner = owner && now?.uid === owner.uid && now.gid === owner.gid;
  await handle.chmod(mode & (hasSameOwner ? MODE_BITS : MODE_BITS & ~SET_ID_BITS)).catch(cannot);
}

async function openDirectly(path: string, flag: 'w' | 'a'): Promise<Draft> {
  const handle = await open(path, flag);
  return { write: handleSink(handle), commit: nothing, close: () => handle.close() };
}

/** A file that stands behind a descriptor belongs to whoever opened it, as a shell does for `>> log`. */
async function openDescriptor(path: string, steps: readonly string[]): Promise<Draft | undefined> {
  const match = steps.map((step) => DESCRIPTOR.exec(step)).find(Boolean);
  if (!match) return undefined;
  const [, owner = process.pid, descriptor] = match;
  if (Number(owner) !== process.pid) return openDirectly(path, 'a');
  return { write: descriptorSink(Number(descriptor)), commit: nothing, close: nothing };
}

/** A file that is mounted by itself may lie in a folder that cannot be written, as in a read-only container. */
async function draftPath(target: string, old: Stats | undefined): Promise<string> {
  const folder = dirname(target);
  if (!old) return temporaryBeside(target);
  const obstacle = await access(folder, constants.W_OK).catch(errnoOf);
  const isLocked = obstacle === 'EROFS' || (obstacle !== undefined && old.dev !== (await stat(folder)).dev);
  return temporaryBeside(isLocked ? join(tmpdir(), 'draft') : target);
}

const isMountPoint = (error: unknown): boolean =>
  process.platform !== 'win32' && ['EBUSY', 'EXDEV'].includes(errnoOf(error) ?? '');

async function openTemporary(target: string, old: Stats | undefined, options: DraftOptions): Promise<Draft> {
  const askedMode = options.mode ?? (options.secret ? PRIVATE : undefined);
  const mode = askedMode ?? old?.mode;
  const path = await draftPath(target, old);
  const guards = [removeOnExit(path), ...(options.secret ? [await removeOnDeath(path)] : [])];
  const callOffGuards = (): void => {
    for (const callOff of guards) callOff();
  };
  const handle = await open(path, 'wx+', mode === undefined ? 0o666 : PRIVATE).catch((error: unknown) => {
    callOffGuards();
    throw error;
  });
  let placed = false;
  return {
    write: handleSink(handle),
    temporary: { path, handle },
    async commit() {
      if (!placed && mode !== undefined) await setOwnerAndMode(handle, old, mode);
      await handle.sync();
      if (placed) return;
      try {
        await place(path, target, options.overwrite);
      } catch (error) {
        if (!old || !isMountPoint(error)) throw error;
        return overwriteInPlace(handle, target, askedMode);
      }
      placed = true;
      await syncDirectory(dirname(target));
    },
    async close() {
      await handle.close().finally(() => placed || rm(path, { force: true }));
      callOffGuards();
    },
  };
}

export async function openDraft(path: string, options: DraftOptions): Promise<Draft> {
  const old = await stat(path).catch(ifMissing);
  if (old?.isDirectory() || path.endsWith(sep)) throw refusal('EISDIR');
  if (old && !options.overwrite) throw inTheWay();
  if (old && !old.isFile() && !old.isSocket()) return openDirectly(path, 'w');
  const { links, end: target } = await followLinks(path);
  if (target === undefined) throw refusal('ELOOP');
  if (links.length > 0 && !options.overwrite) throw inTheWay();
  const descriptor = old && (await openDescriptor(path, [...links, target]));
  if (descriptor) return descriptor;
  if (old?.isSocket()) throw refusal('ESPIPE');
  // A rename would replace a read-only file without asking.
  if (old) await access(path, constants.W_OK);
  return openTemporary(target, old, options);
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
