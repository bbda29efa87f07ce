import { type ErrorCode, ZError } from '@zdir/core';

/** What is wrong at one place of a load file. `column` counts fields from 1. */
export class BadRow extends Error {
  constructor(
    readonly code: ErrorCode,
    readonly line: number,
    readonly column: number | undefined,
    reason: string,
  ) {
    super(reason);
  }
}

/** An empty field is null. The array is used again for the next row. */
export type RowHandler = (fields: readonly (string | null)[], line: number, hasLineEnd: boolean) => void;

const ROW_LIMIT = 64 * 1024 * 1024;
/** A file with a bare CR, and no LF in so many characters, has CR for its line end. */
const LOOKAHEAD = 65_536;
const LF = 10;
const CR = 13;
const BACKSLASH = 92;

const isLineEnd = (text: string, at: number): boolean =>
  text.charCodeAt(at) === LF || (text.charCodeAt(at) === CR && text.charCodeAt(at + 1) === LF);

/** Cuts the text of a load file, given in pieces of any size, into rows of unescaped fields. */
export class RowSplitter {
  readonly #delimiter: string;
  readonly #onRow: RowHandler;
  readonly #fields: (string | null)[] = [];
  #rest = '';
  /** An unfinished row is read again only once it has doubled, which keeps the time linear. */
  #retryAt = 0;
  #lineEnd: '\n' | '\r' | undefined;
  #line = 1;

  constructor(delimiter: string, onRow: RowHandler) {
    this.#delimiter = delimiter;
    this.#onRow = onRow;
  }

  /** The line at which the text so far ends. */
  get lastLine(): number {
    return this.#line + this.#rest.split('\n').length - 1;
  }

  write(piece: string): void {
    this.#rest += piece;
    if (this.#rest.length >= this.#retryAt) this.#split(false);
  }

  end(): void {
    this.#split(true);
  }

  /** The text that is not split yet, with LF for its line ends. */
  #pendingText(isLast: boolean): string {
    let text = this.#rest;
    if (!this.#lineEnd && text.includes('\n')) this.#lineEnd = '\n';
    if (!this.#lineEnd && (isLast || text.length > LOOKAHEAD) && /(^|[^\\])\r/.test(text)) this.#lineEnd = '\r';
    if (this.#lineEnd === '\r') text = text.replaceAll('\r', '\n');
    // DOS ends a text file with Control-Z.
    return isLast && `\n${text}`.endsWith('\n\x1a') ? text.slice(0, -1) : text;
  }

  #split(isLast: boolean): void {
    const text = this.#pendingText(isLast);
    let start = 0;
    let backslash = text.indexOf('\\');
    while (start < text.length) {
      const end = text.indexOf('\n', start);
      if (end < 0 && !isLast) break;
      if (backslash >= 0 && backslash < start) backslash = text.indexOf('\\', start);
      if (end >= 0 && (backslash < 0 || backslash > end)) {
        this.#plainRow(text.slice(start, end > start && text.charCodeAt(end - 1) === CR ? end - 1 : end));
        start = end + 1;
        continue;
      }
      const next = this.#escapedRow(text, start, isLast);
      if (next < 0) break;
      start = next;
    }
    this.#rest = text.slice(start);
    this.#retryAt = Math.min(this.#rest.length * 2, ROW_LIMIT + 1);
    if (this.#rest.length > ROW_LIMIT) {
      throw new BadRow('LIMIT_EXCEEDED', this.#line, undefined, 'the row is longer than 64 million characters');
    }
  }

  #plainRow(row: string): void {
    const fields = this.#fields;
    const delimiter = this.#delimiter;
    let count = 0;
    let from = 0;
    for (let at = row.indexOf(delimiter); at >= 0; at = row.indexOf(delimiter, from)) {
      fields[count++] = at === from ? null : row.slice(from, at);
      from = at + delimiter.length;
    }
    fields[count++] = from === row.length ? null : row.slice(from);
    if (fields.length !== count) fields.length = count;
    this.#onRow(fields, this.#line++, true);
  }

  #checkEscape(escaped: string | undefined, line: number, column: number): void {
    if (escaped === undefined) throw new BadRow('TRUNCATED', line, column, 'the file ends in a backslash');
    if (escaped === this.#delimiter || !/[a-z0-9]/i.test(escaped)) return;
    const reason = `${ZError.quote(escaped)} needs no backslash before it; a backslash in a value is written twice`;
    throw new BadRow('INVALID_FORMAT', line, column, reason);
  }

  /** Gives where the next row starts, or -1 if this one is not all there yet. */
  #escapedRow(text: string, start: number, isLast: boolean): number {
    const delimiter = this.#delimiter;
    const first = delimiter.charCodeAt(0);
    const fields: (string | null)[] = [];
    let line = this.#line;
    let value = '';
    let fieldStart = start;
    let from = start;
    const finishField = (end: number): void => {
      const isEmptyText = end - fieldStart === 2 && text.startsWith('\\ ', fieldStart);
      const field = isEmptyText ? '' : value + text.slice(from, end);
      fields.push(end === fieldStart ? null : field);
      value = '';
    };

    let at = start;
    for (; at < text.length && !isLineEnd(text, at); at++) {
      const code = text.charCodeAt(at);
      if (code === first && text.startsWith(delimiter, at)) {
        finishField(at);
        at += delimiter.length - 1;
        fieldStart = from = at + 1;
      } else if (code === BACKSLASH) {
        const escaped = text[at + 1];
        if (escaped === undefined && !isLast) return -1;
        this.#checkEscape(escaped, line, fields.length + 1);
        value += text.slice(from, at);
        // A CR here is the work of whatever gave the file its CRLF line ends. One in the value has its own backslash.
        at += text.startsWith('\r\n', at + 1) ? 2 : 1;
        from = at;
        if (text.charCodeAt(at) === LF) line++;
      }
    }
    const hasLineEnd = at < text.length;
    if (!hasLineEnd && !isLast) return -1;
    finishField(at);
    this.#onRow(fields, this.#line, hasLineEnd);
    this.#line = line + 1;
    return at + (text.charCodeAt(at) === CR ? 2 : 1);
  }
}
