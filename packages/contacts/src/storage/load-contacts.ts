import type { Database } from '@zdir/sql';
import type { StoredContact } from '../contact.js';
import { LISTS, type List, OWNED, PERSON } from './contact-rows.js';
import { rowsToContact, type StoredRows } from './rows-to-contact.js';
import type { Versions } from './schema.js';
import { type Cell, type Lists, type Shape, selectLists, unpack } from './sql/packed-rows.js';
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

/** The rows of some contacts, by table. It is plain data, so another thread can make the contacts. */
export type RawPage = Partial<Record<List, Lists>> & { readonly person: Lists };

/** `test` is the SQL that follows an id, such as `IN (1,2)`. */
async function readPage(db: Database, test: string, versions: Versions | undefined): Promise<RawPage> {
  const personCells = ['"id"', '0', '"id"', ...cellsOf(db, PERSON, versions)];
  const page: RawPage = { person: await selectLists(db, personCells, `"person" WHERE "id" ${test}`) };
  for (const list of LISTS) {
    if (page.person.length === 0 || !hasTable(list, versions)) continue;
    const shape = OWNED[list];
    page[list] = await selectLists(
      db,
      ['"id"', '"owner_id"', 'coalesce("owner_order", "id")', ...cellsOf(db, shape, versions)],
      `"${shape.table}" WHERE "owner_id" ${test} AND "owner_table" = 'person'`,
    );
  }
  return page;
}

export function contactsOf(page: RawPage, onWarning: LoadOptions['onWarning']): Loaded[] {
  const byOwner = (list: List): Map<Cell | undefined, Cell[][]> =>
    groupBy(unpack(page[list] ?? []).sort(byPlace), (row) => row[1]);
  const phones = byOwner('phones');
  const emails = byOwner('emails');
  const addresses = byOwner('addresses');
  const extra = byOwner('extra');
  const details = byOwner('details');
  return unpack(page.person)
    .sort(byPlace)
    .map((person) => {
      const id = person[0];
      const rows: StoredRows = {
        person,
        phones: phones.get(id) ?? NONE,
        emails: emails.get(id) ?? NONE,
        addresses: addresses.get(id) ?? NONE,
        extra: extra.get(id) ?? NONE,
        details: details.get(id) ?? NONE,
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
    for (const loaded of contactsOf(await readPage(db, `IN ${list}`, options.versions), options.onWarning))
      found.set(loaded.contact.id, loaded);
  }
  return found;
}

interface PagesOptions extends LoadOptions {
  /** Start after this id. */
  readonly after?: number | undefined;
}

/** The rows of all contacts, in the order of ids and a page at a time. No page sees half of a change. */
export async function* rawPages(
  db: Database,
  { after = Number.MIN_SAFE_INTEGER, versions }: PagesOptions,
): AsyncGenerator<RawPage> {
  for (let passed = after; ; ) {
    const [first] = await queryNumbers(db, 'SELECT min("id") FROM "person" WHERE "id" > ?', [passed]);
    if (first === undefined) return;
    passed = first + IDS_IN_A_PAGE - 1;
    const range = `BETWEEN ${first} AND ${passed}`;
    yield await db.transaction((tx) => readPage(tx, range, versions), { readOnly: true });
  }
}

export async function* contactPages(db: Database, options: PagesOptions = {}): AsyncGenerator<StoredContact[]> {
  for await (const page of rawPages(db, options))
    yield contactsOf(page, options.onWarning).map(({ contact }) => contact);
}
