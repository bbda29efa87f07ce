import { lazy } from './lazy.js';
import { type FieldType, fieldsOf, isNumeric, LIST_SEPARATOR, type Schema } from './schema.js';
import { splitLine } from './split-line.js';

export const NONE: readonly never[] = Object.freeze([]);

function toValue(field: string | null | undefined, type: FieldType): unknown {
  if (type === 'list') return field ? Object.freeze(field.split(LIST_SEPARATOR)) : NONE;
  if (field === null || field === undefined) return undefined;
  return isNumeric(type) ? Number(field) : field;
}

/** A table's text, read as frozen records when they are asked for. */
export class Table<Row extends object> {
  readonly #fields: [name: string, type: FieldType][];
  readonly #readText: () => string;
  readonly #found = new Map<string, Row>();
  #all: readonly Row[] | undefined;

  constructor(schema: Schema<Row>, readText: () => string) {
    this.#fields = fieldsOf(schema);
    this.#readText = lazy(readText);
  }

  all(): readonly Row[] {
    this.#all ??= Object.freeze(
      this.#readText()
        .split('\n')
        .slice(0, -1)
        .map((line) => this.#read(line)),
    );
    return this.#all;
  }

  /** The row whose first field is `key`, by binary search in the text: only that row is parsed. */
  get(key: string): Row | undefined {
    const known = this.#found.get(key);
    if (known) return known;
    const text = this.#readText();
    // Both bounds are always at the start of a line.
    for (let low = 0, high = text.length; low < high; ) {
      let start = (low + high) >> 1;
      while (start > low && text.charCodeAt(start - 1) !== 10) start--;
      const candidate = text.slice(start, text.indexOf('|', start));
      if (candidate === key) {
        const row = this.#read(text.slice(start, text.indexOf('\n', start)));
        this.#found.set(candidate, row);
        return row;
      }
      if (candidate < key) low = text.indexOf('\n', start) + 1;
      else high = start;
    }
    return undefined;
  }

  #read(line: string): Row {
    const fields = splitLine(line);
    const row: Record<string, unknown> = {};
    let column = 0;
    for (const [name, type] of this.#fields) row[name] = toValue(fields[column++], type);
    return Object.freeze(row) as Row;
  }
}
