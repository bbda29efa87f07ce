import { cutShort } from '../byte-source.js';

/** What follows a count of zero. Any higher number is the length of a stretch that is not packed. */
const END_OF_ROW = 0;
const END_OF_PICTURE = 1;
const JUMP = 2;

/** Unpacks BMP's RLE4 or RLE8 into one palette index a byte, in the file's order of rows. */
export function unpackRuns(data: Buffer, bits: number, [width, height]: [number, number]): Buffer {
  const indexes = Buffer.alloc(width * height);
  let at = 0;
  let x = 0;
  let y = 0;
  const next = (): number => {
    if (at >= data.length) throw cutShort();
    return data[at++] as number;
  };
  const put = (byte: number, nth: number): void => {
    const half = nth % 2 ? byte & 15 : byte >> 4;
    if (x < width) indexes[y * width + x++] = bits === 8 ? byte : half;
  };
  const copyUnpacked = (length: number): void => {
    for (let i = 0, byte = 0; i < length; i++) {
      if (bits === 8 || i % 2 === 0) byte = next();
      put(byte, i);
    }
    at += at % 2;
  };
  while (y < height) {
    const count = next();
    const value = next();
    if (count > 0) for (let i = 0; i < count; i++) put(value, i);
    else if (value === END_OF_ROW) {
      x = 0;
      y++;
    } else if (value === END_OF_PICTURE) break;
    else if (value === JUMP) {
      x += next();
      y += next();
    } else copyUnpacked(value);
  }
  return indexes;
}
