import { type Column, type Database, insertRows, type Row, type Value } from '@zdir/sql';
import { jsonOf, type PackedRows } from './row-packer.js';
import { localize } from './statements.js';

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

export interface Placement {
  /** The id of the first row. The rest follow in order. */
  readonly firstId: number;
  /** What to add to a contact's number to get its id. */
  readonly ownerBase: number;
  /** The value that all rows have in the shape's first column. They then lack its cell. */
  readonly firstCell?: number | undefined;
}

/** For each transaction, the SQL that lists the rows in the parameter ?3, and whether that may be given as bytes. */
const jsonReaders = new WeakMap<Database, { each: string; takesBytes: boolean }>();

async function jsonReaderOf(tx: Database): Promise<{ each: string; takesBytes: boolean }> {
  let reader = jsonReaders.get(tx);
  if (!reader) {
    const [row] = await tx.query('SELECT sqlite_version() AS version, encoding FROM pragma_encoding');
    const [major = 0, minor = 0] = String(row?.version).split('.').map(Number);
    const quickest = major > 3 || minor >= 51 ? 'jsonb_each' : 'json_each';
    reader = { each: `${quickest}(CAST(?3 AS text))`, takesBytes: row?.encoding === 'UTF-8' };
    jsonReaders.set(tx, reader);
  }
  return reader;
}

/** The columns that have one value in all rows, and those that the rows' cells stand for. */
function columnsOf(shape: Shape, rows: PackedRows, { firstCell }: Placement): { fixed: Row; names: string[] } {
  const fixed: Row = shape.owner === 'owner_id' ? { owner_table: 'person' } : {};
  const names = [...shape.columns];
  if (firstCell !== undefined) fixed[names.shift() as string] = firstCell;
  return { fixed, names: names.slice(0, rows.width) };
}

async function insertAsJson(tx: Database, shape: Shape, rows: PackedRows, placement: Placement): Promise<number> {
  const { each, takesBytes } = await jsonReaderOf(tx);
  const { fixed, names } = columnsOf(shape, rows, placement);
  const params: Value[] = [placement.firstId, placement.ownerBase, takesBytes ? rows.json : jsonOf(rows)];
  const values = new Map<string, string>([['id', 'key + ?1']]);
  values.set(shape.owner, '(value ->> 0) + ?2');
  for (const [name, value] of Object.entries(fixed)) values.set(name, `?${params.push(value)}`);
  for (const [i, name] of names.entries()) values.set(name, `value ->> ${i + 1}`);
  // OR FAIL spares SQLite a journal for the statement.
  const sql = `INSERT OR FAIL INTO "${shape.table}" ("${[...values.keys()].join('", "')}")
    SELECT ${[...values.values()].join(', ')} FROM ${each}`;
  return (await tx.execute(sql, params)).changes;
}

function insertAsValues(tx: Database, shape: Shape, rows: PackedRows, placement: Placement): Promise<number> {
  const { fixed, names } = columnsOf(shape, rows, placement);
  const columns: Record<string, Column> = { id: { type: 'bigint' }, [shape.owner]: { type: 'bigint' } };
  for (const name of [...Object.keys(fixed), ...names]) {
    const type = shape.types?.[name] ?? 'text';
    columns[name] = { type: type === 'json' ? 'text' : type };
  }
  const objects: Row[] = [];
  for (const [index, cells] of (JSON.parse(jsonOf(rows)) as Value[][]).entries()) {
    const row: Row = { id: placement.firstId + index, ...fixed };
    row[shape.owner] = placement.ownerBase + (cells[0] as number);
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
