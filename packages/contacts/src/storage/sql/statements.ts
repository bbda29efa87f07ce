import type { Database, Parameter, Row } from '@zdir/sql';

/** Oracle takes no longer list. */
const IDS_IN_A_LIST = 1000;
const HAVE_LIMIT = ['sqlite', 'postgres', 'mysql'];

/** Statements here quote names in the standard way. This gives them the quotes of the database. */
export const localize = (db: Database, sql: string): string =>
  sql.replace(/"(\w+)"/g, (_, name: string) => db.quote(name));

export async function execute(db: Database, sql: string, params?: readonly Parameter[]): Promise<number> {
  return (await db.execute(localize(db, sql), params)).changes;
}

export function query<R = Row>(db: Database, sql: string, params?: readonly Parameter[]): Promise<R[]> {
  return db.query<R>(localize(db, sql), params);
}

/** The first column of a query, as numbers. */
export async function queryNumbers(db: Database, sql: string, params?: readonly Parameter[]): Promise<number[]> {
  const values = (await query(db, sql, params)).map((row) => Object.values(row)[0]);
  return values.filter((value) => value !== null).map(Number);
}

export interface Page {
  /** How many to pass over first. */
  readonly offset?: number | undefined;
  /** The most to give. */
  readonly limit?: number | undefined;
}

/** Some of the rows of an ordered query. */
export async function queryPage<R = Row>(
  db: Database,
  [sql, params]: readonly [string, (readonly Parameter[])?],
  { offset = 0, limit = Number.POSITIVE_INFINITY }: Page,
): Promise<R[]> {
  const end = offset + limit;
  const clause = Number.isFinite(end) && HAVE_LIMIT.includes(db.vendor) ? ` LIMIT ${end}` : '';
  return (await query<R>(db, sql + clause, params)).slice(offset, end);
}

export function* inPieces<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** Lists such as `(1,2,3)`, each short enough for one statement. */
export function idLists(ids: Iterable<number>): string[] {
  const sorted = [...new Set(ids)].filter(Number.isSafeInteger).sort((a, b) => a - b);
  return Array.from(inPieces(sorted, IDS_IN_A_LIST), (piece) => `(${piece.join()})`);
}

/** Runs a query for any number of ids, which stand in for each `:ids` in it. */
export async function queryIds<R = Row>(db: Database, sql: string, ids: Iterable<number>): Promise<R[]> {
  const pieces: R[][] = [];
  for (const list of idLists(ids)) pieces.push(await query<R>(db, sql.replaceAll(':ids', list)));
  return pieces.flat();
}

export async function executeIds(db: Database, sql: string, ids: Iterable<number>): Promise<void> {
  for (const list of idLists(ids)) await execute(db, sql.replaceAll(':ids', list));
}

/** Sets some columns of the row with an id. */
export async function updateRow(db: Database, table: string, { id, ...cells }: Row): Promise<number> {
  const assignments = Object.keys(cells).map((name) => `${db.quote(name)} = ?`);
  const sql = `UPDATE ${db.quote(table)} SET ${assignments.join(', ')} WHERE ${db.quote('id')} = ?`;
  return (await db.execute(sql, [...Object.values(cells), id ?? null])).changes;
}

/** The items with each key, in their order. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
