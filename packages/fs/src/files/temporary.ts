import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { ZError } from '@zdir/core';
import { type PathLike, toPath } from '../address/path-like.js';
import { checkNewName, hostStyle } from '../address/path-parts.js';
import { removeOnExit } from '../safety/remove-on-exit.js';
import { attempt } from '../system-error.js';
import { createFile } from './write.js';

export interface TemporaryOptions {
  /** Where to make it. The default is the system's folder for temporary files. */
  readonly directory?: PathLike;
}

/** Private to the user. It goes on `remove`, at the end of an `await using` block, or else when the process exits. */
export interface Temporary {
  readonly path: string;
  remove(): Promise<void>;
  [Symbol.asyncDispose](): Promise<void>;
}

/**
 * Makes an empty folder that only this user can enter.
 *
 * ```ts
 * import { createTemporaryDirectory, directoryExists } from '@zdir/fs';
 *
 * const folder = await createTemporaryDirectory();
 * await directoryExists(folder.path); // => true
 * await folder.remove();
 * ```
 *
 * @throws `NOT_FOUND` or `PERMISSION_DENIED` if `directory` cannot be used.
 */
export async function createTemporaryDirectory(options: TemporaryOptions = {}): Promise<Temporary> {
  ZError.checkOptions(options, ['directory']);
  const { directory = tmpdir() } = options;
  const path = await attempt(`make a temporary folder in "${directory}"`, () =>
    mkdtemp(resolve(toPath(directory), 'zdir-')),
  );
  const keep = removeOnExit(path);
  const remove = (): Promise<void> =>
    attempt(`remove "${path}"`, () => rm(path, { recursive: true, force: true }).then(keep));
  return { path, remove, [Symbol.asyncDispose]: remove };
}

/**
 * An empty file in a folder of its own, so that it can have any `name`.
 *
 * ```ts
 * import { createTemporaryFile } from '@zdir/fs';
 *
 * const file = await createTemporaryFile({ name: 'list.csv' });
 * file.path.endsWith('list.csv'); // => true
 * await file.remove();
 * ```
 *
 * @throws `INVALID_ARGUMENT` if `name` is no name of a file.
 */
export async function createTemporaryFile(
  options: TemporaryOptions & { readonly name?: string } = {},
): Promise<Temporary> {
  ZError.checkOptions(options, ['directory', 'name']);
  const name = checkNewName(options.name ?? 'file', hostStyle());
  const folder = await createTemporaryDirectory({ directory: options.directory });
  const path = join(folder.path, name);
  await createFile(path, { mode: 0o600 }).catch(async (error: unknown) => {
    await folder.remove();
    throw error;
  });
  return { ...folder, path };
}
