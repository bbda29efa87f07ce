import { ZError } from '@zdir/core';
import { decodeText, detectEncoding } from '@zdir/strings';
import { Refusal } from '../values/value.js';

export interface TextEncoding {
  readonly mark: Uint8Array;
  /** Throws a `Refusal` for a character that the encoding lacks. */
  encode(text: string): Uint8Array;
}

const DOUBLE_BYTE = /^(shift_jis|euc-|gb|big5)/;

function utf32(text: string): Buffer {
  const bytes = Buffer.alloc(text.length * 4);
  let size = 0;
  for (const character of text) size = bytes.writeUInt32LE(character.codePointAt(0) as number, size);
  return bytes.subarray(0, size);
}

const WIDE: Record<string, (text: string) => Uint8Array> = {
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
  'utf-32le': utf32,
  'utf-32be': (text) => utf32(text).swap32(),
};

/** The decoder turned around, so that whatever is written reads back the same. */
function reverseTable(encoding: string): Map<string, number[]> {
  const table = new Map<string, number[]>();
  function learn(...bytes: number[]): boolean {
    const text = ZError.attempt(() => decodeText(Uint8Array.of(32, ...bytes), { encoding }).slice(1));
    if (text && !table.has(text)) table.set(text, bytes);
    return Boolean(text);
  }
  const leads = Array.from({ length: 256 }, (_, byte) => byte).filter((byte) => !learn(byte) && byte > 0x80);
  if (DOUBLE_BYTE.test(encoding))
    for (const lead of leads) for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  return table;
}

export function textEncoding(label = 'utf-8'): TextEncoding {
  const name = detectEncoding(new Uint8Array(), { encoding: label });
  const wide = WIDE[name];
  if (wide) return { mark: wide('\ufeff'), encode: wide };
  if (name === 'utf-8') return { mark: new Uint8Array(), encode: (text) => Buffer.from(text) };
  const table = reverseTable(name);
  return {
    mark: new Uint8Array(),
    encode(text) {
      const bytes = Buffer.alloc(text.length * 2);
      let size = 0;
      for (const character of text) {
        const found = table.get(character);
        if (!found) throw new Refusal(`${ZError.quote(character)} cannot be written in ${name}`);
        for (const byte of found) bytes[size++] = byte;
      }
      return bytes.subarray(0, size);
    },
  };
}
