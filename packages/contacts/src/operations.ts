// Each operation loads its code, and the layers under it, when it is first called. Importing the package stays quick.
import type { Database } from '@zdir/sql';
import type { StoredContact } from './contact.js';
import type { ImportOptions, ImportReport } from './import-report.js';
import type { ContactSource } from './read/source-chunks.js';
import type { ContactDetails } from './steps/show.js';
import type { ContactCounts } from './steps/summary.js';
import type { ListOptions } from './storage/censor.js';
import type { ContactQuery } from './storage/criteria.js';
import type { FindOptions } from './storage/find-contacts.js';
import type { ListContactsOptions } from './storage/list-contacts.js';

/**
 * Reads CSV, TSV, spreadsheet, vCard or JSONL files, told apart by content, or a folder of vCards, and stores them in one
 * transaction: after an error or a kill, the database is as it was. A row that is surely a known contact is merged into it.
 *
 * ```ts
 * import { importContacts } from '@zdir/contacts';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * const file = Buffer.from('Name,Phone\nAnn Lee,202-555-0143\n"Lee, Ann",(202) 555 0143');
 * (await importContacts(db, file)).added; // => 1
 * ```
 *
 * @throws `INVALID_FORMAT` for a file that cannot be read, `AMBIGUOUS` if the order of its dates cannot be told, and
 * `ALREADY_EXISTS` for a database that has somebody else's table of one of our names.
 */
export async function importContacts(
  db: Database,
  source: ContactSource | readonly ContactSource[],
  options?: ImportOptions,
): Promise<ImportReport> {
  return (await import('./import/import-contacts.js')).importContacts(db, source, options);
}

/**
 * Every contact, in the order of ids, in flat memory.
 *
 * ```ts
 * import { importContacts, listContacts } from '@zdir/contacts';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await importContacts(db, Buffer.from('Name\nAnn Lee\nBo Ek'));
 * const surnames = [];
 * for await (const { name } of listContacts(db)) surnames.push(name.last);
 * surnames; // => ['Lee', 'Ek']
 * ```
 *
 * @throws `UNSUPPORTED_VERSION` for a database of a later release.
 */
export async function* listContacts(db: Database, options?: ListContactsOptions): AsyncGenerator<StoredContact> {
  yield* (await import('./storage/list-contacts.js')).listContacts(db, options);
}

/**
 * The contacts that match, in the order of ids. Names, cities, post codes, whole phones and e-mail addresses are found by
 * index, and the rest by a scan of one table.
 *
 * ```ts
 * import { findContacts, importContacts } from '@zdir/contacts';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await importContacts(db, Buffer.from('Name,Phone\nAnn Lee,202-555-0143'));
 * (await findContacts(db, { phone: '0143' }).next()).value.name.last; // => 'Lee'
 * ```
 *
 * @throws `INVALID_ARGUMENT` for an empty query.
 */
export async function* findContacts(
  db: Database,
  query: ContactQuery,
  options?: FindOptions,
): AsyncGenerator<StoredContact> {
  yield* (await import('./storage/find-contacts.js')).findContacts(db, query, options);
}

/**
 * A contact with every value, the rows that it came from, and why those were joined.
 *
 * ```ts
 * import { importContacts, showContact } from '@zdir/contacts';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await importContacts(db, Buffer.from('Name,Phone\nAnn Lee,202-555-0143\nANN LEE,2025550143'));
 * (await showContact(db, 1)).rows[1]?.reason; // => 'the same name and phone'
 * ```
 *
 * @throws `NOT_FOUND` if the id leads to no contact.
 */
export async function showContact(db: Database, id: number, options?: ListOptions): Promise<ContactDetails> {
  return (await import('./steps/show.js')).showContact(db, id, options);
}

/**
 * How many contacts, open questions and problems a database has.
 *
 * ```ts
 * import { countContacts, importContacts } from '@zdir/contacts';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await importContacts(db, Buffer.from('Name,Phone\nAnn Lee,soon'));
 * const { contacts, problems } = await countContacts(db);
 * [contacts, problems]; // => [1, [{ reason: 'it has no digits', count: 1 }]]
 * ```
 *
 * @throws `UNSUPPORTED_VERSION` for a database of a later release.
 */
export async function countContacts(db: Database): Promise<ContactCounts> {
  return (await import('./steps/summary.js')).countContacts(db);
}
