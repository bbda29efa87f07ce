import { readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { type ErrorCode, ZError } from '@zdir/core';
import type { Change } from '../backend.js';
import { foldName, type KeyPath } from '../key-path.js';
import { type Registry, registryOver } from '../registry.js';
import { convert, splicesFor } from './edit-reg.js';
import { formatReg } from './format-reg.js';
import { KeyTree } from './key-tree.js';
import { parseReg } from './parse-reg.js';
import { RegText } from './reg-text.js';
import { replaceFile } from './replace-file.js';
import type { Statement } from './statement.js';

export interface RegistryFileOptions {
  /** Accept a file that does not exist. It is made at the first change. */
  readonly create?: boolean;
  /** With 32, `HKLM/SOFTWARE` means its `WOW6432Node`, as it does to a 32-bit program. The default is 64. */
  readonly view?: 32 | 64;
  /** Convert the file at its first change: 5 is UTF-16, and 4 REGEDIT4. By default it stays as it is, and a new one is 5. */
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

interface Contents {
  readonly text: RegText;
  readonly version: 4 | 5;
  readonly statements: readonly Statement[];
  readonly tree: KeyTree;
}

const ERROR_CODES: Readonly<Record<string, ErrorCode>> = {
  ENOENT: 'NOT_FOUND',
  EACCES: 'PERMISSION_DENIED',
  EPERM: 'PERMISSION_DENIED',
};

const fileError =
  (action: string) =>
  (cause: NodeJS.ErrnoException): never => {
    throw new ZError(ERROR_CODES[cause.code ?? ''] ?? 'IO_FAILED', `Cannot ${action}: ${cause.message}`, { cause });
  };

function checkOptions(options: RegistryFileOptions): void {
  ZError.checkOptions(options, ['create', 'view', 'version', 'encoding', 'recordDeletions']);
  const { view = 64, version = 5 } = options;
  if (view !== 32 && view !== 64) throw new ZError('INVALID_ARGUMENT', `Cannot open view ${view}: it must be 32 or 64`);
  if (version !== 4 && version !== 5)
    throw new ZError('INVALID_ARGUMENT', `Cannot write version ${version}: it must be 4 or 5`);
}

/** Whether a file shows a change. It may not, where a name reads as a comment or a code page as another. */
function shows({ tree }: Contents, change: Change): boolean {
  const key = tree.read(change.path);
  if (change.kind !== 'value') return (key !== undefined) === (change.kind === 'key');
  const stored = key?.values.get(foldName(change.name))?.raw;
  return stored && change.raw ? stored.bytes.equals(change.raw.bytes) : stored === change.raw;
}

/**
 * A .reg file as a registry, on any system. Each change is saved at once and touches only its own lines: all others
 * stay byte for byte, and so do the file's encoding, mode and owner.
 *
 * ```ts
 * import { openRegistryFile } from '@zdir/os';
 *
 * const registry = await openRegistryFile('acme.reg', { create: true });
 * await registry.createKey('HKCU/Software/Acme');
 * await registry.listKeys('HKCU/Software'); // => ['Acme']
 * ```
 *
 * @throws `NOT_FOUND`, or `INVALID_FORMAT` with the number of the line.
 */
export async function openRegistryFile(path: string, options: RegistryFileOptions = {}): Promise<Registry> {
  checkOptions(options);
  const { create, view, version, encoding, recordDeletions = false } = options;
  const absolute = resolve(path);
  const locate = (key: KeyPath): KeyPath => (view === 32 ? in32BitView(key) : key);
  let cache: { stamp: string; contents: Contents } | undefined;

  const stampNow = (): Promise<string> =>
    stat(absolute, { bigint: true }).then(
      ({ ino, size, mtimeNs }) => `${ino} ${size} ${mtimeNs}`,
      (error) => (create && error.code === 'ENOENT' ? '' : fileError(`open "${path}"`)(error)),
    );

  function contentsOf(text: RegText): Contents {
    const parsed = parseReg(text.text, { source: `"${path}"`, encoding });
    return { ...parsed, text, tree: new KeyTree(parsed.statements) };
  }

  /** Reads the file again only if something else has changed it. */
  async function load(): Promise<Contents> {
    const stamp = await stampNow();
    if (cache?.stamp !== stamp) {
      const bytes = stamp ? await readFile(absolute).catch(fileError(`read "${path}"`)) : Buffer.alloc(0);
      cache = {
        stamp,
        contents: contentsOf(new RegText(create && bytes.length === 0 ? formatReg([], version) : bytes, encoding)),
      };
    }
    return cache.contents;
  }

  function inWantedVersion(contents: Contents): Contents {
    const isRight = version === contents.version && (version === 4 || contents.text.encoding === 'utf-16le');
    if (version === undefined || isRight) return contents;
    return contentsOf(convert(contents.text, contents.statements, { version, encoding }));
  }

  async function save(change: Change): Promise<void> {
    const loaded = await load();
    const old = inWantedVersion(loaded);
    const style = { version: old.version, encoding, fileEncoding: old.text.encoding };
    const splices = splicesFor({ lines: old.text.lines(), statements: old.statements, style, recordDeletions }, change);
    if (splices.length === 0 && old === loaded) return;
    const bytes = old.text.bytesWith(splices);
    const contents = contentsOf(new RegText(bytes, encoding));
    if (!shows(contents, change)) {
      throw new ZError('INVALID_VALUE', `Cannot write "${path}": the change would not read back as it was given`);
    }
    await replaceFile(absolute, bytes).catch(fileError(`write "${path}"`));
    cache = { stamp: await stampNow(), contents };
  }

  await load();
  return registryOver({
    recordsDeletions: recordDeletions,
    exists: async (key) => (await load()).tree.read(locate(key)) !== undefined,
    read: async (key) => (await load()).tree.read(locate(key)),
    apply: (change) => save({ ...change, path: locate(change.path) }),
  });
}
