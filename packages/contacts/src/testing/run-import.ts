import { type Database, openDatabase } from '@zdir/sql';
import {
  type Contact,
  type ContactSource,
  type ExportOptions,
  exportContacts,
  type ImportOptions,
  type ImportReport,
  importContacts,
  listContacts,
  type StoredContact,
} from '../index.js';

export const lines = (...rows: string[]): string => `${rows.join('\n')}\n`;

export const card = (...properties: string[]): string =>
  `${['BEGIN:VCARD', ...properties, 'END:VCARD'].join('\r\n')}\r\n`;

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

export async function withDatabase<T>(work: (db: Database) => Promise<T>): Promise<T> {
  const db = await openDatabase(':memory:');
  return work(db).finally(() => db.close());
}

/** Here a string is a file's text, and not its path. */
export const put = (db: Database, file: ContactSource, options?: ImportOptions): Promise<ImportReport> =>
  importContacts(db, typeof file === 'string' ? Buffer.from(file) : file, options);

/** The stored contacts as plain data. */
export const withIds = async (db: Database): Promise<StoredContact[]> =>
  JSON.parse(JSON.stringify(await collect(listContacts(db, { withSocialSecurityNumbers: true }))));

export const stored = async (db: Database): Promise<Contact[]> =>
  (await withIds(db)).map(({ id, ...values }) => values);

export const exported = async (db: Database, options: ExportOptions): Promise<string> =>
  (await collect(exportContacts(db, options))).join('');

/** Imports a file into an empty database. */
export const runImport = (
  file: ContactSource,
  options?: ImportOptions,
): Promise<{ report: ImportReport; contacts: Contact[] }> =>
  withDatabase(async (db) => ({ report: await put(db, file, options), contacts: await stored(db) }));

export const contactsOf = async (file: ContactSource, options?: ImportOptions): Promise<Contact[]> =>
  (await runImport(file, options)).contacts;

/** A CSV file of different people, numbered from `from`. */
export function crowd(count: number, from = 0): string {
  const row = (n: number): string =>
    `Ann,Lee,(202) ${200 + Math.floor(n / 10_000)}-${String(n % 10_000).padStart(4, '0')},ann${n}@example.com,"${n + 1} Elm St, Boston MA 02108"`;
  return lines('First,Last,Phone,Email,Address', ...Array.from({ length: count }, (_, i) => row(from + i)));
}
