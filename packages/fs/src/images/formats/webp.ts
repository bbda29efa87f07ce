import { damaged, need, type Peek } from '../byte-source.js';
import type { Header } from './header.js';
import { readOrientation } from './tiff.js';

const HAS_EXIF = 0x08;
const IS_ANIMATED = 0x02;
const CHUNK_LEAD_BYTES = 8;
/** A frame's place, size and duration, which come before its own chunks. */
const FRAME_LEAD_BYTES = 16;

/** The extended format: the size comes first, and the EXIF chunk after the pixels. */
async function readExtended(peek: Peek, head: Buffer): Promise<Header> {
  const hasExif = (head.readUInt8(20) & HAS_EXIF) !== 0;
  const isAnimated = (head.readUInt8(20) & IS_ANIMATED) !== 0;
  let orientation: number | undefined;
  let lossless = false;
  let frames = 0;
  for (let at = 30; at <= head.readUInt32LE(4); ) {
    const chunk = await (hasExif ? need(peek, at, CHUNK_LEAD_BYTES) : peek(at, CHUNK_LEAD_BYTES));
    const type = chunk.length < CHUNK_LEAD_BYTES ? '' : chunk.toString('latin1', 0, 4);
    lossless ||= type === 'VP8L';
    if (!/^[\w ]{4}$/.test(type) || (!hasExif && !isAnimated && type.startsWith('VP8'))) break;
    const length = chunk.readUInt32LE(4);
    at += CHUNK_LEAD_BYTES;
    if (type === 'EXIF') orientation = await readOrientation(peek, at, length);
    if (type === 'ANMF') frames++;
    // A frame is stepped into, since its own chunks tell whether it is lossless.
    at += type === 'ANMF' ? FRAME_LEAD_BYTES : length + (length % 2);
  }
  return { width: head.readUIntLE(24, 3) + 1, height: head.readUIntLE(27, 3) + 1, orientation, lossless, frames };
}

export async function readWebp(peek: Peek): Promise<Header> {
  const start = await need(peek, 0, 25);
  const kind = start.toString('latin1', 12, 16);
  if (kind === 'VP8L' && start[20] === 0x2f) {
    const bits = start.readUInt32LE(21);
    return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1, lossless: true };
  }
  const head = await need(peek, 0, 30);
  if (kind === 'VP8X') return readExtended(peek, head);
  if (kind !== 'VP8 ' || head.readUIntBE(23, 3) !== 0x9d012a) throw damaged('it has no frame header');
  return { width: head.readUInt16LE(26) & 0x3fff, height: head.readUInt16LE(28) & 0x3fff };
}
