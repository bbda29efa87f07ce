import { stat } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { ZError } from '@zdir/core';
import { FileAddress, fileExists, fileProperties, isSameFile, type PathLike, readChunks, writeFile } from '@zdir/fs';
import type { ByteSource } from '../ciphers/cipher.js';
import { convertLargeFile } from './large-file.js';
import type { Direction, FileCryptOptions } from './options.js';

const READ_BYTES = 256 * 1024;
const WRITE_BYTES = 1024 * 1024;

export function defaultTarget(direction: Direction, source: string, extension: string | undefined): string {
  const wanted = extension?.replace(/^\./, '') ?? 'e';
  if (!/^[a-z\d]+$/i.test(wanted)) {
    throw new ZError(
      'INVALID_ARGUMENT',
      `Cannot use the extension ${ZError.quote(wanted)}: it must be letters and digits`,
    );
  }
  if (direction === 'encrypt') return `${source}.${wanted}`;
  const own = FileAddress.parse(source).extension ?? '';
  if ([wanted.toLowerCase(), extension ?? 'age'].includes(own.toLowerCase())) return source.slice(0, -own.length - 1);
  throw new ZError(
    'INVALID_ARGUMENT',
    `Cannot name the output: "${source}" does not end in .${wanted}; give a name, or its extension`,
  );
}

/** Refuses before any slow work or question. The write itself checks again. */
export async function checkTarget(target: PathLike, source: PathLike | undefined, overwrite: boolean): Promise<void> {
  if (source && (await isSameFile(source, target)))
    throw new ZError('SAME_FILE', `Cannot write "${target}": it is the source`);
  if (!overwrite && (await fileExists(target)))
    throw new ZError('ALREADY_EXISTS', `Cannot write "${target}": it already exists, and overwrite is not set`);
}

/** The size of a source, which must be there and be no folder. Only the words of an error need the slower look. */
export async function sizeOf(path: string): Promise<number> {
  const stats = await stat(path).catch(() => undefined);
  return stats?.isDirectory() === false ? stats.size : (await fileProperties(path)).size;
}

export async function* readSource(
  path: string,
  { onProgress }: Pick<FileCryptOptions, 'onProgress'>,
): AsyncGenerator<Uint8Array> {
  const size = await sizeOf(path);
  let done = 0;
  for await (const chunk of readChunks(path, { chunkSize: READ_BYTES })) {
    done += chunk.length;
    onProgress?.({ done, total: Math.max(done, size) });
    yield chunk;
  }
}

/** Gathers pieces for one system call, and works on the next lot while the last is being written. */
async function* inBatches(pieces: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array[]> {
  async function gather(): Promise<Uint8Array[]> {
    const batch: Uint8Array[] = [];
    for (let bytes = 0; bytes < WRITE_BYTES; bytes += (batch.at(-1) as Uint8Array).length) {
      const { done, value } = await pieces.next();
      if (done) break;
      batch.push(value);
    }
    return batch;
  }
  try {
    for (let batch = await gather(); batch.length > 0; ) {
      const next = new Promise(setImmediate).then(gather);
      next.catch(() => {});
      yield batch;
      batch = await next;
    }
  } finally {
    pieces.return(undefined).catch(() => {});
  }
}

/** The general pipeline, which is loaded only when it is needed. */
export async function* convertStream(
  direction: Direction,
  source: ByteSource | string,
  options: FileCryptOptions,
): AsyncGenerator<Uint8Array> {
  if (direction === 'encrypt') yield* (await import('./encrypt.js')).encryptStream(source, options);
  else yield* (await import('./decrypt.js')).decryptStream(source, options);
}

/** Converts a file, or other data, into the file `to`. */
export async function convertInto(
  direction: Direction,
  source: { readonly file: string } | { readonly data: ByteSource | string },
  options: FileCryptOptions & { readonly to: PathLike },
): Promise<void> {
  const { to, overwrite = false, signal } = options;
  const write = (batches: AsyncIterable<Uint8Array[]>): Promise<void> =>
    writeFile(to, batches, { overwrite, signal, secret: direction === 'decrypt' });
  if ('file' in source && (await convertLargeFile(direction, source.file, { write, options }))) return;
  const data = 'file' in source ? readSource(source.file, options) : source.data;
  await write(inBatches(convertStream(direction, data, options)));
}

export async function convertFile(direction: Direction, path: PathLike, options: FileCryptOptions): Promise<string> {
  const file = path instanceof URL ? fileURLToPath(path) : String(path);
  const to = options.to ?? defaultTarget(direction, file, options.extension);
  await sizeOf(file);
  await checkTarget(to, path, options.overwrite ?? false);
  await convertInto(direction, { file }, { ...options, to });
  return String(to);
}
