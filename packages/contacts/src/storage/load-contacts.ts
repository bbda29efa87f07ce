import type { Database } from '@zdir/sql';
import type { StoredContact } from '../contact.js';
import { LISTS, type List, OWNED, PERSON } from './contact-rows.js';
import { rowsToContact, type StoredRows } from './rows-to-contact.js';
import type { Versions } from './schema.js';
import { type Cell, type Shape, selectLists } from './sql/packed-rows.js';
import { groupBy, idLists, queryNumbers } from './sql/statements.js';

/** A contact, with the rows that it was read from. */
export interface Loaded {
  readonly contact: StoredContact;
  readonly rows: StoredRows;
}

export interface LoadOptions {
  /** Of a database that may not have been migrated. */
  readonly versions?: Versions | undefined;
  readonly onWarning?: ((message: string) => void) | undefined;
}

const IDS_IN_A_PAGE = 1000;
const NONE: readonly Cell[][] = [];

function cellsOf(db: Database, { columns, types }: Shape, versions: Versions | undefined): string[] {
  const present = columns.filter((name) => name !== 'district' || versions?.address !== 1);
  if (db.engine !== 'sqlite') return present.map((name) => `"${name}"`);
  // SQLite lets any column hold a blob, which JSON cannot.
  const isText = (name: string): boolean => (types?.[name] ?? 'date') === 'date';
  return present.map((name) => (isText(name) ? `CAST("${name}" AS text)` : `"${name}"`));
}

function hasTable(list: List, versions: Versions | undefined): boolean {
  if (list === 'addresses') return versions?.address !== 0;
  return list !== 'details' || versions?.contacts !== 0;
}

const byPlace = (a: Cell[], b: Cell[]): number => (a[2] as number) - (b[2] as number);

/** `test` is the SQL that follows an id, such as `IN (1,2)`. */
async function loadWhere(db: Database, test: string, { versions, onWarning }: LoadOptions): Promise<Loaded[]> {
  const persons = await selectLists(
    db,
    ['"id"', '0', '"id"', ...cellsOf(db, PERSON, versions)],
    `"person" WHERE "id" ${test}`,
  );
  const lists = {} as Record<List, Map<Cell | undefined, Cell[][]> | undefined>;
  for (const list of LISTS) {
    if (persons.length === 0 || !hasTable(list, versions)) continue;
    const shape = OWNED[list];
    const rows = await selectLists(
      db,
      ['"id"', '"owner_id"', 'coalesce("owner_order", "id")', ...cellsOf(db, shape, versions)],
      `"${shape.table}" WHERE "owner_id" ${test} AND "owner_table" = 'person'`,
    );
    lists[list] = groupBy(rows.sort(byPlace), (row) => row[1]);
  }
  return persons.sort(byPlace).map((person) => {
    const id = person[0];
    const rows: StoredRows = {
      person,
      phones: lists.phones?.get(id) ?? NONE,
      emails: lists.emails?.get(id) ?? NONE,
      addresses: lists.addresses?.get(id) ?? NONE,
      extra: lists.extra?.get(id) ?? NONE,
      details: lists.details?.get(id) ?? NONE,
    };
    return { contact: rowsToContact(rows, onWarning), rows };
  });
}

/** Those of the contacts that exist, by id and in that order. */
export async function loadContacts(
  db: Database,
  ids: Iterable<number>,
  options: LoadOptions = {},
): Promise<Map<number, Loaded>> {
  const found = new Map<number, Loaded>();
  for (const list of idLists(ids)) {
    for (const loaded of await loadWhere(db, `IN ${list}`, options)) found.set(loaded.contact.id, loaded);
  }
  return found;
}

/** The contacts with an id above `after`, in that order and a page at a time. No page sees half of a change. */
export async function* contactPages(
  db: Database,
  { after = Number.MIN_SAFE_INTEGER, ...options }: LoadOptions & { readonly after?: number | undefined } = {},
): AsyncGenerator<StoredContact[]> {
  for (let passed = after; ; ) {
    const [first] = await queryNumbers(db, 'SELECT min("id") FROM "person" WHERE "id" > ?', [passed]);
    if (first === undefined) return;
    passed = first + IDS_IN_A_PAGE - 1;
    const range = `BETWEEN ${first} AND ${passed}`;
    const page = await db.transaction((tx) => loadWhere(tx, range, options), { readOnly: true });
    yield page.map(({ contact }) => contact);
  }
}
