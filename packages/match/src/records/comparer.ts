import { type Column, MISSING } from './column.js';
import { EQUAL, NO_EVIDENCE } from './levels.js';
import type { Table } from './table.js';

/** Of a larger group, only so many are looked at. */
const MEMBERS_COMPARED = 20;

/** How two records compare in each field. */
export interface Pattern {
  readonly levels: Uint8Array;
  /** How common the values are: the shared one, or the commoner of two that are alike. */
  readonly frequencies: Float32Array;
}

/** Compares two records of a table. The result is its own pattern, and lasts until the next call. */
export class Comparer implements Pattern {
  readonly levels: Uint8Array;
  readonly frequencies: Float32Array;
  /** For each field, the numbers of the two texts that gave its level. */
  readonly texts: Int32Array;
  readonly #table: Table;
  readonly #swaps: readonly (readonly [number, number])[];

  constructor(table: Table) {
    const { columns } = table;
    this.#table = table;
    this.levels = new Uint8Array(columns.length);
    this.frequencies = new Float32Array(columns.length);
    this.texts = new Int32Array(2 * columns.length);
    this.#swaps = columns.flatMap(({ field }, i) =>
      field.swapsWith ? [[i, table.columnNumber(field.swapsWith)] as const] : [],
    );
    for (const field of this.#swaps.flat()) columns[field]?.levels.numberOf('swapped');
  }

  compare(a: number, b: number): this {
    const { columns, ranks } = this.#table;
    // A comparison need not be symmetric, so the values decide which record comes first.
    if ((ranks[a] as number) > (ranks[b] as number)) return this.compare(b, a);
    for (let field = 0; field < columns.length; field++) {
      const column = columns[field] as Column;
      const own = column.cells.items[a] as number;
      const other = column.cells.items[b] as number;
      this.levels[field] = NO_EVIDENCE;
      if (own === MISSING || other === MISSING) continue;
      if (own >= 0 && other >= 0) this.#offer(field, own, other);
      else for (const x of column.numbersIn(own)) for (const y of column.numbersIn(other)) this.#offer(field, x, y);
    }
    for (const swap of this.#swaps) this.#trySwap(swap, a, b);
    return this;
  }

  /** Compares two groups as the records that merging each would make. The first of each stands for it where one must. */
  compareGroups(own: readonly number[], others: readonly number[]): this {
    const { columns, ranks } = this.#table;
    const a = own[0] as number;
    const b = others[0] as number;
    if ((ranks[a] as number) > (ranks[b] as number)) return this.compareGroups(others, own);
    this.compare(a, b);
    if (own.length + others.length === 2) return this;
    for (const [field, column] of columns.entries()) {
      const textsOf = (group: readonly number[]): Set<number> =>
        new Set(
          group.slice(0, MEMBERS_COMPARED).flatMap((record) => column.numbersIn(column.cells.items[record] as number)),
        );
      const theirs = textsOf(others);
      for (const x of textsOf(own)) for (const y of theirs) this.#offer(field, x, y);
    }
    return this;
  }

  /** Keeps the likest of the pairs of texts that two records have in a field. */
  #offer(field: number, x: number, y: number): void {
    const column = this.#table.columns[field] as Column;
    const { comparison, crowd = Number.POSITIVE_INFINITY } = column.field;
    const counts = column.counts.items;
    if ((counts[x] as number) > crowd || (counts[y] as number) > crowd) return;
    let level = EQUAL;
    if (x !== y)
      level = column.levels.numberOf(comparison?.compare(column.texts[x] as string, column.texts[y] as string, column));
    const frequency = x === y ? column.frequencyOf(x, 2) : Math.max(column.frequencyOf(x, 1), column.frequencyOf(y, 1));
    const best = this.levels[field] as number;
    if (level > best || (level === best && frequency >= (this.frequencies[field] as number))) return;
    this.levels[field] = level;
    this.frequencies[field] = frequency;
    this.texts[2 * field] = x;
    this.texts[2 * field + 1] = y;
  }

  /** A swap is believed where the fields differ as they stand, and all that can be compared crosswise is alike. */
  #trySwap(fields: readonly [number, number], a: number, b: number): void {
    const first = this.#table.columns[fields[0]] as Column;
    const second = this.#table.columns[fields[1]] as Column;
    if ((this.levels[fields[0]] as number) < first.levels.different) return;
    if ((this.levels[fields[1]] as number) < second.levels.different) return;
    const forth = areAlike(second, textOf(first, a), textOf(second, b));
    const back = forth === false ? false : areAlike(second, textOf(second, a), textOf(first, b));
    if (back === false || !(forth || back)) return;
    for (const [i, isAlike] of [forth, back].entries()) {
      const field = fields[i] as number;
      const column = i === 0 ? first : second;
      this.levels[field] = isAlike ? column.levels.numberOf('swapped') : NO_EVIDENCE;
      const own = column.numbersIn(column.cells.items[a] as number)[0];
      this.frequencies[field] = own === undefined ? 0 : column.frequencyOf(own, 1);
      this.texts.fill(own ?? MISSING, 2 * field, 2 * field + 2);
    }
  }
}

function textOf(column: Column, record: number): string | undefined {
  const cell = column.cells.items[record] as number;
  return column.texts[cell >= 0 ? cell : (column.numbersIn(cell)[0] ?? MISSING)];
}

/** Undefined if one is missing. */
function areAlike(column: Column, a: string | undefined, b: string | undefined): boolean | undefined {
  if (a === undefined || b === undefined) return undefined;
  return a === b || column.field.comparison?.compare(a, b, column) !== undefined;
}
