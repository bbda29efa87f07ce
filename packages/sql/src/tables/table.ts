import type { Value } from '../values/value.js';

/** `smallint`, `integer` and `bigint` have 16, 32 and 64 bits. A `timestamp` has microseconds and no zone. */
export type ColumnType =
  'text' | 'smallint' | 'integer' | 'bigint' | 'float' | 'decimal' | 'boolean' | 'date' | 'timestamp' | 'bytes';

export interface Column {
  readonly type: ColumnType;
  /** The most characters that text may have. By default there is no limit. */
  readonly length?: number;
  /** A decimal's digits in all, 1 to 38. */
  readonly precision?: number;
  /** A decimal's digits after the point. The default is 0. */
  readonly scale?: number;
  /** Several such columns make one key together, in the table's order. */
  readonly primaryKey?: boolean;
  /** True by default, except in the primary key. */
  readonly nullable?: boolean;
  readonly unique?: boolean;
  readonly references?: { readonly table: string; readonly column: string };
  readonly default?: Value;
  /** The database has a default of its own for this column. `describeTable` sets this; `createTable` ignores it. */
  readonly hasDefault?: boolean;
  /** An SQL condition. Text goes in single or double quotes; a column's name is bare or in backticks. */
  readonly check?: string;
}

export interface Table {
  readonly name: string;
  readonly columns: Readonly<Record<string, Column>>;
  /** Each index is a list of columns. */
  readonly indexes?: readonly (readonly string[])[];
  /** Lists of columns whose values must be unique together. */
  readonly unique?: readonly (readonly string[])[];
  /** Other entries of schema text, such as `is_code`. They print back, and mean nothing to the database. */
  readonly attributes?: Readonly<Record<string, string>>;
}

/** What a column of each type gives back. */
export interface ColumnValues {
  text: string;
  smallint: number;
  integer: number;
  bigint: number | bigint;
  float: number;
  decimal: string | number | bigint;
  boolean: boolean;
  date: string;
  timestamp: string;
  bytes: Uint8Array;
}

/** The type of a table's rows, for your own code and for Kysely. */
export type RowOf<T extends Table> = {
  -readonly [Name in keyof T['columns']]:
    | ColumnValues[T['columns'][Name]['type']]
    | (T['columns'][Name] extends { readonly nullable: false } | { readonly primaryKey: true } ? never : null);
};

export const isRequired = (column: Column): boolean => column.primaryKey === true || column.nullable === false;

export const primaryKeyOf = ({ columns }: Table): string[] =>
  Object.keys(columns).filter((name) => columns[name]?.primaryKey);

export const nameOf = (table: Table | string): string => (typeof table === 'string' ? table : table.name);
