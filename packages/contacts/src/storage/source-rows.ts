import type { Database } from '@zdir/sql';
import { readEntry } from '../build/read-entry.js';
import type { ReadSettings, Row } from '../build/row.js';
import { type Layout, layoutOf } from '../columns/layout.js';
import type { Column } from '../columns/recognize-column.js';
import type { Entry } from '../read/entry.js';
import { type Cell, type Shape, selectLists, unpack } from './sql/packed-rows.js';
import { idLists, queryIds } from './sql/statements.js';

export const SOURCE_ROW: Shape = {
  table: 'contact_row',
  owner: 'person_id',
  columns: ['source_id', 'line', 'typed', 'reason'],
  types: { source_id: 'bigint', line: 'bigint' },
};

/** A row as it is stored: the cells of a table's row, a card's cells with their own columns, or a line of JSON. */
export type Typed =
  | readonly string[]
  | { readonly columns: readonly Column[]; readonly cells: readonly string[] }
  | { readonly json: string };

/** Where some rows came from, and how they were read. */
export interface Source {
  readonly id: number;
  /** The import. */
  readonly step: number;
  readonly file: string | undefined;
  readonly sheet: string | undefined;
  /** Of a table. */
  readonly layout: Layout | undefined;
  readonly settings: ReadSettings;
}

export interface SourceRow {
  readonly id: number;
  readonly personId: number;
  /** None for a contact that an earlier release or another program stored, which counts as its own row. */
  readonly source: Source | undefined;
  readonly line: number;
  /** Its `Typed`, as JSON. */
  readonly text: string;
  /** Why it was joined to the rows before it. */
  readonly reason: string | undefined;
}

export function entryOf({ text, line, source }: Pick<SourceRow, 'text' | 'line' | 'source'>): Entry {
  const typed: Typed = JSON.parse(text);
  const sheet = source?.sheet;
  if ('json' in typed) return { line, sheet, json: typed.json };
  if ('columns' in typed) return { line, sheet, layout: layoutOf(typed.columns), cells: typed.cells };
  return { line, sheet, layout: source?.layout as Layout, cells: typed };
}

/** Reads a row as its import did. */
export const readSourceRow = (row: Pick<SourceRow, 'text' | 'line' | 'source'>): Row =>
  readEntry(entryOf(row), row.source?.settings ?? {});

/** Reads source rows, and each of their sources once. */
export class SourceRows {
  readonly #db: Database;
  readonly #sources = new Map<Cell | undefined, Source>();

  constructor(db: Database) {
    this.#db = db;
  }

  /** The rows of some contacts, oldest first. */
  ofContacts(ids: Iterable<number>): Promise<SourceRow[]> {
    return this.#load('person_id', ids);
  }

  withIds(ids: Iterable<number>): Promise<SourceRow[]> {
    return this.#load('id', ids);
  }

  async #load(column: string, ids: Iterable<number>): Promise<SourceRow[]> {
    const names = ['id', 'person_id', ...SOURCE_ROW.columns].map((name) => `"${name}"`);
    const pieces: Cell[][][] = [];
    for (const list of idLists(ids))
      pieces.push(unpack(await selectLists(this.#db, names, `"contact_row" WHERE "${column}" IN ${list}`)));
    const rows = pieces.flat().sort((a, b) => Number(a[0]) - Number(b[0]));
    await this.#loadSources(rows.map((row) => row[2]).filter((id) => id && !this.#sources.has(id)) as number[]);
    return rows.map(([id, personId, sourceId, line, typed, reason]) => ({
      id: id as number,
      personId: personId as number,
      source: this.#sources.get(sourceId),
      line: Number(line),
      text: typed as string,
      reason: (reason ?? undefined) as string | undefined,
    }));
  }

  async #loadSources(ids: readonly number[]): Promise<void> {
    for (const row of await queryIds(this.#db, 'SELECT * FROM "contact_source" WHERE "id" IN :ids', ids)) {
      this.#sources.set(row.id as number, {
        id: row.id as number,
        step: row.step_id as number,
        file: (row.file as string | null) ?? undefined,
        sheet: (row.sheet as string | null) ?? undefined,
        layout: row.layout ? layoutOf(JSON.parse(row.layout as string)) : undefined,
        settings: JSON.parse(row.settings as string),
      });
    }
  }
}
