// The operations that find duplicates. Each loads its code when it is first called.
import type { Database } from '@zdir/sql';
import type { CleanOptions, CleanReport } from './clean/clean-contacts.js';
import type { DedupeOptions, DedupeReport } from './dedupe/dedupe.js';
import type { Question } from './dedupe/questions.js';
import type { ContactSource } from './read/source-chunks.js';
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

/**
 * The questions that `dedupeContacts` has left and nobody has answered, the likeliest first.
 *
 * ```ts
 * import { dedupeContacts, importContacts, listDuplicates } from '@zdir/contacts';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await importContacts(db, Buffer.from('Name,Email\nAnn Berg,berg@example.org\nAnn Kern,berg@example.org'));
 * await dedupeContacts(db);
 * (await listDuplicates(db)).length; // => 1
 * ```
 *
 * @throws `UNSUPPORTED_VERSION` for a database of a later release.
 */
export async function listDuplicates(db: Database, options?: Page): Promise<Question[]> {
  return (await import('./dedupe/questions.js')).listDuplicates(db, options);
}

/**
 * Imports some files, merges their duplicates and writes one clean file, with no database left behind. Doubtful pairs stay
 * apart. They and the rows with problems go on further sheets of a workbook, or else in `NAME.duplicates.csv` and
 * `NAME.problems.csv` beside the output.
 *
 * ```ts
 * import { cleanContacts } from '@zdir/contacts';
 *
 * const rows = ['Name,Born,Phone', 'Ann Berg,1981-01-17,202-555-0143', 'Ann Breg,1981-01-17,2025550143'];
 * const { deduped, files } = await cleanContacts(Buffer.from(rows.join('\n')), 'clean.xlsx');
 * [deduped.contacts, files]; // => [1, ['clean.xlsx']]
 * ```
 *
 * @throws `ALREADY_EXISTS` for a file that is there, unless `overwrite` is set; and whatever `importContacts` throws.
 */
export async function cleanContacts(
  source: ContactSource | readonly ContactSource[],
  output: string,
  options?: CleanOptions,
): Promise<CleanReport> {
  return (await import('./clean/clean-contacts.js')).cleanContacts(source, output, options);
}
