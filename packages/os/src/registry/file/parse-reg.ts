import { ZError } from '@zdir/core';
import { decodeText } from '@zdir/strings';
import type { Change } from '../backend.js';
import { type KeyPath, parseKeyPath } from '../key-path.js';
import { CODES, isText, type RawValue } from '../value.js';
import { DEFAULT_CODE_PAGE, HEADERS, type Statement } from './statement.js';

export interface ParseOptions {
  /** Names the file in errors. */
  readonly source: string;
  /** The code page of version 4. */
  readonly encoding?: string | undefined;
  /** It comes straight from reg.exe, so it has no comments and no slips of the hand. */
  readonly isExport?: boolean;
}

const WINDOWS_ESCAPES: Readonly<Record<string, string>> = { '\\': '\\', '"': '"' };
const WINE_ESCAPES: Readonly<Record<string, string>> = { ...WINDOWS_ESCAPES, n: '\n', r: '\r', 0: '\0' };

/** Signs that backslashes were typed singly: one that is no escape at all, or one after a drive, a variable or a dot. */
const TYPED_PATH = /\\[^nr0]|(?:\b[a-zA-Z]:|%\w+%|^\.\.?)\\/;

function unquote(written: string, isExport: boolean): string {
  if (!written.includes('\\')) return written;
  const isTyped = !isExport && TYPED_PATH.test(written.replace(/\\[\\"]/g, '/'));
  const escapes = isTyped ? WINDOWS_ESCAPES : WINE_ESCAPES;
  return written.replace(/\\(.)/gs, (whole, letter: string) => escapes[letter] ?? whole);
}

class Scanner {
  at = 0;
  #line = 0;
  #lineCountedTo = 0;

  constructor(
    readonly text: string,
    readonly options: ParseOptions,
  ) {}

  /** The number of the present line, from 0. */
  get line(): number {
    for (; this.#lineCountedTo < this.at; this.#lineCountedTo++) {
      const character = this.text[this.#lineCountedTo];
      if (character === '\n' || (character === '\r' && this.text[this.#lineCountedTo + 1] !== '\n')) this.#line++;
    }
    return this.#line;
  }

  take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    const match = sticky.exec(this.text);
    if (match) this.at = sticky.lastIndex;
    return match;
  }

  /** Steps over white space, comments and the headers of files that were joined. False at the end of the text. */
  findStatement(): boolean {
    while (this.take(/\s+|[;#][^\r\n]*|REGEDIT4|Windows Registry Editor Version 5\.00/y) || this.#takeEndMark());
    return this.at < this.text.length;
  }

  refuse(reason: string): ZError {
    return new ZError('INVALID_FORMAT', `Cannot read ${this.options.source}: line ${this.line + 1} ${reason}`);
  }

  /** Windows exports a string's line breaks as they are, so quotes may span lines. */
  quoted(): string | undefined {
    const start = this.at;
    if (!this.take(/"/y)) return undefined;
    while (this.take(/[^"\\]+|\\./sy));
    if (this.take(/"/y)) return unquote(this.text.slice(start + 1, this.at - 1), this.options.isExport ?? false);
    this.at = start;
    throw this.refuse('has a quote that is never closed');
  }

  #takeEndMark(): boolean {
    const isMark = this.text[this.at] === '\x1a' || this.text[this.at] === '\0';
    if (isMark) this.at++;
    return isMark;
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
  const code = hex[1] ? Number.parseInt(hex[1], 16) : CODES.binary;
  const bytes = readHex(scanner);
  return {
    code,
    bytes: narrow && isText(code) ? Buffer.from(decodeText(bytes, { encoding: narrow }), 'utf16le') : bytes,
  };
}

/** A key's name may hold brackets, and so may a comment after it. Gives the index of the bracket that ends the name. */
function endOfKey(line: string, isExport: boolean): number {
  const last = line.lastIndexOf(']');
  if (isExport) return last;
  for (const { index } of line.matchAll(/\][ \t]*;/g)) {
    // It starts a comment unless the line ends in a bracket that nothing after it opens.
    if (line.slice(last + 1).trim() !== '' || line.includes('[', index)) return index;
  }
  return last;
}

function readKey(scanner: Scanner): Change | undefined {
  const start = scanner.at;
  const line = scanner.take(/\[[^\r\n]*\][^\r\n]*/y)?.[0];
  if (line === undefined) return undefined;
  const end = endOfKey(line, scanner.options.isExport ?? false);
  scanner.at = start + end + 1;
  const isDeletion = line[1] === '-';
  const path = ZError.attempt(() => parseKeyPath(`${line.slice(isDeletion ? 2 : 1, end)}\\`));
  if (!path || (isDeletion && path.length === 1))
    throw scanner.refuse('names no key below a root such as HKEY_CURRENT_USER');
  return { kind: isDeletion ? 'no-key' : 'key', path };
}

function readValue(scanner: Scanner, path: KeyPath | undefined, narrow: string | undefined): Change {
  const name = scanner.take(/@/y) ? '' : scanner.quoted();
  if (name === undefined || !scanner.take(/[ \t]*=[ \t]*/y))
    throw scanner.refuse('is no [key], "name"=data or comment');
  if (!path) throw scanner.refuse('has a value that belongs to no key');
  return { kind: 'value', path, name, raw: readData(scanner, narrow) };
}

/** Reads regedit's format. */
export function parseReg(text: string, options: ParseOptions): { version: 4 | 5; statements: Statement[] } {
  const scanner = new Scanner(text, options);
  const header = scanner.take(/\s*([^\r\n]*)/y)?.[1]?.trim();
  const version = ([4, 5] as const).find((each) => HEADERS[each] === header);
  if (!version) throw scanner.refuse(`must be "${HEADERS[5]}" or "${HEADERS[4]}"`);
  const narrow = version === 5 ? undefined : (options.encoding ?? DEFAULT_CODE_PAGE);

  const statements: Statement[] = [];
  let section: Change | undefined;
  while (scanner.findStatement()) {
    const firstLine = scanner.line;
    const change = readKey(scanner) ?? readValue(scanner, section?.path, narrow);
    const remark = scanner.take(/[ \t]*(?:;[^\r\n]*|(?=[\r\n]|$))/y)?.[0];
    if (remark === undefined) throw scanner.refuse('has more after its end');
    if (change.kind !== 'value') section = change;
    // regedit passes over the values under a deleted key.
    if (change === section || section?.kind === 'key')
      statements.push({ ...change, firstLine, lastLine: scanner.line, remark });
  }
  return { version, statements };
}
