import { damaged, need, type Peek } from '../byte-source.js';
import type { Header } from './header.js';

/** The oldest header has 16-bit sizes. In the others, a negative height means rows from the top. */
export async function readBmp(peek: Peek): Promise<Header> {
  const head = await need(peek, 0, 26);
  if (head[14] === 12) return { width: head.readUInt16LE(18), height: head.readUInt16LE(20) };
  return { width: head.readInt32LE(18), height: Math.abs(head.readInt32LE(22)) };
}

/** The largest picture of an icon. A size byte of 0 means 256. */
export async function readIco(peek: Peek): Promise<Header> {
  const count = (await need(peek, 0, 6)).readUInt16LE(4);
  const directory = await need(peek, 6, count * 16);
  let largest: Header = { width: 0, height: 0 };
  for (let at = 0; at < count * 16; at += 16) {
    if (directory.readUInt16LE(at + 4) > 1 || directory.readUInt32LE(at + 12) < 6 + count * 16) {
      throw damaged('its list of pictures makes no sense');
    }
    const width = directory[at] || 256;
    const height = directory[at + 1] || 256;
    if (width * height > largest.width * largest.height) largest = { width, height };
  }
  return { ...largest, frames: count };
}
