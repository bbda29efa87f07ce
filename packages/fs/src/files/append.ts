import { open } from 'node:fs/promises';
import { ZError } from '@zdir/core';
import { type PathLike, toPath } from '../address/path-like.js';
import { withEncodingName } from '../encoding-name-option.js';
import { inOrder } from '../safety/in-order.js';
import type { Sink } from '../safety/sink.js';
import { attempt } from '../system-error.js';
import { appendingEncoder } from './encode-text.js';
import { checkPiece, type FileData, writePieces } from './pieces.js';

export interface AppendOptions {
  /** For text. By default the file's bytes decide among UTF-8, UTF-16 and UTF-32. A code page must be named. */
  readonly encoding?: string;
  /** The exact permissions, such as 0o600, if the file is new or empty. */
  readonly mode?: number;
  readonly signal?: AbortSignal;
}

/** Adds data to the end of a file. After a failure it takes back what it added, unless another writer has added more. */
export async function append(path: string, data: FileData, { encoding, mode, signal }: AppendOptions): Promise<void> {
  signal?.throwIfAborted();
  const encode = ArrayBuffer.isView(data) ? Buffer.from : await appendingEncoder(path, encoding);
  const whole = typeof data === 'string' ? encode(data) : data;
  const handle = await open(path, 'a', mode);
  try {
    const before = await handle.stat();
    if (mode !== undefined && before.isFile() && before.size === 0) await handle.chmod(mode);
    let added = 0;
    const write: Sink = async (arrays) => {
      for (const bytes of arrays) {
        const start = added;
        while (added - start < bytes.byteLength) added += (await handle.write(bytes, added - start)).bytesWritten;
      }
    };
    await writePieces(whole, write, { encode, signal }).catch(async (error: unknown) => {
      if (added > 0 && (await handle.stat()).size === before.size + added) await handle.truncate(before.size);
      throw error;
    });
    if (before.isFile()) await handle.sync();
  } finally {
    await handle.close();
  }
}

/**
 * Adds to the end of a file, making it if need be, and syncs. If the disk fills, what was partly added is taken back.
 *
 * ```ts
 * import { appendFile, readBytes } from '@zdir/fs';
 *
 * await appendFile('menu.txt', 'thé', { encoding: 'windows-1252' });
 * (await readBytes('menu.txt')).length; // => 3
 * ```
 *
 * @throws `AMBIGUOUS` if the file is in a code page that is not named, and `INVALID_VALUE` if that lacks a character.
 */
export async function appendFile(
  path: PathLike,
  data: string | Uint8Array,
  options: AppendOptions = {},
): Promise<void> {
  const settings = withEncodingName(options);
  ZError.checkOptions(settings, ['encoding', 'mode', 'signal']);
  const file = toPath(path);
  await attempt(`append to "${file}"`, () =>
    inOrder([file], () => append(file, checkPiece(data), settings), settings.signal),
  );
}
