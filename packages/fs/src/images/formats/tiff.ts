import { Refusal } from '../../system-error.js';
import { damaged, need, type Peek, peekInto } from '../byte-source.js';
import type { Header } from './header.js';

const [WIDTH, HEIGHT, ORIENTATION] = [256, 257, 274];
/** The bytes of a SHORT, a LONG and a LONG8, by their type numbers. */
const TYPE_SIZES: Readonly<Record<number, number>> = { 3: 2, 4: 4, 16: 8 };
const MAX_EXIF_BYTES = 65_536;

/** The numeric tags of the first directory, in TIFF or BigTIFF of either byte order. */
async function readTags(peek: Peek): Promise<Map<number, number>> {
  const head = await need(peek, 0, 8);
  const little = head[0] === 0x49;
  const number = (bytes: Buffer, at: number, size: number): number => {
    if (size === 8) return Number(little ? bytes.readBigUInt64LE(at) : bytes.readBigUInt64BE(at));
    return little ? bytes.readUIntLE(at, size) : bytes.readUIntBE(at, size);
  };
  const [word, countSize] = number(head, 2, 2) === 43 ? [8, 8] : [4, 2];
  const entrySize = 4 + 2 * word;
  const directory = number(await need(peek, word, word), 0, word);
  const count = number(await need(peek, directory, countSize), 0, countSize);
  if (count > 0xffff) throw damaged(`its directory claims ${count} entries`);
  const entries = await need(peek, directory + countSize, count * entrySize);
  const tags = new Map<number, number>();
  for (let at = 0; at < count * entrySize; at += entrySize) {
    const size = TYPE_SIZES[number(entries, at + 2, 2)];
    if (size && size <= word) tags.set(number(entries, at, 2), number(entries, at + 4 + word, size));
  }
  return tags;
}

export async function readTiff(peek: Peek): Promise<Header> {
  const tags = await readTags(peek);
  return { width: tags.get(WIDTH) ?? 0, height: tags.get(HEIGHT) ?? 0, orientation: tags.get(ORIENTATION) };
}

/** The orientation in a block of EXIF data, which is laid out as a TIFF. A damaged block is passed over, as viewers do. */
export async function readOrientation(peek: Peek, offset: number, length: number): Promise<number | undefined> {
  const size = Math.min(length, MAX_EXIF_BYTES);
  const block = (await need(peek, offset, size)).subarray(0, size);
  try {
    return (await readTags(peekInto(block.toString('latin1', 0, 4) === 'Exif' ? block.subarray(6) : block))).get(
      ORIENTATION,
    );
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
