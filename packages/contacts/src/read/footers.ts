import { foldWords } from '@zdir/strings';
import type { Layout } from '../columns/layout.js';
import { isListed } from '../columns/vocabulary.js';
import type { TableRow } from './entry.js';

const LONGEST_OPENING = 4;
/** No name has so many words. */
const SENTENCE_WORDS = 9;
/** A footer has a few lines. More rows than this with nothing to reach them by are a list of names. */
const MOST_HELD = 12;
const AMOUNT = /^[-+(]?\p{Sc}? ?\d[\d.,' ]*(?:%|\p{Sc})?\)?$/u;

const isFigure = (word: string): boolean => /^\d+$/.test(word);

/** The words after an opening phrase of a list, if there is one. */
function afterOpening(words: readonly string[], list: 'totals' | 'footers'): string[] | undefined {
  for (let length = Math.min(LONGEST_OPENING, words.length); length > 0; length--) {
    if (isListed(list, words.slice(0, length).join(''))) return words.slice(length);
  }
  return undefined;
}

/** `Total`, `Total: 25 members`, `25 rows` or `Page 1 of 2`, but not `Total Fitness` or `Sum Li`. */
function isCount(text: string): boolean {
  const words = foldWords(text);
  const rest = afterOpening(words, 'totals');
  const counts = (word: string): boolean => isFigure(word) || isListed('counted', word);
  if (rest) return rest.every(counts);
  const counted = /^(?:page|seite|pagina)$/.test(words[0] ?? '') ? words.slice(1) : words;
  return (
    words.length > 1 &&
    isFigure(counted[0] ?? '') &&
    counted.every(counts) &&
    (counted !== words || !counted.every(isFigure))
  );
}

function isRemark(text: string): boolean {
  const words = foldWords(text);
  const rest = afterOpening(words, 'footers');
  const isOpened = rest !== undefined && (rest.length === 0 || rest.length > 2 || /[:\d]/.test(text));
  return isOpened || /^(?:©|\* |notes?:)/i.test(text) || (words.length >= SENTENCE_WORDS && /\p{Ll}\.$/u.test(text));
}

/** Keeps totals and footers out of a table's rows. A row with a phone number or an e-mail address is never one. */
export class FooterFilter {
  readonly #layout: Layout;
  readonly #drop: (row: TableRow) => void;
  readonly #detailColumns: readonly number[];
  /** Rows that are a footer if no contact comes after them. */
  #held: TableRow[] = [];
  #isAfterGap = false;

  constructor(layout: Layout, drop: (row: TableRow) => void) {
    this.#layout = layout;
    this.#drop = drop;
    this.#detailColumns = [...layout.phones, ...layout.emails].flatMap(({ at }) => at.phone ?? at.email ?? []);
  }

  /** Tells of an empty row. */
  gap(): void {
    this.#isAfterGap = true;
  }

  /** Passes a row on to `keep`, at once or later, unless it is a total or a footer. */
  pass(row: TableRow, keep: (row: TableRow) => void): void {
    if (!this.#hasDetail(row.cells)) {
      const filled = row.cells.filter(Boolean);
      const [first = '', ...others] = filled;
      if (others.every((cell) => AMOUNT.test(cell) || isCount(cell)) && isCount(first)) {
        this.#drop(row);
        return;
      }
      if (this.#held.length < MOST_HELD && (this.#isFooter(row) || this.#mayBeInFooter(filled))) {
        this.#held.push(row);
        return;
      }
    }
    this.#isAfterGap = false;
    if (this.#held.length > 0) for (const held of this.#held.splice(0)) keep(held);
    keep(row);
  }

  /** Gives the last rows, if they turned out to be no footer. Lines beside a footer, such as a firm's name, belong to it. */
  end(): TableRow[] {
    const held = this.#held.splice(0);
    if (!held.some((row) => this.#isFooter(row))) return held;
    for (const row of held) this.#drop(row);
    return [];
  }

  #hasDetail(cells: readonly string[]): boolean {
    for (const index of this.#detailColumns) {
      const cell = cells[index];
      if (cell && (cell.includes('@') || /\d{3}\D?\d{4}|(?:\d\d\D?){4}/.test(cell)) && (index > 0 || !isRemark(cell)))
        return true;
    }
    return false;
  }

  #mayBeInFooter(filled: readonly string[]): boolean {
    return this.#isAfterGap && filled.length === 1 && this.#layout.columns.length > 1;
  }

  #isFooter({ cells }: TableRow): boolean {
    const { columns, extras } = this.#layout;
    const at = cells.findIndex(Boolean);
    const isSums =
      extras.length < columns.length &&
      cells.every((cell, index) => cell === '' || (extras.includes(index) && AMOUNT.test(cell)));
    if (isSums) return true;
    return at <= 1 && cells.filter(Boolean).length <= 2 && isRemark(cells[at] as string);
  }
}
