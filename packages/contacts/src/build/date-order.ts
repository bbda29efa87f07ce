import { ZError } from '@zdir/core';
import { type DateOrder, detectDateOrder, Time } from '@zdir/time';
import type { ReadingOptions } from '../import-report.js';
import type { Entry } from '../read/entry.js';
import { DAY_AND_MONTH } from './read-birth-date.js';

/** How much of a file may wait in memory for a date that settles the order, in characters. */
const MAX_HELD = 40_000_000;
const CELL_COST = 24;
const ORDERS: readonly DateOrder[] = ['mdy', 'dmy', 'ymd'];
const MONTHS = 12;
const MOST_DAYS = 31;
const IN_FIGURES = /^(?:[a-z]+[., ]+)?(\d\d?) ?([-/. ]) ?(\d\d?) ?[-/. ] ?(\d+)/i;

const dateOf = (entry: Entry): string => ('cells' in entry && entry.cells[entry.layout.at.birthDate ?? -1]) || '';

function roleOf(figure: number): string {
  if (figure > MOST_DAYS || figure === 0) return 'y';
  return figure > MONTHS ? 'd' : '?';
}

function orderOfLocale(locale: string): DateOrder {
  return Time.tryParse('01/02/2003', { locale })?.month === 1 ? 'mdy' : 'dmy';
}

/**
 * Decides the order of day and month for the whole column of a file that streams. Rows are held back from the first
 * date that reads both ways until one that does not, and a later date in the other order is an error.
 */
export class DateOrderJudge {
  order: DateOrder | undefined;
  readonly #options: ReadingOptions;
  readonly #note: (message: string) => void;
  #held: Entry[] = [];
  #heldSize = 0;
  /** One date of each shape that bears on the order, with its line. */
  readonly #evidence = new Map<string, [text: string, line: number]>();
  /** The orders that birthdays with no year have shown. They count only where no whole date does. */
  readonly #yearless = new Set<DateOrder>();
  #areAllDotted = true;
  #isAssumed = false;

  constructor(options: ReadingOptions, note: (message: string) => void) {
    this.order = options.dateOrder;
    this.#options = options;
    this.#note = note;
  }

  /** Gives the entries that can now be read in `order`. */
  admit(entries: Entry[], isLast: boolean): Entry[] {
    if (this.#options.dateOrder || this.#isAssumed) return entries;
    for (const entry of entries) this.#weigh(dateOf(entry), entry.line);
    try {
      const [yearless] = this.#yearless.size === 1 ? this.#yearless : [];
      this.order = detectDateOrder(this.#texts()) ?? yearless;
    } catch (cause) {
      if (!(cause instanceof ZError)) throw cause;
      for (const entry of entries) this.#hold(entry);
      if (!isLast && !this.order && this.#heldSize <= MAX_HELD) return [];
      this.#assume(cause);
      return this.#held.splice(0);
    }
    return this.#held.length > 0 ? this.#held.splice(0).concat(entries) : entries;
  }

  #texts(): string[] {
    return [...this.#evidence.values()].map(([text]) => text);
  }

  #hold(entry: Entry): void {
    this.#held.push(entry);
    if ('cells' in entry) for (const cell of entry.cells) this.#heldSize += cell.length + CELL_COST;
  }

  #weigh(text: string, line: number): void {
    const isYearFirst = text[4] === '-' && text[2] !== '-' && text[1] !== '-';
    if (text === '' || isYearFirst) return;
    const figures = IN_FIGURES.exec(text);
    if (!figures) {
      const [, first, , second] = DAY_AND_MONTH.exec(text) ?? [];
      if (Number(first) > MONTHS !== Number(second) > MONTHS)
        this.#yearless.add(Number(first) > MONTHS ? 'dmy' : 'mdy');
      return;
    }
    const first = Number(figures[1]);
    const second = Number(figures[3]);
    const third = figures[4] as string;
    if (figures[2] !== '.') this.#areAllDotted = false;
    const shape = roleOf(first) + roleOf(second) + roleOf(Number(third)) + third.length + (first === second ? '=' : '');
    if (this.#evidence.has(shape)) return;
    // A date that exists in no order says nothing, and must not take the place of one that does.
    if (ORDERS.some((dateOrder) => Time.tryParse(text, { dateOrder }))) this.#evidence.set(shape, [text, line]);
  }

  /** Where no date settles the order, the locale does, or the custom of those who write dates with dots. */
  #assume(cause: ZError): void {
    const { locale } = this.#options;
    const disagree = [...this.#evidence.keys()].some((shape) => /^.?d/.test(shape));
    if (disagree || (locale === undefined && !this.#areAllDotted)) throw this.#explain(cause);
    this.order = locale === undefined || this.#areAllDotted ? 'dmy' : orderOfLocale(locale);
    this.#isAssumed = true;
    const why = this.#areAllDotted ? 'as is usual with dots' : `as is usual in the locale ${locale}`;
    const leading = this.order === 'dmy' ? 'day' : 'month';
    this.#note(
      `The dates read both ways, and were read with the ${leading} first, ${why}. If that is wrong, use the option dateOrder.`,
    );
  }

  #explain(cause: ZError): ZError {
    const lines = [...this.#evidence.values()];
    const message = cause.message.replace(
      /"[^"]*"/g,
      (quoted) => `${quoted} on line ${lines.find(([text]) => ZError.quote(text) === quoted)?.[1]}`,
    );
    return new ZError('AMBIGUOUS', `${message}; say which with the option dateOrder, as mdy or dmy`, { cause });
  }
}
