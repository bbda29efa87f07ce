import type { Stats } from 'node:fs';
import { lstat, mkdir, rm, rmdir, stat } from 'node:fs/promises';
import { basename, parse } from 'node:path';
import { type PathLike, toPath } from '../address/path-like.js';
import { checkOptions } from '../check-options.js';
import { attempt, Refusal, refusal, tolerate } from '../system-error.js';

function lookUp(path: PathLike): Promise<Stats | undefined> {
  return attempt(`look for "${path}"`, () => stat(toPath(path)).catch(tolerate('ENOENT', 'ENOTDIR', 'ELOOP')));
}

/** Whether the path leads to anything but a folder. When the system will not tell, that is an error, not a no. */
export async function fileExists(path: PathLike): Promise<boolean> {
  return (await lookUp(path))?.isDirectory() === false;
}

export async function directoryExists(path: PathLike): Promise<boolean> {
  return (await lookUp(path))?.isDirectory() === true;
}

/** With `recursive`, makes the folders above too, and accepts one that is there. */
export async function createDirectory(path: PathLike, options: { readonly recursive?: boolean } = {}): Promise<void> {
  checkOptions(options, ['recursive']);
  const { recursive = false } = options;
  await attempt(`make the folder "${path}"`, () => mkdir(toPath(path), { recursive }));
}

/** The folder must be empty unless `recursive`. Symbolic links are never followed. */
export function removeDirectory(path: PathLike, options: { readonly recursive?: boolean } = {}): Promise<void> {
  return attempt(`remove the folder "${path}"`, async () => {
    checkOptions(options, ['recursive']);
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
