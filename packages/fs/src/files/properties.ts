import { stat } from 'node:fs/promises';
import { ZError } from '@zdir/core';
import type { Time } from '@zdir/time';
import { type PathLike, toPath } from '../address/path-like.js';
import { attempt, Refusal, refusal } from '../system-error.js';
import { readChunks } from './read.js';

export interface PropertiesOptions {
  /** Also read the file and hash it with this algorithm of `node:crypto`, such as `sha256`. */
  readonly hash?: string;
  readonly signal?: AbortSignal;
}

/** The times are in UTC, to the microsecond. */
export interface FileProperties {
  /** In bytes. */
  readonly size: number;
  /** The permission bits. */
  readonly mode: number;
  /** Undefined where the file system does not record it. */
  readonly created: Time | undefined;
  readonly accessed: Time;
  readonly modified: Time;
  /** In hexadecimal, if asked for. */
  readonly hash: string | undefined;
}

function toTime(epoch: Time, nanoseconds: bigint): Time {
  const microseconds = nanoseconds / 1000n;

  return epoch.plus({ seconds: Number(microseconds / 1_000_000n), microseconds: Number(microseconds % 1_000_000n) });
}

async function hashOf(path: PathLike, algorithm: string, signal: AbortSignal | undefined): Promise<string> {
  const { createHash, getHashes } = await import('node:crypto');
  if (!getHashes().includes(algorithm)) throw new Refusal('UNSUPPORTED', `there is no hash "${algorithm}"; try sha256`);
  const hash = createHash(algorithm);
  for await (const chunk of readChunks(path, { signal })) hash.update(chunk);
  return hash.digest('hex');
}

/**
 * A file's size, mode and times and, if asked, its hash.
 *
 * ```ts
 * import { fileProperties, writeFile } from '@zdir/fs';
 *
 * await writeFile('a.txt', 'one');
 * (await fileProperties('a.txt')).size; // => 3
 * ```
 *
 * @throws `NOT_FOUND`, `IS_DIRECTORY`, or `UNSUPPORTED` for an unknown hash.
 */
export function fileProperties(path: PathLike, options: PropertiesOptions = {}): Promise<FileProperties> {
  return attempt(`read the properties of "${path}"`, async () => {
    ZError.checkOptions(options, ['hash', 'signal']);
    const { hash, signal } = options;
    signal?.throwIfAborted();
    const stats = await stat(toPath(path), { bigint: true });
    if (stats.isDirectory()) throw refusal('EISDIR');
    const epoch = (await import('@zdir/time')).Time.of({ year: 1970, month: 1, day: 1, offset: 0 });
    return Object.freeze({
      size: Number(stats.size),
      mode: Number(stats.mode) & 0o7777,
      created: stats.birthtimeNs > 0n ? toTime(epoch, stats.birthtimeNs) : undefined,
      accessed: toTime(epoch, stats.atimeNs),
      modified: toTime(epoch, stats.mtimeNs),
      hash: hash === undefined ? undefined : await hashOf(path, hash, signal),
    });
  });
}
