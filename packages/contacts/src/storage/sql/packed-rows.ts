import { type Column, type Database, insertRows, type Row, type Value } from '@zdir/sql';
import { localize } from './statements.js';

// Passing values through SQLite's driver one by one costs more than storing them. So many rows travel as one JSON text,
// which another thread can also make.

export type Cell = string | number | boolean | null;

/** A table, and the columns that a row's cells stand for. */
export interface Shape {
  readonly table: string;
  /** Those that are mostly filled come first. */
  readonly columns: readonly string[];
  /** The column that holds the contact's id. */
  readonly owner: 'id' | 'owner_id' | 'person_id';
  /** Of the columns that are not text. A `json` column is given as an array or object, and stored as its text. */
  readonly types?: Readonly<Record<string, Column['type'] | 'json'>>;
}

export interface PackedRows {
  /** A list for each row: its contact's number, then its cells. */
  readonly json: string;
  readonly count: number;
  /** How many of the shape's columns any row fills. */
  readonly width: number;
}

/** Packs rows that each start with their contact's number. It cuts the empty cells off their ends. */
export function packRows(rows: unknown[][]): PackedRows {
  let width = 0;
  for (const row of rows) {
    let last = row.length - 1;
    while (last > 0 && (row[last] ?? null) === null) last--;
    row.length = last + 1;
    width = Math.max(width, last);
  }
  return { json: JSON.stringify(rows), count: rows.length, width };
}

export interface Placement {
  /** The id of the first row. The rest follow in order, skipped ones included. */
  readonly firstId: number;
  /** What to add to a contact's number to get its id. */
  readonly ownerBase: number;
  /** The numbers of the contacts whose rows are left out. */
  readonly skipped?: ReadonlySet<number> | undefined;
}

/** Half a surrogate pair or a NUL, which SQLite would take from JSON though no text may hold it. */
const UNSTORABLE = /\\u(?:d[89a-f]|0000)/;

let jsonEach: string | undefined;

async function quickestJsonEach(tx: Database): Promise<string> {
  const [row] = await tx.query<{ version: string }>('SELECT sqlite_version() AS version');
  const [major = 0, minor = 0] = String(row?.version).split('.').map(Number);
  return major > 3 || minor >= 51 ? 'jsonb_each' : 'json_each';
}

async function insertAsJson(tx: Database, shape: Shape, rows: PackedRows, placement: Placement): Promise<number> {
  jsonEach ??= await quickestJsonEach(tx);
  const values = new Map<string, string>([['id', 'key + ?1']]);
  values.set(shape.owner, '(value ->> 0) + ?2');
  if (shape.owner === 'owner_id') values.set('owner_table', "'person'");
  for (const [i, name] of shape.columns.slice(0, rows.width).entries()) values.set(name, `value ->> ${i + 1}`);
  // OR FAIL spares SQLite a journal for the statement.
  const sql = `INSERT OR FAIL INTO "${shape.table}" ("${[...values.keys()].join('", "')}")
    SELECT ${[...values.values()].join(', ')} FROM ${jsonEach}(?3)
    WHERE value ->> 0 NOT IN (SELECT value FROM json_each(?4))`;
  const skipped = JSON.stringify([...(placement.skipped ?? [])]);
  return (await tx.execute(sql, [placement.firstId, placement.ownerBase, rows.json, skipped])).changes;
}

function insertAsValues(tx: Database, shape: Shape, rows: PackedRows, placement: Placement): Promise<number> {
  const names = shape.columns.slice(0, rows.width);
  const columns: Record<string, Column> = { id: { type: 'bigint' }, [shape.owner]: { type: 'bigint' } };
  if (shape.owner === 'owner_id') columns.owner_table = { type: 'text' };
  for (const name of names) {
    const type = shape.types?.[name] ?? 'text';
    columns[name] = { type: type === 'json' ? 'text' : type };
  }
  const objects: Row[] = [];
  for (const [index, cells] of (JSON.parse(rows.json) as Value[][]).entries()) {
    const owner = cells[0] as number;
    if (placement.skipped?.has(owner)) continue;
    const row: Row = { id: placement.firstId + index };
    row[shape.owner] = placement.ownerBase + owner;
    if (shape.owner === 'owner_id') row.owner_table = 'person';
    for (const [i, name] of names.entries()) {
      const cell = cells[i + 1] ?? null;
      row[name] = cell !== null && typeof cell === 'object' ? JSON.stringify(cell) : cell;
    }
    objects.push(row);
  }
  return insertRows(tx, { name: shape.table, columns }, objects);
}

/** Resolves to the number of rows stored. */
export async function insertPacked(
  tx: Database,
  shape: Shape,
  rows: PackedRows,
  placement: Placement,
): Promise<number> {
  if (rows.count === 0) return 0;
  const takesJson = tx.engine === 'sqlite' && !UNSTORABLE.test(rows.json);
  return (takesJson ? insertAsJson : insertAsValues)(tx, shape, rows, placement);
}

/** Rows as lists of cells or, from SQLite, as the JSON text of those. A list may lack its empty last cells. */
export type Lists = Cell[][] | string;

export const unpack = (lists: Lists): Cell[][] => (typeof lists === 'string' ? JSON.parse(lists) : lists);

/** The rows that fit a condition, in no order, each as a list of the values of some expressions. The first is never NULL. */
export async function selectLists(db: Database, expressions: readonly string[], from: string): Promise<Lists> {
  if (db.engine === 'sqlite') {
    // A text ends in a quote and a number in a digit, so trimming these characters takes off only nulls and the bracket.
    const list = `rtrim(json_array(${expressions.join(', ')}), ',nul]')`;
    const [row] = await db.query<{ json: string | null }>(
      `SELECT '[' || group_concat(${list}, '],') || ']]' AS json FROM ${from}`,
    );
    return row?.json ?? [];
  }
  const named = expressions.map((expression, i) => `${expression} AS "c${i}"`);
  const rows = await db.query<Record<string, Cell>>(localize(db, `SELECT ${named.join(', ')} FROM ${from}`));
  return rows.map((row) => Object.values(row));
}
