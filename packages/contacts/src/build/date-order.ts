import { ZError } from '@zdir/core';
import { type DateOrder, detectDateOrder, Time } from '@zdir/time';
import type { Entry } from '../read/entry.js';

/** How much of a file may wait in memory for a date that settles the order, in characters. */
const MAX_HELD = 40_000_000;
const CELL_COST = 24;
const ORDERS: readonly DateOrder[] = ['mdy', 'dmy', 'ymd'];

const dateOf = (entry: Entry): string => ('cells' in entry && entry.cells[entry.layout.at.birthDate ?? -1]) || '';

/**
 * Decides the order of day and month for the whole column of a file that streams. Rows are held back from the first
 * date that reads both ways until one that does not, and a later date in the other order is an error.
 */
export class DateOrderJudge {
  order: DateOrder | undefined;
  readonly #isGiven: boolean;
  #held: Entry[] = [];
  #heldSize = 0;
  /** One date of each shape that bears on the order, with its line. */
  readonly #evidence = new Map<string, [text: string, line: number]>();

  constructor(given: DateOrder | undefined) {
    this.order = given;
    this.#isGiven = given !== undefined;
  }

  /** Gives the entries that can now be read in `order`. */
  admit(entries: Entry[], isLast: boolean): Entry[] {
    if (this.#isGiven) return entries;
    for (const entry of entries) this.#weigh(dateOf(entry), entry.line);
    try {
      this.order = detectDateOrder([...this.#evidence.values()].map(([text]) => text));
    } catch (cause) {
      if (!(cause instanceof ZError)) throw cause;
      for (const entry of entries)
        this.#heldSize += 'cells' in entry ? entry.cells.reduce((sum, cell) => sum + cell.length + CELL_COST, 0) : 0;
      if (isLast || this.order || this.#heldSize > MAX_HELD) throw this.#explain(cause);
      for (const entry of entries) this.#held.push(entry);
      return [];
    }
    return this.#held.length > 0 ? this.#held.splice(0).concat(entries) : entries;
  }

  #weigh(text: string, line: number): void {
    const [, a, b, c = ''] = /^(?:[a-z]+[., ]+)?(\d\d?) ?[-/. ] ?(\d\d?) ?[-/. ] ?(\d+)/i.exec(text) ?? [];
    if (!a) return;
    const size = (digits = ''): string =>
      Number(digits) > 31 || Number(digits) === 0 ? 'year' : Number(digits) > 12 ? 'day' : 'any';
    const shape = `${size(a)} ${size(b)} ${size(c)} ${c.length} ${Number(a) === Number(b)}`;
    if (this.#evidence.has(shape)) return;
    // A date that exists in no order says nothing, and must not take the place of one that does.
    if (ORDERS.some((order) => Time.tryParse(text, { order }))) this.#evidence.set(shape, [text, line]);
  }

  #explain(cause: ZError): ZError {
    const lines = [...this.#evidence.values()];
    const message = cause.message.replace(
      /"[^"]*"/g,
      (quoted) => `${quoted} on line ${lines.find(([text]) => ZError.quote(text) === quoted)?.[1]}`,
    );
    return new ZError('AMBIGUOUS', `${message}; say which with --date-order mdy or --date-order dmy`, { cause });
  }
}
