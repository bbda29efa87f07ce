import { type FileHandle, open } from 'node:fs/promises';
import { type PathLike, toPath } from '../address/path-like.js';
import { type Draft, writeAtomically } from '../safety/draft.js';
import { attempt, Refusal } from '../system-error.js';

/** Text, which is written as UTF-8, or bytes; or several arrays of bytes, which are written in one system call. */
export type FilePiece = string | Uint8Array | readonly Uint8Array[];

/** One piece, or many from any iterable or stream. */
export type FileData = FilePiece | Iterable<FilePiece> | AsyncIterable<FilePiece>;

export interface WriteOptions {
  /** The default is true for `writeFile`, and false for `createFile`. */
  readonly overwrite?: boolean;
  /** The exact permissions, such as 0o600. By default a file keeps its own, and a new one follows the umask. */
  readonly mode?: number;
  /** For keys and plaintext: the mode defaults to 0o600, and outside Windows no draft outlives even a SIGKILL. */
  readonly secret?: boolean;
  readonly signal?: AbortSignal;
}

/** Small pieces of text are gathered up to this length, to save system calls. */
export const GATHER_LENGTH = 65_536;

/** A long write has the disk catch up in the background this often, so that little is left for the final sync. */
const SYNC_BYTES = 64 * 1024 * 1024;

export function checkPiece(piece: unknown): string | Uint8Array {
  if (typeof piece === 'string' || ArrayBuffer.isView(piece)) return piece as string | Uint8Array;
  throw new Refusal('INVALID_ARGUMENT', `the data must be text or bytes, not ${piece === null ? null : typeof piece}`);
}

/** Gives the number of bytes. The system may take only some at a time. */
async function writeAll(handle: FileHandle, arrays: Uint8Array[]): Promise<number> {
  const total = arrays.reduce((sum, { byteLength }) => sum + byteLength, 0);
  const written = arrays.length > 1 ? (await handle.writev(arrays)).bytesWritten : 0;
  if (written < total)
    await handle.writeFile(arrays.length > 1 ? Buffer.concat(arrays).subarray(written) : (arrays[0] as Uint8Array));
  return total;
}

async function writePieces(
  { handle, temporary }: Draft,
  data: FileData,
  signal: AbortSignal | undefined,
): Promise<void> {
  const iterable =
    typeof data === 'object' &&
    data &&
    !ArrayBuffer.isView(data) &&
    (Symbol.iterator in data || Symbol.asyncIterator in data);
  let text = '';
  let unsynced = 0;
  let syncing: Promise<void> | undefined;
  for await (const given of iterable ? data : [data]) {
    signal?.throwIfAborted();
    const piece = Array.isArray(given) && given.every(ArrayBuffer.isView) ? (given as Uint8Array[]) : checkPiece(given);
    if (typeof piece === 'string') text += piece;
    // Half a surrogate pair waits for the other.
    if (typeof piece === 'string' && (text.length < GATHER_LENGTH || /[\ud800-\udbff]/.test(piece.slice(-1)))) continue;
    if (text) await handle.writeFile(text);
    text = '';
    unsynced +=
      typeof piece === 'string' ? piece.length : await writeAll(handle, Array.isArray(piece) ? piece : [piece]);
    if (temporary && unsynced > SYNC_BYTES) {
      unsynced = 0;
      // The system reports a failed write-back only once, so each result must be awaited.
      syncing = (syncing ?? Promise.resolve()).then(() => handle.datasync());
      syncing.catch(() => {});
    }
  }
  await syncing;
  await handle.writeFile(text);
  signal?.throwIfAborted();
}

/**
 * Makes or replaces a file, atomically and synced. It keeps its mode, and its owner where that can be set. A symbolic
 * link is written through. If the data's source fails, or the process is killed, the old file is still there.
 */
export async function writeFile(path: PathLike, data: FileData, options: WriteOptions = {}): Promise<void> {
  const { overwrite = true, mode, secret, signal } = options;
  const file = toPath(path);
  // A stream that fails before it is read would otherwise raise an uncaught error. Reading it throws the same one.
  const stream = data as Partial<NodeJS.ReadableStream> | undefined;
  stream?.on?.('error', () => {});
  await attempt(`write "${file}"`, () =>
    writeAtomically(file, { overwrite, mode, secret }, (draft) => writePieces(draft, data, signal)),
  );
}

/** Makes an empty file. */
export function createFile(path: PathLike, options: WriteOptions = {}): Promise<void> {
  return writeFile(path, '', { ...options, overwrite: options.overwrite ?? false });
}

/** How to encode text for the end of a file: as UTF-16 if it starts with that byte-order mark, else as UTF-8. */
export async function encoderFor(path: string, handle: FileHandle): Promise<(text: string) => Buffer> {
  const head = Buffer.alloc(2);
  const reader = (await handle.stat()).size >= 2 ? await open(path, 'r').catch(() => undefined) : undefined;
  await reader?.read(head, 0, 2, 0).finally(() => reader.close());
  if (head.readUInt16LE() === 0xfeff) return (text) => Buffer.from(text, 'utf16le');
  if (head.readUInt16BE() === 0xfeff) return (text) => Buffer.from(text, 'utf16le').swap16();
  return (text) => Buffer.from(text);
}

/** Adds to the end of a file, making it if need be, and syncs. If the disk fills, what was partly added is taken back. */
export async function appendFile(path: PathLike, data: string | Uint8Array): Promise<void> {
  const file = toPath(path);
  await attempt(`append to "${file}"`, async () => {
    const piece = checkPiece(data);
    const handle = await open(file, 'a');
    try {
      const before = await handle.stat();
      const bytes = typeof piece === 'string' ? (await encoderFor(file, handle))(piece) : piece;
      let written = 0;
      try {
        while (written < bytes.byteLength) written += (await handle.write(bytes, written)).bytesWritten;
      } catch (error) {
        // Unless another writer has added to it meanwhile.
        if (written > 0 && (await handle.stat()).size === before.size + written) await handle.truncate(before.size);
        throw error;
      }
      if (before.isFile()) await handle.sync();
    } finally {
      await handle.close();
    }
  });
}
