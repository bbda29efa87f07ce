import { damaged, need, type Peek } from '../byte-source.js';
import type { Header } from './header.js';
import { readOrientation } from './tiff.js';

/** Reads the chunks before the pixels. IHDR is the first, except in Apple's variant. */
export async function readPng(peek: Peek): Promise<Header> {
  let header: Header | undefined;
  for (let at = 8; ; ) {
    const chunk = await need(peek, at, 8);
    const length = chunk.readUInt32BE(0);
    const type = chunk.toString('latin1', 4, 8);
    if (type === 'IHDR') {
      const size = await need(peek, at + 8, 8);
      header = { width: size.readUInt32BE(0), height: size.readUInt32BE(4) };
    } else if (!header) {
      if (type !== 'CgBI') throw damaged('it has no IHDR chunk');
    } else if (type === 'eXIf') header = { ...header, orientation: await readOrientation(peek, at + 8, length) };
    else if (type === 'acTL')
      header = { ...header, animated: true, frames: (await need(peek, at + 8, 4)).readUInt32BE() };
    else if (type === 'IDAT' || !/^[a-z]{4}$/i.test(type)) return header;
    at += 12 + length;
    // The size is known by now, so the first bytes of a download are enough.
    if (header && (await peek(at, 8)).length < 8) return header;
  }
}
