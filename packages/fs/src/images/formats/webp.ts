import { damaged, need, type Peek } from '../byte-source.js';
import type { Header } from './header.js';
import { readOrientation } from './tiff.js';

const HAS_EXIF = 0x08;

/** The extended format: the size comes first, and the EXIF chunk after the pixels. */
async function readExtended(peek: Peek, head: Buffer): Promise<Header> {
  let header: Header = { width: head.readUIntLE(24, 3) + 1, height: head.readUIntLE(27, 3) + 1 };
  const hasExif = (head.readUInt8(20) & HAS_EXIF) !== 0;
  for (let at = 30; at + 8 <= head.readUInt32LE(4) + 8; ) {
    const chunk = await (hasExif ? need(peek, at, 8) : peek(at, 8));
    const type = chunk.length < 8 ? '' : chunk.toString('latin1', 0, 4);
    if (type === 'VP8L') header = { ...header, lossless: true };
    if (type === 'EXIF') return { ...header, orientation: await readOrientation(peek, at + 8, chunk.readUInt32LE(4)) };
    if (!/^[\w ]{4}$/.test(type) || (!hasExif && /^(VP8|ANMF)/.test(type))) break;
    at += 8 + Math.ceil(chunk.readUInt32LE(4) / 2) * 2;
  }
  return header;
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
