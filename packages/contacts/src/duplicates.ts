// The operations that find duplicates. Each loads its code when it is first called.
import type { Database } from '@zdir/sql';
import type { DedupeOptions, DedupeReport } from './dedupe/dedupe.js';
import type { Question } from './dedupe/questions.js';
import type { Page } from './storage/sql/statements.js';

/**
 * Weighs all contacts with a model that it learns from them, merges the pairs that are sure, and stores the doubtful ones
 * as questions. It never undoes or repeats a decision, and a second run changes nothing.
 *
 * ```ts
 * import { dedupeContacts, importContacts } from '@zdir/contacts';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * const rows = ['Name,Born,Email', 'Bob Lee,1975-06-30,lee@example.org', 'Robert Lee,1975-06-30,lee@example.org'];
 * await importContacts(db, Buffer.from(rows.join('\n')));
 * await dedupeContacts(db); // => { contacts: 1, merged: 1, questions: 0 }
 * ```
 *
 * @throws `NOT_FOUND` for a database with no contacts, and `OUT_OF_RANGE` if `accept` is no probability.
 */
export async function dedupeContacts(db: Database, options?: DedupeOptions): Promise<DedupeReport> {
  return (await import('./dedupe/dedupe.js')).dedupeContacts(db, options);
}

/** The questions that `dedupeContacts` has left and nobody has answered, the likeliest first. */
export async function listDuplicates(db: Database, options?: Page): Promise<Question[]> {
  return (await import('./dedupe/questions.js')).listDuplicates(db, options);
}
