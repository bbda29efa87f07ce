import { ZError } from '@zdir/core';
import { openStandardDecoder } from './code-pages.js';

/** Spellings of Node, Python, iconv and Windows, without their punctuation. */
const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^(?:utf8(?:sig|bom|mb4)?|cp65001)$/, 'utf-8'],
  [/^(?:utf16|ucs2)(le|be)?$|^unicode$/, 'utf-16$1'],
  [/^(?:utf32|ucs4)(le|be)?$/, 'utf-32$1'],
  [/^(?:us)?ascii$/, 'us-ascii'],
  [/^(?:latin1|iso88591)$/, 'windows-1252'],
  [/^iso8859([2-8]|1[03-6])$/, 'iso-8859-$1'],
  [/^(?:cp|win|windows)?(125\d|874)$/, 'windows-$1'],
  [/^(?:cp|ibm|dos)?(437|737|775|85[02578]|86[0123569])$/, 'ibm$1'],
  [/^(?:cp|windows)?932$/, 'shift_jis'],
  [/^(?:cp|windows)?936$/, 'gbk'],
  [/^(?:cp|windows)?949$/, 'euc-kr'],
  [/^(?:cp|windows)?950$/, 'big5'],
  [/^macroman$/, 'macintosh'],
  [/^x?mac(?:cyrillic|ukrainian)$/, 'x-mac-cyrillic'],
  [/^x?mac(?:ce|latin2|centraleurope)$/, 'x-mac-ce'],
  [/^x?mac(greek|turkish)$/, 'x-mac-$1'],
  [/^x?maciceland(?:ic)?$/, 'x-mac-icelandic'],
];

/** The usual name of an encoding. `utf-16` and `utf-32` leave the byte order open. */
export function encodingName(label: string): string {
  if (typeof label !== 'string') {
    throw new ZError('INVALID_ARGUMENT', 'Cannot decode text: the encoding must be a name, such as "utf-8"');
  }
  const bare = label.toLowerCase().replace(/[\s_-]/g, '');
  const alias = ALIASES.find(([pattern]) => pattern.test(bare));
  if (alias) return bare.replace(alias[0], alias[1]);
  const name = standardName(label) ?? standardName(label.replaceAll('_', '-'));
  if (name) return name;
  throw new ZError(
    'UNSUPPORTED',
    `Cannot decode text: the encoding ${ZError.quote(label)} is not known; names look like utf-8, windows-1250 or shift_jis`,
  );
}

function standardName(label: string): string | undefined {
  try {
    return openStandardDecoder(label).encoding;
  } catch {
    return undefined;
  }
}
