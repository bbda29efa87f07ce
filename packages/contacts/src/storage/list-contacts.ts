import type { Database } from '@zdir/sql';
import type { StoredContact } from '../contact.js';
import { censor, type ListOptions } from './censor.js';
import { type FindOptions, matchingContacts } from './find-contacts.js';
import { contactPages } from './load-contacts.js';
import { hasHistory, readVersions } from './schema.js';
import { queryNumbers } from './sql/statements.js';

export interface ListContactsOptions extends FindOptions {
  /** Only the contacts that are made of several rows. */
  readonly merged?: boolean | undefined;
}

export const MERGED_CONTACTS = 'SELECT DISTINCT "person_id" FROM "contact_row" WHERE "reason" IS NOT NULL';

export async function* listContacts(db: Database, options: ListContactsOptions = {}): AsyncGenerator<StoredContact> {
  if (!options.merged) return yield* matchingContacts(db, [], options);
  if (!hasHistory(await readVersions(db))) return;
  const ids = new Set(await queryNumbers(db, MERGED_CONTACTS));
  yield* matchingContacts(db, [{ candidates: async () => [...ids], fits: ({ id }) => ids.has(id) }], options);
}

/** Every contact, about a thousand at a time. */
export async function* contactBatches(db: Database, options: ListOptions): AsyncGenerator<StoredContact[]> {
  const versions = await readVersions(db);
  if (versions.people === 0) return;
  const shown = censor(options);
  for await (const batch of contactPages(db, { versions, onWarning: options.onWarning })) {
    options.signal?.throwIfAborted();
    yield batch.map(shown);
  }
}
