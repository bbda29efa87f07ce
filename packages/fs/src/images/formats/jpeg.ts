import { damaged, need, type Peek } from '../byte-source.js';
import type { Header } from './header.js';
import { readOrientation } from './tiff.js';

const EXIF = 0xe1;
const SCAN = 0xda;
export const END = 0xd9;
/** Real files have a few stray bytes between segments at most. */
const MAX_STRAY_BYTES = 65_536;

const isFrame = (marker: number): boolean =>
  marker >> 4 === 0xc && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
export const hasLength = (marker: number): boolean => marker > 1 && marker !== 0xff && (marker < 0xd0 || marker > 0xd8);

/** Steps from segment to segment by their lengths, so that bytes inside metadata are never taken for a marker. */
export async function readJpeg(peek: Peek): Promise<Header> {
  let orientation: number | undefined;
  for (let at = 2, stray = 0; stray < MAX_STRAY_BYTES; ) {
    const bytes = await need(peek, at, 9);
    const marker = bytes[1] as number;
    if (bytes[0] !== 0xff || !hasLength(marker)) {
      at++;
      stray++;
      continue;
    }
    if (isFrame(marker)) return { width: bytes.readUInt16BE(7), height: bytes.readUInt16BE(5), orientation };
    if (marker === SCAN || marker === END) break;
    const length = Math.max(2, bytes.readUInt16BE(2));
    if (marker === EXIF && bytes.toString('latin1', 4, 9) === 'Exif\0') {
      orientation ??= await readOrientation(peek, at + 4, length - 2);
    }
    at += 2 + length;
  }
  throw damaged('it has no frame header');
}
