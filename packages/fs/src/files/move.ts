import { lstat, readdir } from 'node:fs/promises';
import { basename, dirname, sep } from 'node:path';
import { ZError } from '@zdir/core';
import { type PathLike, toPath } from '../address/path-like.js';
import { inOrder } from '../safety/in-order.js';
import { locate } from '../safety/links.js';
import { place, syncDirectory } from '../safety/place.js';
import { renamePatiently } from '../safety/rename.js';
import { attempt, errnoOf, ifMissing, inTheWay, Refusal, refusal } from '../system-error.js';
import { isSameFile } from './compare.js';
import type { CopyOptions } from './copy-file.js';
import { moveAcross } from './move-across.js';

export interface MoveOptions extends CopyOptions {
  /** Refuse with `CROSS_DEVICE` where the move would take a copy. */
  readonly sameDevice?: boolean;
}

/** Whether two paths to one file differ only in a spelling that the file system ignores, such as case. */
async function isRespelling(from: string, to: string): Promise<boolean> {
  return dirname(from) === dirname(to) && !(await readdir(dirname(to))).includes(basename(to));
}

async function checkDestination(to: string, sourceIsFolder: boolean, overwrite: boolean): Promise<void> {
  const there = await lstat(to).catch(ifMissing);
  if (!there) return;
  if (there.isDirectory() && !sourceIsFolder) throw new Refusal('IS_DIRECTORY', 'the destination is a folder');
  if (!there.isDirectory() && sourceIsFolder) throw new Refusal('NOT_DIRECTORY', 'the destination is no folder');
  if (sourceIsFolder && (await readdir(to)).length > 0) throw refusal('ENOTEMPTY');
  if (!overwrite) throw inTheWay();
}

/**
 * Renames or moves a file, a link or a folder to exactly the path `to`, also on another device. With `overwrite` a
 * file replaces a file, and a folder an empty folder. A refusal leaves both sides as they were.
 *
 * ```ts
 * import { fileExists, move, writeFile } from '@zdir/fs';
 *
 * await writeFile('a.txt', 'one');
 * await move('a.txt', 'b.txt');
 * await fileExists('a.txt'); // => false
 * ```
 *
 * @throws `NOT_FOUND`, `ALREADY_EXISTS`, and the other codes that the README lists.
 */
export function move(from: PathLike, to: PathLike, options: MoveOptions = {}): Promise<void> {
  return attempt(`move "${from}" to "${to}"`, () => {
    ZError.checkOptions(options, ['overwrite', 'sameDevice', 'signal', 'onProgress']);
    return inOrder([toPath(from), toPath(to)], () => moveNow(toPath(from), toPath(to), options), options.signal);
  });
}

async function moveNow(from: string, to: string, options: MoveOptions): Promise<void> {
  const { overwrite = false, sameDevice = false } = options;
  const source = await locate(from);
  const target = await locate(to);
  const isFolder = (await lstat(source)).isDirectory();
  if (source === target) return;
  if (!isFolder && to.endsWith(sep)) throw new Refusal('IS_DIRECTORY', 'the destination names a folder');
  if (isFolder && target.startsWith(source + sep))
    throw new Refusal('INSIDE_SOURCE', 'the destination is inside the source');
  if (await isSameFile(source, target)) {
    if (await isRespelling(source, target)) return renamePatiently(source, target);
    // Renaming a link onto the file that it leads to would destroy that file.
    throw new Refusal('SAME_FILE', 'they are the same file');
  }
  await checkDestination(target, isFolder, overwrite);
  try {
    await place(source, target, overwrite);
  } catch (error) {
    if (errnoOf(error) !== 'EXDEV' || sameDevice) throw error;
    await moveAcross(source, target, options);
  }
  for (const folder of new Set([dirname(target), dirname(source)])) await syncDirectory(folder);
}
