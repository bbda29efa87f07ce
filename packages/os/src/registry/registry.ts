import { ZError } from '@zdir/core';
import type { Backend, KeyContents } from './backend.js';
import { checkValueName, foldName, type KeyPath, parseKeyPath } from './key-path.js';
import { fromRaw, type RegistryData, type RegistryValue, toRaw } from './value.js';

/**
 * Paths look like `HKLM/SOFTWARE/Acme`, and names ignore case. The name `''` is a key's default value.
 * Calls take effect in the order made, and each change is stored by the time it resolves.
 */
export interface Registry {
  keyExists(path: string): Promise<boolean>;
  /** Makes the keys above it too. A key that exists is left as it is. */
  createKey(path: string): Promise<void>;
  /** The names of the keys directly below, sorted. */
  listKeys(path: string): Promise<string[]>;
  /** A key with keys below it needs `recursive`. Gives false if there was none. */
  removeKey(path: string, options?: { readonly recursive?: boolean }): Promise<boolean>;
  /** The names of a key's values, sorted. */
  listValues(path: string): Promise<string[]>;
  valueExists(path: string, name?: string): Promise<boolean>;
  /** The type and data, or undefined if there is no such key or value. */
  getValue(path: string, name?: string): Promise<RegistryValue | undefined>;
  /** Adds or replaces a value of an existing key. Bare data keeps the old value's type. */
  setValue(path: string, name: string, value: RegistryValue | RegistryData): Promise<void>;
  /** As `setValue`, but a value that exists is an error. */
  createValue(path: string, name: string, value: RegistryValue | RegistryData): Promise<void>;
  /** Gives false if there was none. */
  removeValue(path: string, name: string): Promise<boolean>;
}

const sorted = (names: string[]): string[] => names.sort((a, b) => (foldName(a) < foldName(b) ? -1 : 1));

export function registryOver(backend: Backend): Registry {
  let queue: Promise<unknown> = Promise.resolve();
  function at<T>(path: string, work: (key: KeyPath) => Promise<T>): Promise<T> {
    const result = queue.then(() => work(parseKeyPath(path)));
    queue = result.catch(() => {});
    return result;
  }

  async function contentsOf(key: KeyPath): Promise<KeyContents> {
    const contents = await backend.read(key);
    if (!contents) throw new ZError('NOT_FOUND', `Cannot open the registry key ${key.join('/')}: it does not exist`);
    return contents;
  }

  const find = (contents: KeyContents | undefined, name: string) =>
    contents?.values.get(foldName(checkValueName(name)));

  const getValue = (path: string, name = ''): Promise<RegistryValue | undefined> =>
    at(path, async (key) => {
      const found = find(await backend.read(key), name);
      return found && fromRaw(found.raw);
    });

  const storing =
    (replaces: boolean) =>
    (path: string, name: string, value: RegistryValue | RegistryData): Promise<void> =>
      at(path, async (key) => {
        const old = find(await contentsOf(key), name);
        if (old && !replaces)
          throw new ZError('ALREADY_EXISTS', `Cannot create the value ${ZError.quote(name)} of ${path}: it exists`);
        await backend.apply({ kind: 'value', path: key, name: old?.name ?? name, raw: toRaw(value, old?.raw) });
      });

  return {
    keyExists: (path) => at(path, (key) => backend.exists(key)),
    createKey: (path) =>
      at(path, async (key) => ((await backend.exists(key)) ? undefined : backend.apply({ kind: 'key', path: key }))),
    listKeys: (path) => at(path, async (key) => sorted((await contentsOf(key)).keys)),
    removeKey: (path, { recursive = false } = {}) =>
      at(path, async (key) => {
        if (key.length === 1)
          throw new ZError('INVALID_ARGUMENT', `Cannot remove the registry key ${path}: it is a root`);
        const exists = await backend.exists(key);
        if (exists && !recursive && (await contentsOf(key)).keys.length > 0) {
          throw new ZError(
            'NOT_EMPTY',
            `Cannot remove the registry key ${path}: it has keys below it; ask for recursive`,
          );
        }
        if (exists || backend.recordsDeletions) await backend.apply({ kind: 'no-key', path: key });
        return exists;
      }),
    listValues: (path) =>
      at(path, async (key) => sorted([...(await contentsOf(key)).values.values()].map(({ name }) => name))),
    valueExists: async (path, name) => (await getValue(path, name)) !== undefined,
    getValue,
    setValue: storing(true),
    createValue: storing(false),
    removeValue: (path, name) =>
      at(path, async (key) => {
        const exists = find(await backend.read(key), name) !== undefined;
        if (exists || backend.recordsDeletions) await backend.apply({ kind: 'value', path: key, name });
        return exists;
      }),
  };
}
