import { type Database, describeTable, listTables, type Row } from '@zdir/sql';
import { OWNED } from './contact-rows.js';
import { foreignKeysToPerson } from './sql/foreign-keys.js';
import { idLists, query } from './sql/statements.js';

/** A cell outside a contact that holds its id: a relative's, an event's, or one of the user's own tables. */
export interface Reference {
  readonly table: string;
  readonly column: string;
  /** The values that tell its row from the others. */
  readonly key: Row;
  readonly id: number;
}

/** A column that may hold such cells. */
export interface Referrer {
  readonly table: string;
  readonly column: string;
  readonly keys: readonly string[];
  readonly kind: 'relative' | 'owned' | 'foreign key';
}

const RELATIVES = ['father', 'mother', 'spouse'];

async function keysOf(tx: Database, table: string, column: string): Promise<string[]> {
  const columns = Object.entries((await describeTable(tx, table)).columns);
  const primary = columns.filter(([, { primaryKey }]) => primaryKey);
  return (primary.length > 0 ? primary : columns).map(([name]) => name).filter((name) => name !== column);
}

/** The columns that hold any such cell, which in most databases is none. */
export async function findReferrers(tx: Database): Promise<Referrer[]> {
  const referrers: Referrer[] = [];
  const counts = RELATIVES.map((column) => `count("${column}") AS "${column}"`);
  const [filled] = await query(tx, `SELECT ${counts.join(', ')} FROM "person"`);
  for (const column of RELATIVES) {
    if (Number(filled?.[column]) > 0) referrers.push({ table: 'person', column, keys: ['id'], kind: 'relative' });
  }
  const tables = new Set(await listTables(tx));
  for (const { table } of Object.values(OWNED)) tables.delete(table);
  for (const { name } of await query<{ name: string }>(tx, 'SELECT "name" FROM "zdir_record"')) {
    if (tables.has(name)) referrers.push({ table: name, column: 'owner_id', keys: ['id'], kind: 'owned' });
  }
  for (const { table, column } of await foreignKeysToPerson(tx)) {
    referrers.push({ table, column, keys: await keysOf(tx, table, column), kind: 'foreign key' });
  }
  return referrers;
}

export async function findReferences(tx: Database, referrer: Referrer, ids: readonly number[]): Promise<Reference[]> {
  const { table, column, keys, kind } = referrer;
  const names = [column, ...keys].map((name) => tx.quote(name)).join(', ');
  const ofPersons = kind === 'owned' ? ` AND ${tx.quote('owner_table')} = 'person'` : '';
  const references: Reference[] = [];
  for (const list of idLists(ids)) {
    const sql = `SELECT ${names} FROM ${tx.quote(table)} WHERE ${tx.quote(column)} IN ${list}${ofPersons}`;
    for (const { [column]: id, ...key } of await tx.query(sql)) references.push({ table, column, key, id: Number(id) });
  }
  return references;
}

/** Makes a cell that holds `reference.id` hold another id, or none. */
export async function repoint(tx: Database, { table, column, key, id }: Reference, to: number | null): Promise<void> {
  const filled = Object.entries({ ...key, [column]: id }).filter(([, value]) => value !== null);
  const tests = filled.map(([name]) => `${tx.quote(name)} = ?`).join(' AND ');
  const sql = `UPDATE ${tx.quote(table)} SET ${tx.quote(column)} = ? WHERE ${tests}`;
  await tx.execute(sql, [to, ...filled.map(([, value]) => value)]);
}
