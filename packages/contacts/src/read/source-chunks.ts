import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ZError } from '@zdir/core';
import { directoryExists, fileProperties, type PathLike, readChunks } from '@zdir/fs';

/** A path, the bytes of a file, or a stream of them. */
export type ContactSource = PathLike | Uint8Array | AsyncIterable<Uint8Array>;

/** A file that is about to be read. */
export interface OpenSource {
  /** Its path as it was given, if it has one. */
  readonly name: string | undefined;
  /** In bytes. A stream's is not known. */
  readonly size: number | undefined;
  /** Nothing is opened until the first is asked for. */
  readonly chunks: AsyncGenerator<Uint8Array>;
}

const PIECE_BYTES = 64 * 1024;

async function* inSmallPieces(
  open: () => AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  for await (const given of open()) {
    const chunk = typeof given === 'string' ? Buffer.from(given) : given;
    for (let start = 0; start < chunk.length; start += PIECE_BYTES) yield chunk.subarray(start, start + PIECE_BYTES);
  }
}

const pathOf = (path: PathLike): string => (path instanceof URL ? fileURLToPath(path) : String(path));

/** A path that leads to no file fails here. */
export async function openSource(source: ContactSource): Promise<OpenSource> {
  if (ArrayBuffer.isView(source))
    return { name: undefined, size: source.length, chunks: inSmallPieces(() => [source]) };
  if (typeof source === 'object' && Symbol.asyncIterator in source) {
    return { name: undefined, size: undefined, chunks: inSmallPieces(() => source) };
  }
  const { size } = await fileProperties(source);
  return { name: pathOf(source), size: size || undefined, chunks: inSmallPieces(() => readChunks(source)) };
}

const isPath = (source: ContactSource): source is PathLike =>
  !ArrayBuffer.isView(source) && !(typeof source === 'object' && Symbol.asyncIterator in source);

/** The vCards in a folder and in those below it, by name. Hidden files, such as those that macOS adds, are left out. */
async function cardsIn(folder: string): Promise<string[]> {
  const names = await readdir(folder, { recursive: true }).catch((cause) => {
    throw new ZError('IO_FAILED', `Cannot list the folder ${ZError.quote(folder)}: check that you may read all of it`, {
      cause,
    });
  });
  const cards = names.filter((name) => /\.(?:vcf|vcard)$/i.test(name) && !/(?:^|[\\/])\./.test(name));
  if (cards.length > 0) return cards.sort().map((name) => join(folder, name));
  throw new ZError(
    'IS_DIRECTORY',
    `Cannot read the folder ${ZError.quote(folder)}: it has no .vcf files; name the files to import`,
  );
}

/** Opens each source. A folder stands for the vCards in it. */
export async function openSources(given: ContactSource | readonly ContactSource[]): Promise<OpenSource[]> {
  const files: OpenSource[] = [];
  for (const source of (Array.isArray(given) ? given : [given]) as readonly ContactSource[]) {
    const isFolder = isPath(source) && (await directoryExists(source));
    for (const each of isFolder ? await cardsIn(pathOf(source)) : [source]) files.push(await openSource(each));
  }
  if (files.length === 0)
    throw new ZError('INVALID_ARGUMENT', 'Cannot import: the list of files is empty; name at least one');
  return files;
}
