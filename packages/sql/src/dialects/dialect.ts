import type { Column, ColumnType } from '../tables/table.js';
import type { PlacedTable, TablePlace } from '../tables/table-place.js';
import { asBuffer, type Row, type Value } from '../values/value.js';
import type { ForeignKey } from './foreign-keys.js';

/** The database product, which decides quoting and types. `other` gets standard SQL. */
export type Vendor = 'sqlite' | 'postgres' | 'mysql' | 'sqlserver' | 'oracle' | 'informix' | 'other';

export type Query = (sql: string, params?: readonly Value[]) => Promise<Row[]>;

/** What a database says of its own tables. */
export interface Catalog {
  tables(query: Query): Promise<string[]>;
  /** In the table's order, without generated columns. Empty if there is no such table. */
  columns(query: Query, table: TablePlace): Promise<[string, Column][]>;
  /** The schema that a name with a dot begins with, unless a table has that whole name. */
  schemaOf?(query: Query, name: string): Promise<string | undefined>;
  /** The keys that refer to the table. Where `Staging.unchecked` is set, also those by which it refers to others. */
  foreignKeys(query: Query, table: TablePlace): Promise<ForeignKey[]>;
  /** A table that could lose rows with this one, although it has no key that refers to it. */
  indirectDependent?(query: Query, table: TablePlace): Promise<string | undefined>;
  /** Whether a trigger may delete other tables' rows with this one's. */
  hasDeleteTrigger?(query: Query, table: TablePlace): Promise<boolean>;
}

/** The statements that change a connection's setting, and put it back. */
export interface Setting {
  readonly start: string;
  readonly end: string;
}

/** The SQL of a load by way of a temporary table. All names but that table's are given quoted. */
export interface Staging {
  /** The temporary table has the columns of `select`, and `key` is unique in it. */
  table(name: string, select: string, key: readonly string[]): { create: string[]; analyze?: string; drop: string };
  /** The temporary table must be dropped after a failure too. */
  readonly outlivesRollback?: boolean;
  /** Keeps others from referring to the table's rows until the transaction ends. */
  freeze?(table: string): string;
  /** The condition that two values are the very same, even in a column that ignores case. */
  same(left: string, right: string): string;
  /** The verb that inserts. */
  readonly insert: string;
  /** Sets the columns of `target`, as `p`, from the rows of `stage`, as `s`, that meet the condition. */
  update(target: string, stage: string, columns: readonly string[], condition: string): string;
  /** A setting under which the rows are copied exactly. */
  readonly exact?: Setting;
  /** Suspends foreign keys, where they are checked after each row and not after each statement. */
  readonly unchecked?: Setting;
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
  /** An INSERT must say so to give a value to a column that is GENERATED ALWAYS AS IDENTITY. */
  readonly overridesIdentity?: boolean;
  /** DROP TABLE first deletes the rows, and with them those that refer to them. */
  readonly dropDeletesRows?: boolean;
  /** What follows the columns in CREATE TABLE. */
  readonly tableOptions?: string;
  readonly staging?: Staging;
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
  /** The statement that removes such an obstacle. */
  enableRollback?(quoted: string): string;
  /** Moves counters past the numbers that a load has brought, where the product does not do so itself. */
  afterLoad?(query: Query, described: PlacedTable): Promise<void>;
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

/** `Staging.update` for the products that have UPDATE … FROM. */
export const updateFrom =
  (verb: string): Staging['update'] =>
  (target, stage, columns, condition) =>
    `${verb} ${target} AS p SET ${columns.map((name) => `${name} = s.${name}`).join(', ')} FROM ${stage} s WHERE ${condition}`;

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
