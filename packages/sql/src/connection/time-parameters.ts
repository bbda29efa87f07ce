// The engines disagree on a time with an offset, and on a time for a date column. Whether a parameter is a time at all, and
// not text that looks like one, only its column can tell.
import { ZError } from '@zdir/core';
import type { Catalog, Dialect, Query } from '../dialects/dialect.js';
import type { Column } from '../tables/table.js';
import { tryDate, tryTimestamp } from '../values/timestamps.js';
import type { Parameter, Value } from '../values/value.js';
import { type ParameterUse, StatementNames } from './statement-names.js';

const SHORTEST_TIME = '2016-08-26T20:00'.length;
const LONGEST_TIME = '2016-08-26T20:00:00.123456789012 +02:00:00'.length;

/** A `Date`, a `Time`, or ISO 8601 text that is not in the stored form. Most values fail the first test. */
function isDoubtful(given: Parameter | undefined): boolean {
  if (typeof given !== 'string') return typeof given === 'object' && given !== null && !ArrayBuffer.isView(given);
  if (given.length < SHORTEST_TIME || given[4] !== '-' || given.length > LONGEST_TIME) return false;
  return (tryTimestamp(given) ?? given) !== given;
}

export const hasDoubtfulTime = (params: readonly Parameter[]): boolean => params.some(isDoubtful);

type Columns = [name: string, column: Column][];

function typeOf({ column, isStored }: ParameterUse, tables: readonly Columns[]): string | undefined {
  if (typeof column === 'number') return tables[0]?.[column]?.[1].type;
  const candidates = (isStored ? tables.slice(0, 1) : tables).flat();
  const types = candidates.flatMap(([name, { type }]) => (name.toLowerCase() === column.toLowerCase() ? [type] : []));
  return new Set(types).size === 1 ? types[0] : undefined;
}

/** Gives `values`, which are `params` encoded, with each time in the form that its column stores. */
export async function fitTimes(
  { query, dialect }: { query: Query; dialect: Dialect },
  sql: string,
  { params, values }: { params: readonly Parameter[]; values: readonly Value[] },
): Promise<Value[]> {
  const names = new StatementNames(sql, dialect.vendor);
  const uses = names.parameterUses((index) => isDoubtful(params[index]));
  const catalog = dialect.catalog as Catalog;
  const tables: Columns[] = [];
  for (const name of uses.size > 0 ? names.tables : []) {
    const schema = name.includes('.') ? await catalog.schemaOf?.(query, name) : undefined;
    tables.push(await catalog.columns(query, { name, schema }));
  }

  const fitted = [...values];
  for (const [index, use] of uses) {
    const text = String(values[index]);
    const type = typeOf(use, tables);
    if (type !== 'timestamp' && type !== 'date') continue;
    const day = type === 'date' ? tryDate(text) : undefined;
    if (type === 'date' && !day && use.isStored) {
      throw new ZError(
        'INVALID_VALUE',
        `Cannot bind parameter ${index + 1}: ${text} is not midnight UTC, and its column holds dates`,
      );
    }
    fitted[index] = day ?? tryTimestamp(text) ?? text;
  }
  return fitted;
}
