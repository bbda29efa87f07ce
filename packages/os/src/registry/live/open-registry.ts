import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, win32 } from 'node:path';
import { ZError } from '@zdir/core';
import { decodeText } from '@zdir/strings';
import { formatReg } from '../file/format-reg.js';
import { KeyTree } from '../file/key-tree.js';
import { parseReg } from '../file/parse-reg.js';
import { type KeyPath, windowsPath } from '../key-path.js';
import { type Registry, registryOver } from '../registry.js';

export interface RegistryOptions {
  /** The default is the system's own. */
  readonly view?: 32 | 64;
  /** How to start reg.exe, such as `['wine', 'reg']`. With it, any system will do. */
  readonly command?: readonly [string, ...string[]];
  /** Milliseconds for one run of reg.exe. The default is 120,000. */
  readonly timeout?: number;
}

async function inScratch<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'zdir-reg-'));
  return work(folder).finally(() => rm(folder, { recursive: true, force: true }));
}

/**
 * The live Windows registry. Names and data travel to and from reg.exe in UTF-16 files, never through a shell or a
 * console's code page, and only its exit code is trusted, not its messages.
 *
 * ```ts
 * import { openRegistry } from '@zdir/os';
 *
 * if (process.platform === 'win32') console.log(await (await openRegistry()).listKeys('HKCU/Console'));
 * ```
 *
 * @throws `UNSUPPORTED` outside Windows, unless `command` is given.
 */
export async function openRegistry({ view, command, timeout = 120_000 }: RegistryOptions = {}): Promise<Registry> {
  if (!command && process.platform !== 'win32') {
    throw new ZError(
      'UNSUPPORTED',
      'Cannot open the registry: only Windows has one; openRegistryFile reads .reg files anywhere',
    );
  }
  if (view !== undefined && view !== 32 && view !== 64)
    throw new ZError('INVALID_ARGUMENT', `Cannot open view ${view}: it must be 32 or 64`);
  const { execFile } = await import('node:child_process');
  // By its full path, since Windows would look in the working folder first.
  const [program, ...leading] = command ?? [win32.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'reg.exe')];

  /** Gives what reg.exe printed, or undefined if it refused. */
  const reg = (args: string[], cwd?: string): Promise<string | undefined> =>
    new Promise((resolve, reject) => {
      const all = [...leading, ...args, ...(view ? [`/reg:${view}`] : [])];
      execFile(
        program,
        all,
        { cwd, timeout, encoding: 'latin1', windowsHide: true, maxBuffer: 2 ** 28 },
        (cause, stdout) => {
          if (!cause || cause.code === 1) resolve(cause ? undefined : stdout);
          else if (cause.killed)
            reject(new ZError('TIMEOUT', `Cannot run reg.exe: it gave no answer within ${timeout} ms`, { cause }));
          else reject(new ZError('IO_FAILED', `Cannot run ${program}: ${cause.code ?? cause.signal}`, { cause }));
        },
      );
    });

  const denied = (action: string, key: KeyPath): ZError =>
    new ZError(
      'PERMISSION_DENIED',
      `Cannot ${action} the registry key ${key.join('/')}: Windows refused; it may take an administrator`,
    );

  /** reg.exe fails alike for a missing key and a forbidden one, but a forbidden one is in its parent's list. */
  async function exists(key: KeyPath): Promise<boolean> {
    if ((await reg(['query', windowsPath(key)])) !== undefined) return true;
    const listing = key.length > 1 ? await reg(['query', windowsPath(key.slice(0, -1))]) : undefined;
    return listing?.toLowerCase().split(/\r?\n/).includes(windowsPath(key).toLowerCase()) ?? false;
  }

  return registryOver({
    exists,
    read: (key) =>
      inScratch(async (folder) => {
        if ((await reg(['export', windowsPath(key), 'key.reg', '/y'], folder)) === undefined) {
          if (await exists(key)) throw denied('read', key);
          return undefined;
        }
        const text = decodeText(await readFile(join(folder, 'key.reg')));
        const { statements } = parseReg(text, { source: `the export of ${key.join('/')}`, isExport: true });
        const top = statements[0]?.path ?? key;
        return new KeyTree(statements.filter(({ path }) => path.length <= top.length + 1)).read(top);
      }),
    apply: (change) =>
      inScratch(async (folder) => {
        const statements = change.kind === 'value' ? [{ kind: 'key' as const, path: change.path }, change] : [change];
        await writeFile(join(folder, 'change.reg'), formatReg(statements));
        const imported = (await reg(['import', 'change.reg'], folder)) !== undefined;
        // An import can report success over a key that it could not make or delete.
        if (!imported || (change.kind !== 'value' && (await exists(change.path)) !== (change.kind === 'key')))
          throw denied('change', change.path);
      }),
  });
}
