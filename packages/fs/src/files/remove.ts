import { lstat, unlink } from 'node:fs/promises';
import { ZError } from '@zdir/core';
import { type PathLike, toPath } from '../address/path-like.js';
import { inOrder } from '../safety/in-order.js';
import { followLinks } from '../safety/links.js';
import { attempt, ifMissing, refusal } from '../system-error.js';

/**
 * Removes a file, or a symbolic link but not what it leads to.
 *
 * ```ts
 * import { removeFile, writeFile } from '@zdir/fs';
 *
 * await writeFile('a.txt', 'one');
 * await removeFile('a.txt');
 * await removeFile('a.txt'); // throws NOT_FOUND
 * ```
 *
 * @throws `NOT_FOUND` or `IS_DIRECTORY`.
 */
export function removeFile(path: PathLike): Promise<void> {
  async function remove(): Promise<void> {
    if ((await lstat(toPath(path))).isDirectory()) throw refusal('EISDIR');
    await unlink(toPath(path));
  }
  return attempt(`remove "${path}"`, () => inOrder([toPath(path)], remove));
}

/**
 * Removes the file that a path leads to and, unless `keepLinks`, the symbolic links on the way, also where they dangle
 * or loop. Gives the paths removed. If they lead to a folder, nothing is removed.
 *
 * ```ts
 * import { killFile, writeFile } from '@zdir/fs';
 *
 * await writeFile('a.txt', 'one');
 * (await killFile('a.txt')).length; // => 1
 * ```
 *
 * @throws `NOT_FOUND` or `IS_DIRECTORY`.
 */
export function killFile(path: PathLike, options: { readonly keepLinks?: boolean } = {}): Promise<string[]> {
  async function kill(): Promise<string[]> {
    ZError.checkOptions(options, ['keepLinks']);
    const { links, end } = await followLinks(toPath(path));
    const last = end === undefined ? undefined : await lstat(end).catch(ifMissing);
    if (last?.isDirectory()) throw refusal('EISDIR');
    const doomed = [...(last && end ? [end] : []), ...(options.keepLinks ? [] : links.reverse())];
    if (doomed.length === 0) throw refusal(end === undefined ? 'ELOOP' : 'ENOENT');
    for (const entry of doomed) await unlink(entry);
    return doomed;
  }
  return attempt(`kill "${path}"`, () => inOrder([toPath(path)], kill));
}
