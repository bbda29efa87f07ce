import type { Column, ColumnType, Table } from '../tables/table.js';
import { asBuffer, type Row, type Value } from '../values/value.js';

/** The database product, which decides quoting and types. `other` gets standard SQL. */
export type Vendor = 'sqlite' | 'postgres' | 'mysql' | 'sqlserver' | 'oracle' | 'informix' | 'other';

export type Query = (sql: string, params?: readonly Value[]) => Promise<Row[]>;

/** What a database says of its own tables. */
export interface Catalog {
  tables(query: Query): Promise<string[]>;
  /** In the table's order, without generated columns. Empty if there is no such table. */
  columns(query: Query, table: string): Promise<[string, Column][]>;
}

/** How one column is selected and read, where the driver alone would lose something. */
export interface Reading {
  readonly sql: string;
  decode(value: Value): Value;
}

/** The SQL that differs between products. */
export interface Dialect {
  readonly vendor: Vendor;
  readonly maxParameters: number;
  /** The most rows in one VALUES list. */
  readonly maxRows: number;
  /** A change of schema commits the open transaction. */
  readonly ddlCommits: boolean;
  /** Indexes are part of CREATE TABLE. */
  readonly inlineIndexes: boolean;
  readonly partialIndexes: boolean;
  /** Without one, the ODBC driver is asked. */
  readonly catalog?: Catalog;
  /** Statements that prepare a new connection. */
  setUp(options: { readonly timeout: number; readonly readOnly: boolean }): string[];
  quote(name: string): string;
  /** Only for defaults and checks, where no engine takes a parameter. */
  literal(value: Value): string;
  defaultClause(literal: string): string;
  /** `keyWidth` is the number of columns in the widest key that this one is part of, or 0. */
  columnType(column: Column, keyWidth: number): string;
  indexPart(quoted: string, column: Column, width: number): string;
  /** A form of IN that is sure to use the column's index. The names are quoted, and `marks` is `?, ?, …`. */
  indexedIn?(table: string, column: string, marks: string): string;
  /** A column as it must be written to compare by its value. */
  comparable(quoted: string, column: Column): string;
  castToText(sql: string): string;
  reading?(quoted: string, column: Column): Reading | undefined;
  limit(select: string, count: number): string;
  rename(from: string, to: string): string;
  savepoint(name: string): { readonly set: string; readonly undo: string; readonly release?: string };
  /** Waits for a lock. It may give the way to release it, if the end of the transaction does not. */
  lock(query: Query, name: string, timeout: number): Promise<[sql: string, params: Value[]] | undefined>;
  /** A query that gives a row while the connection with this id waits for a lock. */
  blockedQuery?(connectionId: number): string;
  /** Says why changes to a table could not be rolled back, if that is so. */
  rollbackObstacle?(query: Query, table: string): Promise<string | undefined>;
  /** Moves counters past the numbers that a load has brought, where the product does not do so itself. */
  afterLoad?(query: Query, described: Table): Promise<void>;
}

export const quoteWith =
  (open: string, close = open) =>
  (name: string): string =>
    open + name.replaceAll(close, close + close) + close;

export const hex = (bytes: Uint8Array): string => asBuffer(bytes).toString('hex');

/** Makes `columnType` from the names of the plain types and a rule for text. */
export function typesFrom(
  names: Partial<Record<ColumnType, string>>,
  text: (length: number | undefined, keyWidth: number) => string,
): Dialect['columnType'] {
  const all = { float: 'double precision', timestamp: 'timestamp(6)', bytes: 'blob', ...names };
  return ({ type, length, precision, scale = 0 }, keyWidth) => {
    if (type === 'text') return text(length, keyWidth);
    return type === 'decimal' ? `${all.decimal ?? type}(${precision},${scale})` : (all[type] ?? type);
  };
}

/** Products with no named locks all share this table's one lock. */
export const LOCK_TABLE = 'zdir_lock';

export const standard: Dialect = {
  vendor: 'other',
  maxParameters: 999,
  maxRows: 1,
  ddlCommits: false,
  inlineIndexes: false,
  partialIndexes: false,
  setUp: () => [],
  quote: quoteWith('"'),
  literal(value) {
    if (typeof value === 'string') return quoteWith("'")(value);
    return typeof value === 'object' && value !== null ? `X'${hex(value)}'` : String(value).toUpperCase();
  },
  defaultClause: (literal) => `DEFAULT ${literal}`,
  columnType: typesFrom({}, (length, keyWidth) => `varchar(${length ?? (keyWidth ? 255 : 4000)})`),
  indexPart: (quoted) => quoted,
  comparable: (quoted) => quoted,
  castToText: (sql) => `CAST(${sql} AS varchar(100))`,
  limit: (select, count) => `${select} FETCH FIRST ${count} ROWS ONLY`,
  rename: (from, to) => `ALTER TABLE ${from} RENAME TO ${to}`,
  savepoint: (name) => ({
    set: `SAVEPOINT ${name}`,
    undo: `ROLLBACK TO SAVEPOINT ${name}`,
    release: `RELEASE SAVEPOINT ${name}`,
  }),
  async lock(query) {
    await query(`LOCK TABLE "${LOCK_TABLE}" IN EXCLUSIVE MODE`);
    return undefined;
  },
};
