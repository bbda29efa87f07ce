import { ZError } from '@zdir/core';
import type { Change } from '../backend.js';
import { windowsPath } from '../key-path.js';
import { CODES, isText, type RawValue } from '../value.js';
import { encodeText } from './reg-text.js';
import { DEFAULT_CODE_PAGE, type Dialect, HEADERS } from './statement.js';

const LINE_WIDTH = 76;

export interface Style extends Dialect {
  /** The encoding of the file's own lines. The default is UTF-16. */
  readonly fileEncoding?: string;
}

const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** Any other string goes as hexadecimal, which every version of regedit reads alike. */
function canBeQuoted(text: string, { version, fileEncoding = 'utf-16le' }: Style): boolean {
  if (/[\p{Cc}\p{Cs}]/u.test(text)) return false;
  return version === 4 || ZError.attempt(() => encodeText(text, fileEncoding)) !== undefined;
}

function formatData(lead: string, { code, bytes }: RawValue, style: Style): string[] {
  const text = isText(code) && bytes.length % 2 === 0 ? bytes.toString('utf16le') : undefined;
  if (code === CODES.string && text?.endsWith('\0') && canBeQuoted(text.slice(0, -1), style))
    return [lead + quote(text.slice(0, -1))];
  if (code === CODES.dword && bytes.length === 4)
    return [`${lead}dword:${Buffer.from(bytes).reverse().toString('hex')}`];
  const stored =
    style.version === 4 && text !== undefined ? encodeText(text, style.encoding ?? DEFAULT_CODE_PAGE) : bytes;
  const lines: string[] = [];
  let line = `${lead}hex${code === CODES.binary ? '' : `(${code.toString(16)})`}:`;
  for (const [i, byte] of stored.entries()) {
    if (i > 0 && line.length > LINE_WIDTH) {
      lines.push(`${line}\\`);
      line = '  ';
    }
    line += byte.toString(16).padStart(2, '0') + (i < stored.length - 1 ? ',' : '');
  }
  return [...lines, line];
}

/** The lines of one statement, without their ends. */
export function formatChange(change: Change, style: Style): string[] {
  if (change.kind !== 'value') return [`[${change.kind === 'no-key' ? '-' : ''}${windowsPath(change.path)}]`];
  const lead = `${change.name === '' ? '@' : quote(change.name)}=`;
  return change.raw ? formatData(lead, change.raw, style) : [`${lead}-`];
}

/** The bytes of a new .reg file. Each value must follow its key. */
export function formatReg(changes: readonly Change[], version: 4 | 5 = 5): Buffer {
  const lines = changes.flatMap((change) => formatChange(change, { version }));
  const text = [HEADERS[version], '', ...lines, '', ''].join('\r\n');
  return version === 5 ? encodeText(`\ufeff${text}`, 'utf-16le') : encodeText(text, DEFAULT_CODE_PAGE);
}
