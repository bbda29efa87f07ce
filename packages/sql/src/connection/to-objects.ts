import { ZError } from '@zdir/core';
import type { Result } from '../engines/engine.js';
import { type Row, type Value, valueKey } from '../values/value.js';

/** Columns may share a name, as after a join, while no value is lost by it. */
function checkNamesakes({ names, rows }: Pick<Result, 'names' | 'rows'>): void {
  names.forEach((name, i) => {
    const last = names.lastIndexOf(name);
    if (last === i || rows.every((row) => valueKey(row[i]) === valueKey(row[last]))) return;
    const reason = `two columns are named ${ZError.quote(name)}; rename one with AS`;
    throw new ZError('AMBIGUOUS', `Cannot read the rows: ${reason}`);
  });
}

export function toObjects(result: Pick<Result, 'names' | 'rows'>): Row[] {
  const { names, rows } = result;
  // Copies of one object share its shape, and have even a column named __proto__ as their own.
  const blank: Row = Object.fromEntries(names.map((name) => [name, null]));
  if (Object.keys(blank).length < names.length) checkNamesakes(result);
  return rows.map((values) => {
    const row = { ...blank };
    for (let i = 0; i < names.length; i++) if (values[i] !== null) row[names[i] as string] = values[i] as Value;
    return row;
  });
}
