import { fileURLToPath } from 'node:url';
import { ZError } from '@zdir/core';
import { FileAddress, fileExists, fileProperties, isSameFile, type PathLike, readChunks, writeFile } from '@zdir/fs';
import { decryptStream } from './decrypt.js';
import { encryptStream } from './encrypt.js';
import type { FileCryptOptions } from './files.js';

export type Direction = 'encrypt' | 'decrypt';

const READ_BYTES = 1024 * 1024;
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
    throw new ZError('ALREADY_EXISTS', `Cannot write "${target}": it already exists`);
}

export async function* readSource(
  path: PathLike,
  { onProgress }: Pick<FileCryptOptions, 'onProgress'>,
): AsyncGenerator<Uint8Array> {
  const { size } = await fileProperties(path);
  let done = 0;
  for await (const chunk of readChunks(path, { chunkSize: READ_BYTES })) {
    done += chunk.length;
    onProgress?.({ done, total: Math.max(done, size) });
    yield chunk;
  }
}

/** Gathers pieces for one system call, and works on the next lot while the last is being written. */
export async function* inBatches(pieces: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array[]> {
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

export async function convertFile(direction: Direction, path: PathLike, options: FileCryptOptions): Promise<string> {
  const { overwrite = false, signal } = options;
  const source = path instanceof URL ? fileURLToPath(path) : String(path);
  const target = options.to ?? defaultTarget(direction, source, options.extension);
  await fileProperties(path);
  await checkTarget(target, path, overwrite);
  const pieces = (direction === 'encrypt' ? encryptStream : decryptStream)(readSource(path, options), options);
  await writeFile(target, inBatches(pieces), { overwrite, signal, secret: direction === 'decrypt' });
  return String(target);
}
