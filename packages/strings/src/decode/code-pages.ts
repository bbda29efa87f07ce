import { CODE_PAGES } from './code-page-tables.js';
import type { Codec } from './codec.js';

let standardDecoder: typeof TextDecoder | undefined;

/**
 * A `TextDecoder` that follows the Encoding Standard. A browser's does. Node's differs from release to release and
 * misreads parts of EUC-KR and Big5, so a library stands in, loaded on first use because it is slow to import.
 */
function loadStandardDecoder(): typeof TextDecoder {
  try {
    const require = globalThis.process?.getBuiltinModule?.('module').createRequire(import.meta.url);
    return require?.('@exodus/bytes/encoding.js').TextDecoder ?? TextDecoder;
  } catch {
    return TextDecoder; // A bundle that left the library behind.
  }
}

/** Throws a `RangeError` for a label that the Encoding Standard does not have. */
export function openStandardDecoder(label: string): InstanceType<typeof TextDecoder> {
  standardDecoder ??= loadStandardDecoder();
  return new standardDecoder(label);
}

function tableCodec(upper: string): Codec {
  const table = Uint16Array.from({ length: 256 }, (_, byte) => upper.charCodeAt(byte - 0x80) || byte);
  const littleEndian = new Uint8Array(table.buffer)[2] === 1;
  const decoder = new TextDecoder(littleEndian ? 'utf-16le' : 'utf-16be');
  return (bytes) => {
    const units = new Uint16Array(Math.min(bytes.length, 65_536));
    let text = '';
    for (let start = 0; start < bytes.length; start += units.length) {
      const count = Math.min(units.length, bytes.length - start);
      for (let i = 0; i < count; i++) units[i] = table[bytes[start + i] as number] as number;
      text += decoder.decode(units.subarray(0, count));
    }
    return { text };
  };
}

function standardCodec(encoding: string): Codec {
  const decoder = openStandardDecoder(encoding);
  // A fatal decoder would not say where it failed. A replacement character does.
  return (bytes, last) => {
    const text = decoder.decode(bytes, { stream: true });
    const index = text.indexOf('\ufffd');
    if (index >= 0) return { text: text.slice(0, index), fault: { truncated: false } };
    return last && decoder.decode() !== '' ? { text, fault: { truncated: true } } : { text };
  };
}

export function codePageCodec(encoding: string): Codec {
  const upper = CODE_PAGES[encoding];
  return upper ? tableCodec(upper) : standardCodec(encoding);
}
