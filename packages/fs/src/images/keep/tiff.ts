import { cutShort, damaged, peekInto } from '../byte-source.js';
import { type Directory, type Field, TAGS, TiffReader } from '../formats/tiff-reader.js';
import type { Keeper } from './kept.js';

/** The tags that tell how the pixels are stored: sizes, strips, tiles, compression, palettes and colour coding. */
const STORAGE = new Set([
  254, 255, 256, 257, 258, 259, 262, 263, 266, 273, 277, 278, 279, 280, 281, 284, 288, 289, 292, 293, 317, 320, 322,
  323, 324, 325, 326, 327, 328, 332, 338, 339, 340, 341, 347, 512, 513, 514, 515, 517, 518, 519, 520, 521, 529, 530,
  531, 532,
]);
/** The tags that lead to directories of more metadata. */
const BRANCHES: readonly number[] = [TAGS.exif, TAGS.gps, TAGS.interoperability];
/** The tags that would be wrong in the new file, since they hold positions in the old one or refer to its pixels. */
const BOUND: ReadonlyMap<number, string> = new Map([
  [TAGS.subDirectories, 'the further pictures inside it'],
  [TAGS.makerNote, "the camera maker's notes"],
  [33550, 'its place on the map'],
  [33922, 'its place on the map'],
  [34264, 'its place on the map'],
  [37724, 'its Photoshop layers'],
]);
const LONG = 4;
const RATIONALS = [5, 10];
/** From here on, types are those of BigTIFF alone. */
const FIRST_BIG_TYPE = 16;
const ENTRY_BYTES = 12;
const SLOT_BYTES = 4;
const MAX_DEPTH = 3;

interface Source {
  readonly bytes: Buffer;
  readonly tiff: TiffReader;
}

/** A field with its values, in little-endian order. */
interface Entry {
  readonly type: number;
  readonly count: number;
  readonly data: Buffer;
}

function longEntry(value: number): Entry {
  const data = Buffer.alloc(SLOT_BYTES);
  data.writeUInt32LE(value);
  return { type: LONG, count: 1, data };
}

function entryOf({ bytes, tiff }: Source, { type, count, offset, valueBytes }: Field): Entry {
  if (offset + count * valueBytes > bytes.length) throw cutShort();
  const data = Buffer.from(bytes.subarray(offset, offset + count * valueBytes));
  const unit = RATIONALS.includes(type) ? valueBytes / 2 : valueBytes;
  if (!tiff.isLittleEndian && unit > 1)
    for (let at = 0; at < data.length; at += unit) data.subarray(at, at + unit).reverse();
  return { type, count, data };
}

/** Adds new directories to the end of sharp's file, which is a little-endian TIFF. */
class Rewriter {
  readonly losses = new Set<string>();
  readonly pieces: Buffer[] = [];
  readonly #original: Source;
  readonly #size: ReadonlyMap<number, number>;
  #length = 0;

  constructor(original: Source, { width, height }: { width: number; height: number }) {
    this.#original = original;
    this.#size = new Map([
      [TAGS.exifWidth, width],
      [TAGS.exifHeight, height],
    ]);
  }

  /** Gives the offset, which TIFF wants even. */
  add(bytes: Buffer): number {
    const offset = this.#length;
    this.pieces.push(bytes, Buffer.alloc(bytes.length % 2));
    this.#length += bytes.length + (bytes.length % 2);
    return offset;
  }

  addDirectory(entries: ReadonlyMap<number, Entry>, next: number): number {
    const directory = Buffer.alloc(2 + entries.size * ENTRY_BYTES + SLOT_BYTES);
    let at = directory.writeUInt16LE(entries.size);
    for (const [tag, { type, count, data }] of [...entries].sort(([a], [b]) => a - b)) {
      directory.writeUInt16LE(tag, at);
      directory.writeUInt16LE(type, at + 2);
      directory.writeUInt32LE(count, at + 4);
      if (data.length <= SLOT_BYTES) data.copy(directory, at + 8);
      else directory.writeUInt32LE(this.add(data), at + 8);
      at += ENTRY_BYTES;
    }
    directory.writeUInt32LE(next, at);
    return this.add(directory);
  }

  async metadataOf(directory: Directory, depth = 0): Promise<Map<number, Entry>> {
    if (depth > MAX_DEPTH) throw damaged('its metadata leads in a circle');
    const { tiff } = this.#original;
    const entries = new Map<number, Entry>();
    for (const [tag, field] of directory.fields) {
      if (depth === 0 && STORAGE.has(tag)) continue;
      const branch = BRANCHES.includes(tag) ? await tiff.numberOf(directory, tag) : undefined;
      const side = this.#size.get(tag);
      if (branch) {
        const below = await this.metadataOf(await tiff.directoryAt(branch), depth + 1);
        entries.set(tag, longEntry(this.addDirectory(below, 0)));
      } else if (side) entries.set(tag, longEntry(side));
      else if (BOUND.has(tag) || field.type >= FIRST_BIG_TYPE) this.losses.add(BOUND.get(tag) ?? `its tag ${tag}`);
      else entries.set(tag, entryOf(this.#original, field));
    }
    return entries;
  }
}

async function open(bytes: Buffer): Promise<Source & { pages: Directory[] }> {
  const tiff = await TiffReader.open(peekInto(bytes));
  const pages: Directory[] = [];
  for await (const page of tiff.pages()) pages.push(page);
  return { bytes, tiff, pages };
}

/** White at zero is as grey as black at zero, and a palette or YCbCr decodes to RGB. */
const COLOUR_MODELS: Readonly<Record<number, string>> = {
  0: 'grey',
  1: 'grey',
  2: 'RGB',
  3: 'RGB',
  5: 'CMYK',
  6: 'RGB',
};

async function pixelFormat(tiff: TiffReader, page: Directory) {
  return {
    bits: (await tiff.numberOf(page, TAGS.bitsPerSample)) ?? 1,
    samples: (await tiff.numberOf(page, TAGS.samplesPerPixel)) ?? 1,
    format: (await tiff.numberOf(page, TAGS.sampleFormat)) ?? 1,
    model: COLOUR_MODELS[(await tiff.numberOf(page, TAGS.photometric)) ?? 1],
  };
}

export const keepTiff: Keeper = async (originalBytes, scaledBytes, size) => {
  const original = await open(originalBytes);
  const scaled = await open(scaledBytes);
  const rewriter = new Rewriter(original, size);
  const { losses } = rewriter;
  if (scaled.pages.length < original.pages.length) losses.add('some of its pages');
  rewriter.add(scaledBytes);
  // From the last page to the first, since each names the next.
  let next = 0;
  for (const [i, page] of [...scaled.pages.entries()].reverse()) {
    const old = original.pages[i] as Directory;
    const before = await pixelFormat(original.tiff, old);
    const after = await pixelFormat(scaled.tiff, page);
    if (after.bits < before.bits || after.format !== before.format) losses.add(`its depth of ${before.bits} bits`);
    if (after.samples < before.samples) losses.add('some of its channels');
    const isGreyPalette = after.model === 'grey' && before.samples === 1;
    if (!before.model || (after.model !== before.model && !isGreyPalette)) losses.add('its colour space');
    const entries = await rewriter.metadataOf(old);
    for (const [tag, field] of page.fields) if (STORAGE.has(tag)) entries.set(tag, entryOf(scaled, field));
    next = rewriter.addDirectory(entries, next);
  }
  const bytes = Buffer.concat(rewriter.pieces);
  bytes.writeUInt32LE(next, 4);
  return { bytes, losses: [...losses] };
};
