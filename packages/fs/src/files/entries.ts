import type { Stats } from 'node:fs';
import { lstat, mkdir, rm, rmdir, stat } from 'node:fs/promises';
import { basename, parse } from 'node:path';
import { ZError } from '@zdir/core';
import { type PathLike, toPath } from '../address/path-like.js';
import { attempt, Refusal, refusal, tolerate } from '../system-error.js';

function lookUp(path: PathLike): Promise<Stats | undefined> {
  return attempt(`look for "${path}"`, () => stat(toPath(path)).catch(tolerate('ENOENT', 'ENOTDIR', 'ELOOP')));
}

/**
 * Whether the path leads to anything but a folder. When the system will not tell, that is an error, not a no.
 *
 * ```ts
 * import { fileExists } from '@zdir/fs';
 *
 * await fileExists('none.txt'); // => false
 * ```
 *
 * @throws `PERMISSION_DENIED` if a folder on the way is closed.
 */
export async function fileExists(path: PathLike): Promise<boolean> {
  return (await lookUp(path))?.isDirectory() === false;
}

/**
 * Whether the path leads to a folder.
 *
 * ```ts
 * import { directoryExists } from '@zdir/fs';
 *
 * await directoryExists('.'); // => true
 * ```
 *
 * @throws `PERMISSION_DENIED` if a folder on the way is closed.
 */
export async function directoryExists(path: PathLike): Promise<boolean> {
  return (await lookUp(path))?.isDirectory() === true;
}

/**
 * Makes a folder. With `recursive` it makes the folders above too, and accepts one that is there.
 *
 * ```ts
 * import { createDirectory } from '@zdir/fs';
 *
 * await createDirectory('a/b', { recursive: true });
 * await createDirectory('a'); // throws ALREADY_EXISTS
 * ```
 *
 * @throws `ALREADY_EXISTS`, or `NOT_FOUND` if the folder above is missing.
 */
export async function createDirectory(path: PathLike, options: { readonly recursive?: boolean } = {}): Promise<void> {
  ZError.checkOptions(options, ['recursive']);
  const { recursive = false } = options;
  await attempt(`make the folder "${path}"`, () => mkdir(toPath(path), { recursive }));
}

/**
 * The folder must be empty unless `recursive`. Symbolic links are never followed.
 *
 * ```ts
 * import { createDirectory, removeDirectory } from '@zdir/fs';
 *
 * await createDirectory('a/b', { recursive: true });
 * await removeDirectory('a'); // throws NOT_EMPTY
 * await removeDirectory('a', { recursive: true });
 * ```
 *
 * @throws `NOT_EMPTY`, `NOT_DIRECTORY`, or `INVALID_ARGUMENT` for a root or a path that ends in `.` or `..`.
 */
export function removeDirectory(path: PathLike, options: { readonly recursive?: boolean } = {}): Promise<void> {
  return attempt(`remove the folder "${path}"`, async () => {
    ZError.checkOptions(options, ['recursive']);
    const { recursive = false } = options;
    // With a final separator, a link would count as the folder that it leads to.
    const folder = toPath(path).replace(/(?<=[^/])\/+$/, '');
    if (['.', '..'].includes(basename(folder)) || parse(folder).root === folder) {
      throw new Refusal('INVALID_ARGUMENT', 'it is a root, or ends in "." or ".."; give the folder by its own name');
    }
    if (!(await lstat(folder)).isDirectory()) throw refusal('ENOTDIR');
    await (recursive ? rm(folder, { recursive }) : rmdir(folder));
  });
}
