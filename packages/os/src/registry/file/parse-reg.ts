import { ZError } from '@zdir/core';
import { decodeText } from '@zdir/strings';
import { type KeyPath, parseKeyPath } from '../key-path.js';
import { CODES, isText, type RawValue } from '../value.js';
import { HEADERS, type RegFile, type Statement } from './statement.js';

/** Windows writes only the first two. Wine also writes the others. */
const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\', '"': '"', n: '\n', r: '\r', 0: '\0' };

class Scanner {
  at = 0;
  constructor(
    readonly text: string,
    readonly source: string,
  ) {}

  take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    const match = sticky.exec(this.text);
    if (match) this.at = sticky.lastIndex;
    return match;
  }

  refuse(reason: string): ZError {
    const line = this.text.slice(0, this.at).split(/\r\n?|\n/).length;
    return new ZError('INVALID_FORMAT', `Cannot read ${this.source}: line ${line} ${reason}`);
  }

  /** Windows exports a string's line breaks as they are, so quotes may span lines. */
  quoted(): string | undefined {
    const start = this.at;
    if (!this.take(/"/y)) return undefined;
    let text = '';
    for (let piece = this.take(/[^"\\]+|\\([\s\S])/y); piece; piece = this.take(/[^"\\]+|\\([\s\S])/y)) {
      text += ESCAPES[piece[1] ?? ''] ?? piece[0];
    }
    if (this.take(/"/y)) return text;
    this.at = start;
    throw this.refuse('has a quote that is never closed');
  }
}

function readHex(scanner: Scanner): Buffer {
  let digits = '';
  do digits += scanner.take(/[\da-f, \t]*/iy)?.[0];
  while (scanner.take(/\\[ \t]*(\r\n?|\n)/y));
  const pairs = digits.split(',').map((pair) => pair.trim());
  if (pairs.at(-1) === '') pairs.pop();
  if (!pairs.every((pair) => /^[\da-f]{1,2}$/i.test(pair)))
    throw scanner.refuse('has bytes that are not pairs of hexadecimal digits');
  return Buffer.from(pairs.map((pair) => Number.parseInt(pair, 16)));
}

/** `narrow` is the code page of a version 4 file, whose hexadecimal text is in it too. */
function readData(scanner: Scanner, narrow: string | undefined): RawValue | undefined {
  if (scanner.take(/-/y)) return undefined;
  const text = scanner.quoted();
  if (text !== undefined) return { code: CODES.string, bytes: Buffer.from(`${text}\0`, 'utf16le') };
  const dword = scanner.take(/dword:[ \t]*([\da-f]{1,8})/iy)?.[1];
  if (dword) return { code: CODES.dword, bytes: Buffer.from(dword.padStart(8, '0'), 'hex').reverse() };
  const hex = scanner.take(/hex(?:\(([\da-f]{1,8})\))?:/iy);
  if (!hex) throw scanner.refuse('has data that is no "text", dword:, hex: or -');
  const [code, bytes] = [hex[1] ? Number.parseInt(hex[1], 16) : CODES.binary, readHex(scanner)];
  return {
    code,
    bytes: narrow && isText(code) ? Buffer.from(decodeText(bytes, { encoding: narrow }), 'utf16le') : bytes,
  };
}

/** Reads regedit's format, in whatever encoding it was saved. `source` names it in errors. */
export function parseReg(bytes: Uint8Array, source: string, encoding?: string): RegFile {
  const scanner = new Scanner(decodeText(bytes, { encoding }), source);
  const header = scanner.take(/\s*([^\r\n]*)/y)?.[1]?.trim();
  const version = header === HEADERS[5] ? 5 : header === HEADERS[4] ? 4 : undefined;
  if (!version) throw scanner.refuse(`must be "${HEADERS[5]}" or "${HEADERS[4]}"`);
  const narrow = version === 5 ? undefined : (encoding ?? 'windows-1252');

  const statements: Statement[] = [];
  let comments: string[] = [];
  let path: KeyPath | undefined;
  for (scanner.take(/\s*/y); scanner.at < scanner.text.length; scanner.take(/\s*/y)) {
    const comment = scanner.take(/[;#][^\r\n]*/y)?.[0];
    if (comment) {
      comments.push(comment);
      continue;
    }
    const [, minus, keyText] = scanner.take(/\[(-?)([^\r\n]*)\]/y) ?? [];
    if (keyText !== undefined) {
      const key = ZError.attempt(() => parseKeyPath(`${keyText}\\`));
      if (!key || (minus && key.length === 1))
        throw scanner.refuse(`names no key below a root such as HKEY_CURRENT_USER`);
      statements.push({ kind: minus ? 'no-key' : 'key', path: key, comments });
      path = minus ? undefined : key;
    } else {
      const name = scanner.take(/@/y) ? '' : scanner.quoted();
      if (name === undefined || !scanner.take(/[ \t]*=[ \t]*/y))
        throw scanner.refuse('is no [key], "name"=data or comment');
      if (!path) throw scanner.refuse('has a value that belongs to no key');
      statements.push({ kind: 'value', path, name, raw: readData(scanner, narrow), comments });
    }
    comments = [];
    if (!scanner.take(/[ \t]*(?=[\r\n;]|$)/y)) throw scanner.refuse('has more after its end');
  }
  return { version, encoding: narrow, statements, closingComments: comments };
}
