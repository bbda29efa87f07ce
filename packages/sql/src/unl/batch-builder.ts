import { ZError } from '@zdir/core';
import type { Batch } from '../engines/engine.js';
import { isRequired, type Table } from '../tables/table.js';
import type { TablePlace } from '../tables/table-place.js';
import { Refusal, type Value } from '../values/value.js';
import { dateOrderOf } from './format.js';
import type { LoadTableOptions } from './load-table.js';
import { type FieldReader, fieldReader } from './read-field.js';
import { BadRow } from './row-splitter.js';

export interface LoadBatch extends Batch {
  /** The line on which each row starts. */
  readonly lines: readonly number[];
}

const USUAL_DELIMITERS = ['|', '\t', ';', ','];

/** Checks the rows of a load file against a table, and gathers their values by column. */
export class BatchBuilder {
  readonly #into: TablePlace;
  readonly #names: string[];
  readonly #readers: FieldReader[];
  readonly #required: boolean[];
  readonly #stated: boolean | undefined;
  #vectors: Value[][];
  #lines: number[] = [];
  #hasTrailing: boolean;
  /** A line that ends in a delimiter, and has one field too few if that delimiter is a trailing one. */
  #doubtfulLine: number | undefined;

  constructor(table: Table, into: TablePlace, options: LoadTableOptions) {
    const { trailingDelimiter } = options;
    const columns = Object.values(table.columns);
    this.#into = into;
    this.#names = Object.keys(table.columns);
    this.#readers = columns.map((column) => fieldReader(column, dateOrderOf(options)));
    this.#required = columns.map(isRequired);
    this.#vectors = columns.map(() => []);
    this.#stated = trailingDelimiter;
    this.#hasTrailing = trailingDelimiter === true;
  }

  get count(): number {
    return this.#lines.length;
  }

  add(fields: readonly (string | null)[], line: number, hasLineEnd: boolean): void {
    const width = this.#names.length;
    const isUsual = this.#hasTrailing && fields.length === width + 1 && fields[width] === null;
    if (!isUsual && !this.#checkShape(fields, line, hasLineEnd)) return;
    let column = 0;
    try {
      for (; column < width; column++) {
        const field = fields[column] as string | null;
        const value = field === null ? null : (this.#readers[column] as FieldReader)(field);
        if (value === null && this.#required[column]) {
          throw new BadRow('CONSTRAINT_VIOLATED', line, column + 1, 'it is empty, and the column may not be NULL');
        }
        (this.#vectors[column] as Value[]).push(value);
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const isHeader = line === 1 && fields[column]?.toLowerCase() === this.#names[column]?.toLowerCase();
      throw new BadRow(
        'INVALID_VALUE',
        line,
        column + 1,
        `${error.message}${isHeader ? '; a load file has no header row' : ''}`,
      );
    }
    this.#lines.push(line);
  }

  take(): LoadBatch {
    const columns = this.#names.map((name, i) => ({ name, values: this.#vectors[i] as Value[] }));
    const batch = { table: this.#into, count: this.count, columns, lines: this.#lines };
    this.#vectors = columns.map(() => []);
    this.#lines = [];
    return batch;
  }

  /** False for a blank line that is no row. */
  #checkShape(fields: readonly (string | null)[], line: number, hasLineEnd: boolean): boolean {
    const width = this.#names.length;
    const endsEmpty = fields[fields.length - 1] === null;
    if (fields.length === 1 && !fields[0]?.trim() && (width > 1 || this.#hasTrailing)) return false;

    const wrongCount = (count: number, at = line, advice = ''): BadRow => {
      const reason = `the row has ${count} field${count === 1 ? '' : 's'}, and the table has ${width} columns${advice}`;
      return new BadRow('INVALID_FORMAT', at, Math.min(count, width) + 1, reason);
    };
    if (fields.length === width + 1 && !fields[width]?.trim() && this.#stated !== false) {
      if (this.#doubtfulLine) throw wrongCount(width - 1, this.#doubtfulLine);
      this.#hasTrailing = true;
    } else if (fields.length !== width) {
      const other = fields.length === 1 ? USUAL_DELIMITERS.find((each) => fields[0]?.includes(each)) : undefined;
      const count = fields.length - (endsEmpty && this.#stated !== false ? 1 : 0);
      throw wrongCount(count, line, other ? `; if its delimiter is ${ZError.quote(other)}, say so` : '');
    } else if (endsEmpty && width > 1) {
      if (this.#hasTrailing) throw wrongCount(width - 1);
      this.#doubtfulLine ??= line;
    } else if (this.#hasTrailing && !hasLineEnd) {
      throw new BadRow('TRUNCATED', line, width, 'the file ends without the delimiter that ends the other rows');
    }
    return true;
  }
}
