import { ZError } from '@zdir/core';
import { type PathLike, toPath } from '../address/path-like.js';
import { withEncodingName } from '../encoding-name-option.js';
import { writeAtomically } from '../safety/draft.js';
import { inOrder } from '../safety/in-order.js';
import { syncingAlong } from '../safety/sync-along.js';
import { attempt, Refusal } from '../system-error.js';
import { append } from './append.js';
import { encoderOf } from './encode-text.js';
import { type FileData, writePieces } from './pieces.js';

export interface WriteOptions {
  /** The default is true for `writeFile`, and false for `createFile`. */
  readonly overwrite?: boolean;
  /** As in Node: `w` replaces a file, `a` adds to it, and `wx` and `ax` refuse one that exists. */
  readonly flag?: 'w' | 'wx' | 'a' | 'ax';
  /** For text: UTF-8, which is the default, UTF-16, UTF-32 or a single-byte code page. No byte-order mark is added. */
  readonly encoding?: string;
  /** The exact permissions, such as 0o600. By default a file keeps its own, and a new one follows the umask. */
  readonly mode?: number;
  /** For keys and plaintext: the mode defaults to 0o600, and outside Windows no draft outlives even a SIGKILL. */
  readonly secret?: boolean;
  readonly signal?: AbortSignal;
}

/** Node's `flush` asks for a sync, which every write has. */
const OPTIONS = ['overwrite', 'flag', 'encoding', 'mode', 'secret', 'signal', 'flush'];

function actionOf({ flag, overwrite }: WriteOptions): 'replace' | 'create' | 'append' {
  if (flag === undefined) return (overwrite ?? true) ? 'replace' : 'create';
  // A plus also opens for reading, which makes no difference to a write.
  if (!/^[wa]x?\+?$/.test(flag)) throw new Refusal('INVALID_ARGUMENT', `the flag is "${flag}", not w, wx, a or ax`);
  const isExclusive = flag.includes('x');
  if (overwrite === isExclusive) {
    throw new Refusal('INVALID_ARGUMENT', `the flag ${flag} contradicts overwrite: ${overwrite}`);
  }
  if (isExclusive) return 'create';
  return flag.startsWith('a') ? 'append' : 'replace';
}

async function write(file: string, data: FileData, options: WriteOptions): Promise<void> {
  const { encoding, mode, secret, signal } = options;
  const action = actionOf(options);
  if (action === 'append') return append(file, data, { encoding, signal, mode: mode ?? (secret ? 0o600 : undefined) });
  const encode = await encoderOf(encoding);
  await writeAtomically(file, { overwrite: action === 'replace', mode, secret }, async (draft) => {
    const output = syncingAlong(draft);
    await writePieces(data, output.write, { encode, signal });
    await output.finish();
  });
}

/**
 * Makes or replaces a file, atomically and synced. It keeps its mode, and its owner where that can be set. A symbolic
 * link is written through. If the data's source fails, or the process is killed, the old file is still there.
 *
 * ```ts
 * import { writeFile } from '@zdir/fs';
 *
 * await writeFile('a.txt', 'one');
 * await writeFile('a.txt', 'two', { overwrite: false }); // throws ALREADY_EXISTS
 * ```
 *
 * @throws `ALREADY_EXISTS`, `PERMISSION_DENIED`, `NO_SPACE`, or `INVALID_ARGUMENT` for an unknown option.
 */
export async function writeFile(path: PathLike, data: FileData, options: WriteOptions = {}): Promise<void> {
  const settings = withEncodingName(options);
  ZError.checkOptions(settings, OPTIONS);
  const file = toPath(path);
  // A stream that fails before it is read would otherwise raise an uncaught error. Reading it throws the same one.
  const stream = data as Partial<NodeJS.ReadableStream> | undefined;
  stream?.on?.('error', () => {});
  await attempt(`write "${file}"`, () => inOrder([file], () => write(file, data, settings), settings.signal));
}

/**
 * Makes an empty file.
 *
 * ```ts
 * import { createFile } from '@zdir/fs';
 *
 * await createFile('lock');
 * await createFile('lock'); // throws ALREADY_EXISTS
 * ```
 *
 * @throws `ALREADY_EXISTS` unless `overwrite` is set.
 */
export function createFile(path: PathLike, options: WriteOptions = {}): Promise<void> {
  return writeFile(path, '', options.flag ? options : { ...options, overwrite: options.overwrite ?? false });
}
