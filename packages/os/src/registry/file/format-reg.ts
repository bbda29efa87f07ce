import { ZError } from '@zdir/core';
import { toCString } from '@zdir/strings';
import { windowsPath } from '../key-path.js';
import { CODES, isText, type RawValue } from '../value.js';
import { HEADERS, type RegFile, type Statement } from './statement.js';

const LINE_WIDTH = 76;

const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

function toCodePage(text: string, encoding = 'windows-1252'): Buffer {
  try {
    return Buffer.concat(text.split('\0').map((part) => toCString(part, { encoding }))).subarray(0, -1);
  } catch (cause) {
    throw new ZError(
      'INVALID_VALUE',
      `Cannot write REGEDIT4: ${encoding} lacks a character; open the file with version 5`,
      { cause },
    );
  }
}

function formatData(lead: string, { code, bytes }: RawValue, file: RegFile): string {
  const text = isText(code) && bytes.length % 2 === 0 ? bytes.toString('utf16le') : undefined;
  // Any other string goes as hexadecimal, which every version of regedit reads alike.
  if (code === CODES.string && text?.endsWith('\0') && !/[\p{Cc}\p{Cs}]/u.test(text.slice(0, -1)))
    return lead + quote(text.slice(0, -1));
  if (code === CODES.dword && bytes.length === 4) return `${lead}dword:${Buffer.from(bytes).reverse().toString('hex')}`;
  const stored = file.version === 4 && text !== undefined ? toCodePage(text, file.encoding) : bytes;
  const lines = [`${lead}hex${code === CODES.binary ? '' : `(${code.toString(16)})`}:`];
  for (const [i, byte] of stored.entries()) {
    if (i > 0 && (lines.at(-1) as string).length > LINE_WIDTH) lines.push('  ');
    lines[lines.length - 1] += byte.toString(16).padStart(2, '0') + (i < stored.length - 1 ? ',' : '');
  }
  return lines.join('\\\r\n');
}

function formatStatement(statement: Statement, file: RegFile): string[] {
  const { comments = [] } = statement;
  if (statement.kind !== 'value')
    return ['', ...comments, `[${statement.kind === 'no-key' ? '-' : ''}${windowsPath(statement.path)}]`];
  const lead = `${statement.name === '' ? '@' : quote(statement.name)}=`;
  return [...comments, statement.raw ? formatData(lead, statement.raw, file) : `${lead}-`];
}

/** The bytes of a .reg file. Each value's statement must follow that of its key. */
export function formatReg(file: RegFile): Buffer {
  const lines = file.statements.flatMap((statement) => formatStatement(statement, file));
  const text = [HEADERS[file.version], ...lines, ...(file.closingComments ?? []), '', ''].join('\r\n');
  return file.version === 5 ? Buffer.from(`\ufeff${text}`, 'utf16le') : toCodePage(text, file.encoding);
}
