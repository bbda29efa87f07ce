import { ZError } from '@zdir/core';
import { scrub } from '../connection/driver-error.js';
import type { Dialect } from '../dialects/dialect.js';
import { marks } from '../engines/insert-values.js';
import { encoderFor } from '../values/encode.js';
import { type Parameter, Refusal, type Value, valueKey } from '../values/value.js';
import type { Column, Table } from './table.js';
import { quoteTable } from './table-place.js';

/** Columns and the values that they must all have. `null` matches NULL, and a list of any length matches any of its items. */
export type Where = Readonly<Record<string, Parameter | readonly Parameter[]>>;

export interface Condition {
  /** Empty, or a space and a WHERE clause. */
  readonly sql: string;
  readonly params: readonly Value[];
}

/** Oracle's limit for a list is 1,000. */
const LIST_LENGTH = 512;

export function columnOf(table: Table, name: string): Column {
  if (Object.hasOwn(table.columns, name)) return table.columns[name] as Column;
  throw new ZError('NOT_FOUND', `Cannot find column ${ZError.quote(name)}: ${ZError.quote(table.name)} has none`);
}

function distinctValues(table: Table, name: string, given: Where[string]): Value[] {
  const column = columnOf(table, name);
  // A value too long for the column is no mistake here: it matches nothing.
  const encode = encoderFor(
    column.type === 'decimal'
      ? column
      : { type: column.type.replace(/^(smallint|integer)$/, 'bigint') as Column['type'] },
  );
  try {
    const values = (Array.isArray(given) ? given : [given]).map((item) => (item === null ? null : encode(item)));
    if (column.type !== 'bytes') return [...new Set(values)];
    return [...new Map(values.map((value) => [valueKey(value), value])).values()];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new ZError('INVALID_VALUE', `Cannot match column ${ZError.quote(name)}: ${scrub(error.message)}`);
  }
}

function alternatives(
  table: Table,
  name: string,
  values: readonly Value[],
  length: number,
  dialect: Dialect,
): Condition[] {
  const quoted = dialect.quote(name);
  const indexedIn = table.indexes?.some(([first]) => first === name) ? dialect.indexedIn : undefined;
  const within = (list: string): string =>
    indexedIn?.(quoteTable(table, dialect), quoted, list.slice(1, -1)) ?? `${quoted} IN ${list}`;
  const present = values.filter((value) => value !== null);
  const parts: Condition[] = present.length < values.length ? [{ sql: `${quoted} IS NULL`, params: [] }] : [];
  for (let start = 0; start < present.length; start += length) {
    const params = present.slice(start, start + length);
    // Repeating the last value up to a power of two leaves few different statements to prepare.
    while (params.length & (params.length - 1)) params.push(params.at(-1) as string);
    parts.push({ sql: params.length === 1 ? `${quoted} = ?` : within(marks(params.length)), params });
  }
  return parts;
}

/** Conditions that together match what `where` does, each row once, and each within the engine's limits. */
export function conditionsFor(table: Table, where: Where, dialect: Dialect): Condition[] {
  if (typeof where !== 'object' || where === null) {
    throw new ZError('INVALID_ARGUMENT', 'Cannot match rows: expected an object of columns and values; {} matches all');
  }
  const entries = Object.entries(where);
  const lists = entries.filter(([, given]) => Array.isArray(given)).length;
  const room = (dialect.maxParameters - entries.length) / Math.max(1, lists);
  const length = Math.min(LIST_LENGTH, 2 ** Math.max(0, Math.floor(Math.log2(Math.max(1, room)))));
  let conditions: Condition[] = [{ sql: '', params: [] }];
  for (const [name, given] of entries) {
    const parts = alternatives(table, name, distinctValues(table, name, given), length, dialect);
    conditions = conditions.flatMap(({ sql, params }) =>
      parts.map((part) => ({
        sql: `${sql ? `${sql} AND` : ' WHERE'} ${part.sql}`,
        params: params.concat(part.params),
      })),
    );
  }
  return conditions;
}
