// The engines disagree on a time with an offset, and on a time for a date column. Whether a parameter is a time at all, and
// not text that looks like one, only its column can tell.
import { ZError } from '@zdir/core';
import type { Catalog, Dialect, Query } from '../dialects/dialect.js';
import type { Column } from '../tables/table.js';
import { tryDate, tryTimestamp } from '../values/timestamps.js';
import type { Parameter, Value } from '../values/value.js';
import { type ParameterUse, StatementNames } from './statement-names.js';

const ISO_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d[\d:.]* ?(Z|[+-][\d:]+)?$/;
const STORED_FORM = /^.{10} \d\d:\d\d:\d\d(\.\d*[1-9])?$/;

/** A `Date`, a `Time`, or ISO 8601 text that is not in the stored form. Most text fails the first test. */
function isDoubtful(given: Parameter | undefined): boolean {
  if (typeof given !== 'string') return typeof given === 'object' && given !== null && !ArrayBuffer.isView(given);
  return given[4] === '-' && ISO_TIME.test(given) && !STORED_FORM.test(given);
}

export const hasDoubtfulTime = (params: readonly Parameter[]): boolean => params.some(isDoubtful);

type Columns = [name: string, column: Column][];

function typeOf({ column, isStored }: ParameterUse, tables: readonly Columns[]): string | undefined {
  if (typeof column === 'number') return tables[0]?.[column]?.[1].type;
  const candidates = (isStored ? tables.slice(0, 1) : tables).flat();
  const types = candidates.flatMap(([name, { type }]) => (name.toLowerCase() === column.toLowerCase() ? [type] : []));
  return new Set(types).size === 1 ? types[0] : undefined;
}

/** A parameter whose column holds dates or timestamps. */
export interface TimeParameter {
  readonly index: number;
  readonly type: 'date' | 'timestamp';
  readonly isStored: boolean;
}

export async function findTimeParameters(query: Query, dialect: Dialect, sql: string): Promise<TimeParameter[]> {
  const names = new StatementNames(sql, dialect.vendor);
  const uses = names.parameterUses();
  const catalog = dialect.catalog as Catalog;
  const tables: Columns[] = [];
  for (const name of uses.size > 0 ? names.tables : []) {
    const schema = name.includes('.') ? await catalog.schemaOf?.(query, name) : undefined;
    tables.push(await catalog.columns(query, { name, schema }));
  }
  return [...uses].flatMap(([index, use]) => {
    const type = typeOf(use, tables);
    return type === 'date' || type === 'timestamp' ? [{ index, type, isStored: use.isStored }] : [];
  });
}

/** In `values`, which are `params` encoded, puts each time into the form that its column stores. */
export function fitTimes(times: readonly TimeParameter[], params: readonly Parameter[], values: Value[]): void {
  for (const { index, type, isStored } of times) {
    if (!isDoubtful(params[index])) continue;
    const text = String(values[index]);
    const day = type === 'date' ? tryDate(text) : undefined;
    if (type === 'date' && !day && isStored) {
      const reason = `${text} is not midnight UTC, and its column holds dates`;
      throw new ZError('INVALID_VALUE', `Cannot bind parameter ${index + 1}: ${reason}`);
    }
    values[index] = day ?? tryTimestamp(text) ?? text;
  }
}
