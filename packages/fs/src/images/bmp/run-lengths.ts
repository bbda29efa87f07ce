import { cutShort } from '../byte-source.js';

/** Unpacks BMP's RLE4 or RLE8 into one palette index a byte, in the file's order of rows. */
export function unpackRuns(data: Buffer, bits: number, [width, height]: [number, number]): Buffer {
  const indexes = Buffer.alloc(width * height);
  let [at, x, y] = [0, 0, 0];
  const next = (): number => {
    if (at >= data.length) throw cutShort();
    return data[at++] as number;
  };
  const put = (byte: number, nth: number): void => {
    if (x < width) indexes[y * width + x++] = bits === 8 ? byte : nth % 2 ? byte & 15 : byte >> 4;
  };
  while (y < height) {
    const [count, value] = [next(), next()];
    if (count > 0) for (let i = 0; i < count; i++) put(value, i);
    else if (value === 0) [x, y] = [0, y + 1];
    else if (value === 1) break;
    else if (value === 2) [x, y] = [x + next(), y + next()];
    else {
      for (let i = 0, byte = 0; i < value; i++) {
        if (bits === 8 || i % 2 === 0) byte = next();
        put(byte, i);
      }
      at += at % 2;
    }
  }
  return indexes;
}
