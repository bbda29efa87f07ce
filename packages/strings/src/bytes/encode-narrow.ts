import { ZError } from '@zdir/core';
import { codePageCodec } from '../decode/code-pages.js';
import { unicodeCodec } from '../decode/unicode.js';

const MULTI_BYTE = /^(?:shift_jis|euc-|gb|big5|iso-2022)/;
const tables = new Map<string, Map<string, number>>();

/** A single-byte code page, turned round by decoding each of its bytes. */
function tableOf(encoding: string): Map<string, number> {
  let table = tables.get(encoding);
  if (!table) {
    table = new Map();
    for (let byte = 0; byte < 256; byte++) {
      const { text, fault } = (unicodeCodec(encoding) ?? codePageCodec(encoding))(Uint8Array.of(byte), true);
      if (!fault) table.set(text, byte);
    }
    tables.set(encoding, table);
  }
  return table;
}

/** Writes UTF-8 or a single-byte code page. A character that the encoding lacks is an error, never `?`. */
export function encodeNarrow(text: string, encoding: string): Uint8Array {
  const action = `Cannot encode text as ${encoding}`;
  const lacking = (character: string): ZError =>
    new ZError('INVALID_VALUE', `${action}: it has no ${ZError.quote(character)}`);
  if (encoding === 'utf-8') {
    const loneSurrogate = /\p{Cs}/u.exec(text);
    if (loneSurrogate) throw lacking(loneSurrogate[0]);
    return new TextEncoder().encode(text);
  }
  if (MULTI_BYTE.test(encoding))
    throw new ZError('UNSUPPORTED', `${action}: only UTF-8 and single-byte code pages are written`);
  const table = tableOf(encoding);
  return Uint8Array.from(text, (character) => {
    const byte = table.get(character);
    if (byte === undefined) throw lacking(character);
    return byte;
  });
}
