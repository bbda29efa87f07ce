import { readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { ZError } from '@zdir/core';
import { foldName, type KeyPath } from '../key-path.js';
import { type Registry, registryOver } from '../registry.js';
import { formatReg } from './format-reg.js';
import { KeyTree } from './key-tree.js';
import { parseReg } from './parse-reg.js';
import { replaceFile } from './replace-file.js';
import type { RegFile } from './statement.js';

export interface RegistryFileOptions {
  /** Accept a file that does not exist. It is made at the first change. */
  readonly create?: boolean;
  /** With 32, `HKLM/SOFTWARE` means its `WOW6432Node`, as it does to a 32-bit program. The default is 64. */
  readonly view?: 32 | 64;
  /** What to write: 5 for UTF-16, or 4 for REGEDIT4. The default is the file's own, and 5 for a new one. */
  readonly version?: 4 | 5;
  /** The code page of a REGEDIT4 file. The default is Windows-1252. */
  readonly encoding?: string;
  /** Write removals as deletions, so that importing the file removes those keys and values too. */
  readonly recordDeletions?: boolean;
}

function in32BitView(path: KeyPath): KeyPath {
  const [root, software = '', next = ''] = path;
  const moves = root === 'HKEY_LOCAL_MACHINE' && foldName(software) === 'SOFTWARE' && foldName(next) !== 'WOW6432NODE';
  return moves ? path.toSpliced(2, 0, 'WOW6432Node') : path;
}

const fileError =
  (action: string) =>
  (cause: NodeJS.ErrnoException): never => {
    const code =
      cause.code === 'ENOENT'
        ? 'NOT_FOUND'
        : cause.code === 'EACCES' || cause.code === 'EPERM'
          ? 'PERMISSION_DENIED'
          : 'IO_FAILED';
    throw new ZError(code, `Cannot ${action}: ${cause.message}`, { cause });
  };

/** A .reg file as a registry, on any system. Each change rewrites it atomically, with its deletions and comments. */
export async function openRegistryFile(path: string, options: RegistryFileOptions = {}): Promise<Registry> {
  const { create, view, version, encoding, recordDeletions = false } = options;
  const absolute = resolve(path);
  const locate = (key: KeyPath): KeyPath => (view === 32 ? in32BitView(key) : key);
  let cache: { stamp: string; file: RegFile; tree: KeyTree } | undefined;

  const stampNow = (): Promise<string> =>
    stat(absolute, { bigint: true }).then(
      ({ ino, size, mtimeNs }) => `${ino} ${size} ${mtimeNs}`,
      (error) => (create && error.code === 'ENOENT' ? '' : fileError(`open "${path}"`)(error)),
    );

  /** Reads the file again only if something else has changed it. */
  async function load(): Promise<NonNullable<typeof cache>> {
    const stamp = await stampNow();
    if (cache?.stamp !== stamp) {
      const bytes = stamp ? await readFile(absolute).catch(fileError(`read "${path}"`)) : Buffer.alloc(0);
      const file: RegFile =
        create && bytes.length === 0 ? { version: 5, statements: [] } : parseReg(bytes, `"${path}"`, encoding);
      cache = {
        stamp,
        file: { ...file, version: version ?? file.version, encoding },
        tree: new KeyTree(file.statements),
      };
    }
    return cache;
  }

  await load();
  return registryOver({
    recordsDeletions: recordDeletions,
    exists: async (key) => (await load()).tree.read(locate(key)) !== undefined,
    read: async (key) => (await load()).tree.read(locate(key)),
    async apply(change) {
      const { file, tree } = await load();
      cache = undefined; // If saving fails, the tree no longer tells what the file holds.
      tree.apply({ ...change, path: locate(change.path) }, recordDeletions);
      await replaceFile(absolute, formatReg({ ...file, statements: tree.statements() })).catch(
        fileError(`write "${path}"`),
      );
      cache = { stamp: await stampNow(), file, tree };
    },
  });
}
