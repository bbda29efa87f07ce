import { ZError } from '@zdir/core';
import type { StandardTable } from '@zdir/geo/tables';
import type { Database } from '../connection/database.js';
import type { Handle } from '../connection/handle.js';
import { handleOf } from '../connection/handle-of.js';
import { buildTables } from '../tables/create-table.js';
import { insertRows } from '../tables/insert-rows.js';
import { hasRows } from '../tables/select.js';
import type { Column, Table } from '../tables/table.js';

export interface CreateStandardTablesOptions {
  /** By default, all twelve. */
  readonly names?: readonly string[] | undefined;
  /** Set this to false for empty tables. */
  readonly load?: boolean | undefined;
  /** Replace tables that exist. Otherwise one that has rows is left alone, and an empty one is loaded. */
  readonly overwrite?: boolean | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Counts tables. */
  readonly onProgress?: ((progress: { done: number; total: number }) => void) | undefined;
}

const KEY_LENGTH = 100;

const readSources = async (): Promise<StandardTable[]> => (await import('@zdir/geo/tables')).listStandardTables();

function toTable({ name, columns, key }: StandardTable): Table {
  const entries = columns.map((column): [string, Column] => {
    const type = column.type === 'real' ? 'float' : column.type;
    if (!key.includes(column.name)) return [column.name, column.nullable ? { type } : { type, nullable: false }];
    return [column.name, { type, ...(type === 'text' && { length: KEY_LENGTH }), primaryKey: true }];
  });
  return { name, columns: Object.fromEntries(entries) };
}

/** The definitions of the twelve reference tables of `@zdir/geo`, such as `country` and `post_code`. */
export async function standardTables(): Promise<Table[]> {
  return (await readSources()).map(toTable);
}

/**
 * Creates and loads the standard tables, each all or nothing. Resolves to the names of those that it changed.
 *
 * ```ts
 * import { createStandardTables, openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await createStandardTables(db, { names: ['continent'] }); // => ['continent']
 * ```
 *
 * @throws `NOT_FOUND` for a name that is not a standard table’s.
 */
export async function createStandardTables(db: Database, options: CreateStandardTablesOptions = {}): Promise<string[]> {
  const { names, load = true, overwrite = false, signal, onProgress } = options;
  const all = await readSources();
  const unknown = names?.find((name) => !all.some((source) => source.name === name));
  if (unknown !== undefined) {
    const reason = `the standard tables are ${all.map(({ name }) => name).join(', ')}`;
    throw new ZError('NOT_FOUND', `Cannot create ${ZError.quote(unknown)}: ${reason}`);
  }
  const sources = all.filter(({ name }) => names?.includes(name) ?? true);
  const changed: string[] = [];
  for (const [index, source] of sources.entries()) {
    signal?.throwIfAborted();
    const table = toTable(source);
    const fill = async (tx: Handle, into: Table): Promise<unknown> =>
      insertRows(tx, into, await source.rows(), { signal });
    await handleOf(db).atomically(async (tx) => {
      const made = await buildTables(tx, [table], { overwrite, fill: load ? fill : undefined });
      if (made.length === 0 && (!load || (await hasRows(tx, table)))) return;
      if (made.length === 0) await fill(tx, table);
      changed.push(table.name);
    });
    onProgress?.({ done: index + 1, total: sources.length });
  }
  return changed;
}
