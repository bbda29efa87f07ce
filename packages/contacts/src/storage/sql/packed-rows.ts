import { type Column, type Database, insertRows, type Row, type Value } from '@zdir/sql';
import type { Cell } from './jsonb.js';
import { type PackedRows, rowAt } from './row-packer.js';
import { localize } from './statements.js';

export type { Cell };

/** A table, and the columns that a row's cells stand for. */
export interface Shape {
  readonly table: string;
  /** Those that are mostly filled come first. */
  readonly columns: readonly string[];
  /** The column that holds the contact's id. */
  readonly owner: 'id' | 'owner_id' | 'person_id';
  /** Of the columns that are not text. */
  readonly types?: Readonly<Record<string, Column['type']>>;
}

export interface Placement {
  /** The id of the first row. The rest follow in order. */
  readonly firstId: number;
  /** What to add to a contact's number to get its id. */
  readonly ownerBase: number;
  /** The value that all rows have in the shape's first column. They then lack its cell. */
  readonly firstCell?: number | undefined;
}

const listers = new WeakMap<Database, string>();

/** The quickest function that this SQLite has for listing the items of binary JSON. */
async function listerOf(tx: Database): Promise<string> {
  let lister = listers.get(tx);
  if (!lister) {
    const [row] = await tx.query('SELECT sqlite_version() AS version');
    const [major = 0, minor = 0] = String(row?.version).split('.').map(Number);
    lister = major > 3 || minor >= 51 ? 'jsonb_each' : 'json_each';
    listers.set(tx, lister);
  }
  return lister;
}

/** The columns that have one value in all rows, and those that the rows' cells stand for. */
function columnsOf(shape: Shape, rows: PackedRows, { firstCell }: Placement): { fixed: Row; names: string[] } {
  const fixed: Row = shape.owner === 'owner_id' ? { owner_table: 'person' } : {};
  const names = [...shape.columns];
  if (firstCell !== undefined) fixed[names.shift() as string] = firstCell;
  return { fixed, names: names.slice(0, rows.width) };
}

async function insertAsJson(tx: Database, shape: Shape, rows: PackedRows, placement: Placement): Promise<number> {
  const { fixed, names } = columnsOf(shape, rows, placement);
  const params: Value[] = [placement.firstId, placement.ownerBase, rows.jsonb];
  const values = new Map<string, string>([['id', 'key + ?1']]);
  values.set(shape.owner, '(value ->> 0) + ?2');
  for (const [name, value] of Object.entries(fixed)) values.set(name, `?${params.push(value)}`);
  for (const [i, name] of names.entries()) values.set(name, `value ->> ${i + 1}`);
  // OR FAIL spares SQLite a journal for the statement.
  const sql = `INSERT OR FAIL INTO "${shape.table}" ("${[...values.keys()].join('", "')}")
    SELECT ${[...values.values()].join(', ')} FROM ${await listerOf(tx)}(?3)`;
  return (await tx.execute(sql, params)).changes;
}

function insertAsValues(tx: Database, shape: Shape, rows: PackedRows, placement: Placement): Promise<number> {
  const { fixed, names } = columnsOf(shape, rows, placement);
  const columns: Record<string, Column> = { id: { type: 'bigint' }, [shape.owner]: { type: 'bigint' } };
  for (const name of [...Object.keys(fixed), ...names]) columns[name] = { type: shape.types?.[name] ?? 'text' };
  const objects: Row[] = [];
  for (let index = 0; index < rows.owners.length; index++) {
    const cells = rowAt(rows, index);
    const row: Row = { id: placement.firstId + index, ...fixed };
    row[shape.owner] = placement.ownerBase + (cells[0] as number);
    for (const [i, name] of names.entries()) row[name] = cells[i + 1] ?? null;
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
  if (rows.owners.length === 0) return 0;
  const takesJson = tx.engine === 'sqlite' && !rows.hasBrokenText;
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
