// Each operation loads its code, and the layers under it, when it is first called. Importing the package stays quick.
import type { Database } from '@zdir/sql';
import type { Contact } from './contact.js';
import type { ContactSource } from './import-contacts.js';
import type { ImportOptions, ImportReport } from './import-report.js';
import type { ContactQuery } from './storage/find-contacts.js';
import type { ListOptions } from './storage/list-contacts.js';
import type { ExportOptions } from './write/export-contacts.js';

/**
 * Reads a CSV, TSV, Excel, vCard or JSONL file, told apart by content, and stores its contacts in one transaction:
 * after an error or a kill, the database is as it was. A row that is a known contact is merged into it.
 */
export async function importContacts(
  db: Database,
  source: ContactSource,
  options?: ImportOptions,
): Promise<ImportReport> {
  return (await import('./import-contacts.js')).importContacts(db, source, options);
}

/** Every contact, in the order of storing, in flat memory. */
export async function* listContacts(db: Database, options?: ListOptions): AsyncGenerator<Contact> {
  yield* (await import('./storage/list-contacts.js')).listContacts(db, options);
}

/** The contacts that match, in the order of storing. Phones and e-mail addresses are found by index, names and cities by a scan. */
export async function* findContacts(db: Database, query: ContactQuery, options?: ListOptions): AsyncGenerator<Contact> {
  yield* (await import('./storage/find-contacts.js')).findContacts(db, query, options);
}

/**
 * The text of a file of all contacts, in pieces, to be written as UTF-8. Importing it gives the same contacts.
 * For a snapshot while others write, pass a read-only transaction.
 */
export async function* exportContacts(db: Database, options?: ExportOptions): AsyncGenerator<string> {
  yield* (await import('./write/export-contacts.js')).exportContacts(db, options);
}
