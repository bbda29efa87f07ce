import { cutShort, damaged, need, type Peek } from '../byte-source.js';
import type { Header } from './header.js';

// HEIC and AVIF share one container, that of ISO/IEC 23008-12: boxes within boxes, each after its length and type.

interface Box {
  readonly type: string;
  readonly body: Buffer;
}

/** A phone's list of tiles takes a few kilobytes, and a long animation's tables a few hundred. */
const MAX_BOX_BYTES = 16 * 1024 * 1024;
const MAX_TOP_BOXES = 1024;
/** Most boxes start with a version and flags. */
const VERSION_BYTES = 4;
/** The EXIF orientation for each quarter turn anticlockwise: plain, then flipped top to bottom, then left to right. */
const ORIENTATIONS = [
  [1, 4, 2],
  [8, 5, 7],
  [3, 2, 4],
  [6, 7, 5],
];

function boxesIn(bytes: Buffer | undefined): Box[] {
  const boxes: Box[] = [];
  for (let at = 0; bytes && at + 8 <= bytes.length; ) {
    const length = bytes.readUInt32BE(at) || bytes.length - at;
    if (length < 8) break;
    boxes.push({ type: bytes.toString('latin1', at + 4, at + 8), body: bytes.subarray(at + 8, at + length) });
    at += length;
  }
  return boxes;
}

/** The body of the box at a path of types, such as `mdia/minf`. */
const find = (bytes: Buffer | undefined, path: string): Buffer | undefined =>
  path.split('/').reduce((parent, type) => boxesIn(parent).find((box) => box.type === type)?.body, bytes);

/** Steps over the pixels, which may come first. */
async function readTopBox(peek: Peek, wanted: string): Promise<Buffer | undefined> {
  for (let at = 0, count = 0; count < MAX_TOP_BOXES; count++) {
    const head = await peek(at, 16);
    if (head.length < 16) return undefined;
    const lead = head.readUInt32BE(0) === 1 ? 16 : 8;
    const length = lead === 16 ? Number(head.readBigUInt64BE(8)) : head.readUInt32BE(0);
    if (length < lead) return undefined;
    if (head.toString('latin1', 4, 8) === wanted) {
      if (length > MAX_BOX_BYTES) throw damaged(`its ${wanted} box claims ${length} bytes`);
      return (await need(peek, at, length)).subarray(lead, length);
    }
    at += length;
  }
  return undefined;
}

/** The numbers, from 1, of the properties that an `ipma` box gives to an item. */
function propertyNumbers(ipma: Buffer, item: number): number[] {
  const idBytes = ipma.readUInt8(0) === 0 ? 2 : 4;
  const numberBytes = ipma.readUInt8(3) & 1 ? 2 : 1;
  for (let at = VERSION_BYTES + 4; at < ipma.length; ) {
    const count = ipma.readUInt8(at + idBytes);
    const first = at + idBytes + 1;
    // The top bit of each number only marks the property as essential.
    const numberAt = (i: number): number =>
      ipma.readUIntBE(first + i * numberBytes, numberBytes) % 2 ** (8 * numberBytes - 1);
    if (ipma.readUIntBE(at, idBytes) === item) return Array.from({ length: count }, (_, i) => numberAt(i));
    at = first + count * numberBytes;
  }
  return [];
}

/** The primary item's own properties count, not those of its tiles or its thumbnail. */
function readPrimaryItem(meta: Buffer): Header | undefined {
  const contents = meta.subarray(VERSION_BYTES);
  const pitm = find(contents, 'pitm');
  if (!pitm) return undefined;
  const item = pitm.readUIntBE(VERSION_BYTES, pitm[0] === 0 ? 2 : 4);
  const all = boxesIn(find(contents, 'iprp/ipco'));
  const own = boxesIn(find(contents, 'iprp'))
    .flatMap(({ type, body }) => (type === 'ipma' ? propertyNumbers(body, item) : []))
    .map((number) => all[number - 1]);
  const property = (type: string): Buffer | undefined => own.find((box) => box?.type === type)?.body;
  const size = property('ispe');
  if (!size) return undefined;
  const crop = property('clap');
  const side = (i: number): number =>
    crop
      ? Math.round(crop.readUInt32BE(8 * i) / crop.readUInt32BE(8 * i + 4))
      : size.readUInt32BE(VERSION_BYTES + 4 * i);
  const turns = (property('irot')?.readUInt8() ?? 0) & 3;
  const mirror = property('imir');
  const flip = mirror ? 1 + (mirror.readUInt8() & 1) : 0;
  return { width: side(0), height: side(1), orientation: turns || flip ? ORIENTATIONS[turns]?.[flip] : undefined };
}

/** An animation is a track, whose header ends with its size in 16.16 fixed point. */
function readTrack(moov: Buffer): Header | undefined {
  const head = find(moov, 'trak/tkhd');
  const samples = find(moov, 'trak/mdia/minf/stbl/stsz');
  if (!head || !samples) return undefined;
  const frames = samples.readUInt32BE(VERSION_BYTES + 4);
  return { width: head.readUInt16BE(head.length - 8), height: head.readUInt16BE(head.length - 4), frames };
}

/** Which of the two the file's brands declare, if either. Videos and some RAW files start with the same box. */
export async function heifType(peek: Peek): Promise<'heic' | 'avif' | undefined> {
  const ftyp = await readTopBox(peek, 'ftyp');
  if (!ftyp) throw cutShort();
  for (const brand of ftyp.toString('latin1').match(/.{4}/gs) ?? []) {
    if (/^avi[fs]$/.test(brand)) return 'avif';
    if (/^he[iv][cxms]$/.test(brand)) return 'heic';
  }
  return undefined;
}

export async function readHeif(peek: Peek): Promise<Header> {
  const meta = await readTopBox(peek, 'meta');
  const moov = await readTopBox(peek, 'moov');
  if (!meta && !moov) throw cutShort();
  try {
    const track = moov && readTrack(moov);
    const header = (meta && readPrimaryItem(meta)) ?? track;
    if (header) return { ...header, frames: track?.frames ?? 1 };
  } catch (error) {
    // A box is shorter than its fields.
    if ((error as Error).name !== 'RangeError') throw error;
  }
  throw damaged('it gives no size for its main picture');
}
