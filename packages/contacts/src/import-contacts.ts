import type { Database } from '@zdir/sql';
import { parse } from 'csv-parse/sync';
import { readContact } from './columns/read-contact.js';
import { addContacts, migrateContacts } from './storage/contact-store.js';

export interface ImportReport {
  readonly people: number;
  readonly phones: number;
  readonly addresses: number;
}

/** Stores the contacts of a CSV file in one transaction. */
export async function importContacts(db: Database, bytes: Uint8Array): Promise<ImportReport> {
  const rows = parse<Record<string, string>>(Buffer.from(bytes), {
    bom: true,
    columns: true,
    trim: true,
    skip_empty_lines: true,
  });
  const contacts = rows.map(readContact);
  await migrateContacts(db);
  await db.transaction((tx) => addContacts(tx, contacts));
  return {
    people: contacts.length,
    phones: contacts.flatMap(({ person }) => person.phones).length,
    addresses: contacts.flatMap(({ addresses }) => addresses).length,
  };
}
