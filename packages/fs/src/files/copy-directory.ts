import * as fs from 'node:fs/promises';
import { dirname, relative, sep } from 'node:path';
import { ZError } from '@zdir/core';
import { type PathLike, toPath } from '../address/path-like.js';
import { inOrder } from '../safety/in-order.js';
import { locate } from '../safety/links.js';
import { place, syncDirectory, temporaryBeside } from '../safety/place.js';
import { removeOnExit } from '../safety/remove-on-exit.js';
import { renamePatiently } from '../safety/rename.js';
import { attempt, ifMissing, Refusal, refusal } from '../system-error.js';
import { sameBytes } from './compare.js';
import type { CopyOptions } from './copy-file.js';
import {
  type Advance,
  canBeCopied,
  copyEntry,
  copyTree,
  type Entry,
  finishFolders,
  progressOver,
  walk,
} from './tree.js';

export interface CopyDirectoryOptions extends CopyOptions {
  /** Is given each path below the source, relative to it. What it refuses is left out, with all that it holds. */
  readonly filter?: (path: string) => boolean | Promise<boolean>;
}

const OWNER_BITS = 0o700;

async function survey(source: string, target: string, { filter, signal }: CopyDirectoryOptions): Promise<Entry[]> {
  async function admits(entry: Entry): Promise<boolean> {
    signal?.throwIfAborted();
    const name = filter ? relative(source, String(entry.from)) : '';
    if (name && !(await filter?.(name))) return false;
    if (canBeCopied(entry)) return true;
    throw new Refusal('UNSUPPORTED', `"${entry.from}" is a pipe, socket or device; leave it out with a filter`);
  }
  const entries: Entry[] = [];
  for await (const entry of walk(Buffer.from(source), Buffer.from(target), admits)) entries.push(entry);
  return entries;
}

async function withDraft(beside: string, work: (draft: string) => Promise<void>): Promise<void> {
  const draft = temporaryBeside(beside);
  const keep = removeOnExit(draft);
  try {
    await work(draft);
  } finally {
    await fs.rm(draft, { recursive: true, force: true }).finally(keep);
  }
}

/** A new folder is filled under another name, so that it appears only when it is whole. */
async function copyAnew(source: string, target: string, options: CopyDirectoryOptions): Promise<void> {
  await withDraft(target, async (draft) => {
    const entries = await survey(source, draft, options);
    await copyTree(entries, progressOver(entries, options));
    await place(draft, target, false);
  });
  await syncDirectory(dirname(target));
}

/** Whether an entry must be written into a folder that exists. Throws if something else is in its way. */
async function isNeeded({ from, to, stats }: Entry, { overwrite, signal }: CopyOptions): Promise<boolean> {
  const there = await fs.lstat(to).catch(ifMissing);
  if (!there) return true;
  if (stats.isDirectory() && there.isDirectory()) return true;
  // A link in a folder's place is not followed, since it could lead the copy out of the destination.
  if (stats.isDirectory()) throw new Refusal('NOT_DIRECTORY', `"${to}" is no folder`);
  if (there.isDirectory()) throw new Refusal('IS_DIRECTORY', `"${to}" is a folder`);
  if (overwrite) return true;
  if (stats.isFile() && there.isFile() && (await sameBytes(from, to, signal))) return false;
  const areLinks = stats.isSymbolicLink() && there.isSymbolicLink();
  if (areLinks && (await fs.readlink(from, 'latin1')) === (await fs.readlink(to, 'latin1'))) return false;
  throw new Refusal('ALREADY_EXISTS', `"${to}" already exists, and differs; overwrite replaces it`);
}

/** Makes a folder, or lets the owner write in a read-only one, which gets its mode back at the end. */
async function openFolder(path: Buffer): Promise<void> {
  const there = await fs.lstat(path).catch(ifMissing);
  if (!there) await fs.mkdir(path, OWNER_BITS);
  else if ((there.mode & OWNER_BITS) !== OWNER_BITS) await fs.chmod(path, there.mode | OWNER_BITS);
}

async function replaceEntry(entry: Entry, advance: Advance): Promise<void> {
  const folder = entry.to.subarray(0, entry.to.lastIndexOf(sep) + 1);
  const draft = Buffer.concat([folder, Buffer.from(temporaryBeside('draft'))]);
  const keep = removeOnExit(String(draft));
  try {
    await copyEntry({ ...entry, to: draft }, advance);
    await renamePatiently(draft, entry.to);
  } finally {
    await fs.rm(draft, { force: true }).finally(keep);
  }
}

/** Every conflict is found before anything is written. Then each file is put in place atomically. */
async function merge(source: string, target: string, options: CopyDirectoryOptions): Promise<void> {
  const needed: Entry[] = [];
  for (const entry of await survey(source, target, options)) if (await isNeeded(entry, options)) needed.push(entry);
  const advance = progressOver(needed, options);
  // The destination itself keeps its own mode and owner.
  const below = needed.slice(1);
  for (const entry of below) await (entry.stats.isDirectory() ? openFolder(entry.to) : replaceEntry(entry, advance));
  await finishFolders(below);
  await syncDirectory(target);
}

const holds = (folder: string, path: string): boolean => path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

/**
 * Copies a folder to exactly the path `to`, with modes, times and, where that is allowed, owners. Links stay links.
 * A folder that is there already is added to: equal files are left, and one that differs needs `overwrite`.
 *
 * ```ts
 * import { copyDirectory, createDirectory, readText, writeFile } from '@zdir/fs';
 *
 * await createDirectory('site');
 * await writeFile('site/a.txt', 'one');
 * await copyDirectory('site', 'backup');
 * await readText('backup/a.txt'); // => 'one'
 * ```
 *
 * @throws `ALREADY_EXISTS`, `IS_DIRECTORY` or `NOT_DIRECTORY` for a conflict, before anything is written, and `INSIDE_SOURCE`.
 */
export async function copyDirectory(from: PathLike, to: PathLike, options: CopyDirectoryOptions = {}): Promise<void> {
  ZError.checkOptions(options, ['overwrite', 'filter', 'signal', 'onProgress']);
  async function copy(): Promise<void> {
    const source = await fs.realpath(toPath(from));
    if (!(await fs.stat(source)).isDirectory()) throw refusal('ENOTDIR');
    const existing = await fs.realpath(toPath(to)).catch(ifMissing);
    const target = existing ?? (await locate(toPath(to)));
    if (target === source) throw new Refusal('SAME_FILE', 'they are the same folder');
    if (holds(source, target)) throw new Refusal('INSIDE_SOURCE', 'the destination is inside the source');
    if (existing === undefined) return copyAnew(source, target, options);
    // Copying a/b to a would put a/b/b over the source itself.
    const wayBack = holds(target, source) && source + sep + relative(target, source);
    if (wayBack && (await fs.lstat(wayBack).catch(() => undefined))) {
      throw new Refusal('INSIDE_SOURCE', `"${wayBack}" would be copied over the source`);
    }
    return merge(source, target, options);
  }
  await attempt(`copy "${from}" to "${to}"`, () => inOrder([toPath(to)], copy, options.signal));
}
