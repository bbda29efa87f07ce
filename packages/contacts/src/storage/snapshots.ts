import type { Database, Row, Value } from '@zdir/sql';
import { OWNED } from './contact-rows.js';
import { executeIds, groupBy, inPieces, queryIds, updateRow } from './sql/statements.js';

/** A contact as it was before a step, with every column, so that `undo` can put it back exactly. */
export interface Snapshot {
  readonly person: Row;
  /** By table. Empty cells are left out. */
  readonly owned: Record<string, Row[]>;
  /** Its source rows, less their text, which never changes. */
  readonly rows: Row[];
}

const OWNED_TABLES = Object.values(OWNED).map(({ table }) => table);
const MOST_PARAMETERS = 2000;

/** JSON that also holds the large integers and bytes that a user's own columns may have. */
export function encode(data: unknown): string {
  return JSON.stringify(data, function (this: Record<string, unknown>, key, value) {
    const given = this[key];
    if (typeof given === 'bigint') return { $integer: String(given) };
    return given instanceof Uint8Array ? { $bytes: Buffer.from(given).toString('base64') } : value;
  });
}

export function decode<T>(json: string): T {
  return JSON.parse(json, (_, value) => {
    if (value?.$integer !== undefined) return BigInt(value.$integer);
    return value?.$bytes === undefined ? value : new Uint8Array(Buffer.from(value.$bytes, 'base64'));
  });
}

function withoutNulls(row: Row): Row {
  const filled: Row = {};
  for (const name in row) if (row[name] !== null) filled[name] = row[name] as Value;
  return filled;
}

export async function takeSnapshots(tx: Database, ids: readonly number[]): Promise<Map<number, Snapshot>> {
  const snapshots = new Map<number, Snapshot>();
  for (const person of await queryIds(tx, 'SELECT * FROM "person" WHERE "id" IN :ids', ids)) {
    snapshots.set(person.id as number, { person: withoutNulls(person), owned: {}, rows: [] });
  }
  for (const table of OWNED_TABLES) {
    const sql = `SELECT * FROM "${table}" WHERE "owner_id" IN :ids AND "owner_table" = 'person'`;
    for (const [id, rows] of groupBy(await queryIds(tx, sql, ids), (row) => row.owner_id as number)) {
      const snapshot = snapshots.get(id);
      if (snapshot) snapshot.owned[table] = rows.map(withoutNulls);
    }
  }
  const sql = 'SELECT "id", "person_id", "source_id", "reason" FROM "contact_row" WHERE "person_id" IN :ids';
  for (const row of await queryIds(tx, sql, ids)) snapshots.get(row.person_id as number)?.rows.push(row);
  return snapshots;
}

/** The values go in unchecked, as they were stored before. */
async function insertAsStored(tx: Database, table: string, rows: readonly Row[]): Promise<void> {
  for (const alike of groupBy(rows, (row) => Object.keys(row).join('\0')).values()) {
    const names = Object.keys(alike[0] as Row);
    const head = `INSERT INTO ${tx.quote(table)} (${names.map((name) => tx.quote(name)).join(', ')}) VALUES `;
    const marks = `(${names.map(() => '?').join(', ')})`;
    for (const piece of inPieces(alike, Math.ceil(MOST_PARAMETERS / names.length))) {
      await tx.execute(head + piece.map(() => marks).join(', '), piece.flatMap(Object.values));
    }
  }
}

/** Deletes the phones, addresses and other rows that make up some contacts. */
export async function deleteOwnedRows(tx: Database, ids: readonly number[]): Promise<void> {
  for (const table of OWNED_TABLES) {
    await executeIds(tx, `DELETE FROM "${table}" WHERE "owner_id" IN :ids AND "owner_table" = 'person'`, ids);
  }
}

export async function restoreSnapshots(tx: Database, snapshots: readonly Snapshot[]): Promise<void> {
  const ids = snapshots.map(({ person }) => person.id as number);
  const present = new Map(
    (await queryIds(tx, 'SELECT * FROM "person" WHERE "id" IN :ids', ids)).map((row) => [row.id, row]),
  );
  const missing: Row[] = [];
  for (const { person } of snapshots) {
    const current = present.get(person.id);
    if (!current) {
      missing.push(person);
      continue;
    }
    const differing = Object.keys(current).filter((name) => current[name] !== (person[name] ?? null));
    const cells = Object.fromEntries(differing.map((name) => [name, person[name] ?? null]));
    if (differing.length > 0) await updateRow(tx, 'person', { ...cells, id: person.id as number });
  }
  await insertAsStored(tx, 'person', missing);
  await deleteOwnedRows(tx, ids);
  for (const table of OWNED_TABLES) {
    await insertAsStored(
      tx,
      table,
      snapshots.flatMap(({ owned }) => owned[table] ?? []),
    );
  }
  for (const { rows } of snapshots) for (const row of rows) await updateRow(tx, 'contact_row', row);
}
