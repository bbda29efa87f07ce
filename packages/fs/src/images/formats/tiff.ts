import { Refusal } from '../../system-error.js';
import { need, type Peek, peekInto } from '../byte-source.js';
import type { Header } from './header.js';
import { type Directory, TAGS, TiffReader } from './tiff-reader.js';

const MAX_EXIF_BYTES = 65_536;
const MAX_SUB_DIRECTORIES = 16;
/** The bit of the subfile type that marks a smaller version of another picture. */
const REDUCED = 1;

type Size = Pick<Header, 'width' | 'height'>;

const sizeOf = async (tiff: TiffReader, directory: Directory): Promise<Size> => ({
  width: (await tiff.numberOf(directory, TAGS.width)) ?? 0,
  height: (await tiff.numberOf(directory, TAGS.height)) ?? 0,
});

const isReduced = async (tiff: TiffReader, directory: Directory): Promise<boolean> =>
  (((await tiff.numberOf(directory, TAGS.subfileType)) ?? 0) & REDUCED) !== 0;

/** The largest of a page and the pictures that hang below it. */
async function largestSize(tiff: TiffReader, page: Directory): Promise<Size> {
  let largest = await sizeOf(tiff, page);
  for (let i = 0; i < MAX_SUB_DIRECTORIES; i++) {
    const offset = await tiff.numberOf(page, TAGS.subDirectories, i);
    if (!offset) break;
    const size = await sizeOf(tiff, await tiff.directoryAt(offset));
    if (size.width * size.height > largest.width * largest.height) largest = size;
  }
  return largest;
}

export async function readTiff(peek: Peek): Promise<Header> {
  const tiff = await TiffReader.open(peek);
  const first = await tiff.directoryAt(tiff.first);
  let main: Directory | undefined;
  let frames = 0;
  for await (const page of tiff.pages()) {
    if (await isReduced(tiff, page)) continue;
    main ??= page;
    frames++;
  }
  const size = await largestSize(tiff, main ?? first);
  const isCanonRaw = (await need(peek, 8, 3)).toString('latin1', 0, 3) === 'CR\x02';
  const isRaw = isCanonRaw || first.fields.has(TAGS.dngVersion);
  return {
    ...size,
    orientation: await tiff.numberOf(first, TAGS.orientation),
    frames: isRaw ? 1 : frames,
    startsWithPreview: isRaw || size.width !== (await sizeOf(tiff, first)).width,
  };
}

/** The orientation in a block of EXIF data, which is laid out as a TIFF. A damaged block is passed over, as viewers do. */
export async function readOrientation(peek: Peek, offset: number, length: number): Promise<number | undefined> {
  const size = Math.min(length, MAX_EXIF_BYTES);
  const block = (await need(peek, offset, size)).subarray(0, size);
  try {
    const tiff = await TiffReader.open(peekInto(block.toString('latin1', 0, 4) === 'Exif' ? block.subarray(6) : block));
    return await tiff.numberOf(await tiff.directoryAt(tiff.first), TAGS.orientation);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
