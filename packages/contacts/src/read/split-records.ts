import type { TableRow } from './entry.js';

const QUOTE = 34;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const LINE_END = /\r\n?|\n/g;

export const countLineEnds = (text: string): number =>
  text.includes('\n') || text.includes('\r') ? (text.match(LINE_END)?.length ?? 0) : 0;

/**
 * Splits the records of a well-formed file, several times faster than a tolerant parser can. It stops before the first
 * record that is not well formed, and leaves that and the rest to such a parser.
 */
export class RecordSplitter {
  /** The number of the line at which `rest` starts. */
  line = 1;
  /** The text that has not been split. */
  rest = '';
  /** Whether `rest` starts with a record that needs tolerance. */
  isStuck = false;
  readonly #separator: string;
  #at = 0;
  /** The line ends inside the cells of the record that is being read. */
  #innerLines = 0;

  constructor(separator: string) {
    this.#separator = separator;
  }

  /** Gives the records that a further piece of text completes. */
  add(piece: string): TableRow[] {
    const text = this.rest + piece;
    const rows: TableRow[] = [];
    let start = 0;
    for (let cells = this.#record(text, start); cells; cells = this.#record(text, start)) {
      rows.push({ line: this.line, cells });
      this.line += 1 + this.#innerLines;
      start = this.#at;
    }
    this.rest = text.slice(start);
    return rows;
  }

  /** Undefined if the record is not whole yet, or is not well formed. */
  #record(text: string, start: number): string[] | undefined {
    const separator = this.#separator.charCodeAt(0);
    const cells: string[] = [];
    this.#at = start;
    this.#innerLines = 0;
    for (;;) {
      const cell = text.charCodeAt(this.#at) === QUOTE ? this.#quotedCell(text) : this.#bareCell(text, separator);
      if (cell === undefined || this.#at >= text.length) return undefined;
      cells.push(cell);
      const next = text.charCodeAt(this.#at++);
      if (next === separator) continue;
      if (next === LINE_FEED) return cells;
      if (next !== CARRIAGE_RETURN) return this.#giveUp();
      // A last carriage return may be half of a line end.
      if (this.#at === text.length) return undefined;
      if (text.charCodeAt(this.#at) === LINE_FEED) this.#at++;
      return cells;
    }
  }

  #bareCell(text: string, separator: number): string | undefined {
    const start = this.#at;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === separator || code === LINE_FEED || code === CARRIAGE_RETURN) break;
      if (code === QUOTE && text.slice(start, end).trim() === '') return this.#giveUp();
    }
    this.#at = end;
    return text.slice(start, end);
  }

  #quotedCell(text: string): string | undefined {
    const start = this.#at + 1;
    const firstQuote = text.indexOf('"', start);
    let end = firstQuote;
    while (end >= 0 && text.charCodeAt(end + 1) === QUOTE) end = text.indexOf('"', end + 2);
    if (end < 0) return undefined;
    this.#at = end + 1;
    const cell = text.slice(start, end);
    this.#innerLines += countLineEnds(cell);
    return end === firstQuote ? cell : cell.replaceAll('""', '"');
  }

  #giveUp(): undefined {
    this.isStuck = true;
    return undefined;
  }
}
