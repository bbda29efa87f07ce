// The operations that change stored contacts. Each is one transaction, and loads its code when it is first called.
import type { Database } from '@zdir/sql';
import type { StoredContact } from './contact.js';
import type { ChangeOptions } from './steps/change.js';
import type { ContactChanges, EditOptions } from './steps/edit.js';
import type { HistoryStep } from './steps/history.js';
import type { AnswerOptions } from './steps/merge.js';
import type { ProblemOptions, StoredProblem } from './steps/problems.js';
import type { UndoOptions } from './steps/undo.js';

/**
 * Changes some values of a contact, and gives it as it then is.
 *
 * ```ts
 * import { editContact, importContacts } from '@zdir/contacts';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await importContacts(db, Buffer.from('Name,Phone\nAnn Lee,202-555-0143'));
 * const ann = await editContact(db, { id: 1, name: { last: 'Ek' }, emails: { add: ['ann@example.org'] } });
 * [ann.name.first, ann.name.last, ann.emails]; // => ['Ann', 'Ek', ['ann@example.org']]
 * ```
 *
 * @throws `NOT_FOUND` if the id leads to no contact, and the parser's error for a value that cannot be read.
 */
export async function editContact(
  db: Database,
  changes: ContactChanges & { readonly id: number },
  options?: EditOptions,
): Promise<StoredContact> {
  return (await import('./steps/edit.js')).editContact(db, changes, options);
}

/**
 * Makes one contact of several, with every value of them all and the oldest id. The other ids lead to it from then on.
 *
 * ```ts
 * import { importContacts, mergeContacts, splitContact } from '@zdir/contacts';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await importContacts(db, Buffer.from('Name,Phone\nAnn Lee,202-555-0143\nAnn Ek,303-555-0122'));
 * (await mergeContacts(db, [1, 2])).extra; // => { 'other name': 'Ann Ek' }
 * (await splitContact(db, 1)).map(({ name }) => name.last); // => ['Lee', 'Ek']
 * ```
 *
 * @throws `NOT_FOUND` if an id leads to no contact, and `INVALID_ARGUMENT` if all lead to one.
 */
export async function mergeContacts(
  db: Database,
  ids: readonly number[],
  options?: AnswerOptions,
): Promise<StoredContact> {
  return (await import('./steps/merge.js')).mergeContacts(db, ids, options);
}

/**
 * Stores that some contacts are different people, so that no import or dedupe joins them or asks about them. Gives their ids.
 *
 * ```ts
 * import { dedupeContacts, importContacts, keepApart } from '@zdir/contacts';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await importContacts(db, Buffer.from('Name,Born,Email\nBob Lee,1975-06-30,lee@example.org\nRobert Lee,1975-06-30,lee@example.org'));
 * await keepApart(db, [1, 2]);
 * (await dedupeContacts(db)).contacts; // => 2
 * ```
 *
 * @throws `NOT_FOUND` if an id leads to no contact, and `INVALID_ARGUMENT` if all lead to one.
 */
export async function keepApart(db: Database, ids: readonly number[], options?: AnswerOptions): Promise<number[]> {
  return (await import('./steps/merge.js')).keepApart(db, ids, options);
}

/**
 * Makes a contact of each source row again, and keeps them apart. The first keeps the id, and whatever was edited.
 *
 * ```ts
 * import { importContacts, splitContact } from '@zdir/contacts';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await importContacts(db, Buffer.from('Name,Phone\nAnn Lee,202-555-0143\nAnn B. Lee,202-555-0143'));
 * (await splitContact(db, 1)).length; // => 2
 * ```
 *
 * @throws `NOT_FOUND` if the id leads to no contact, and `INVALID_STATE` if it is made of one row.
 */
export async function splitContact(db: Database, id: number, options?: ChangeOptions): Promise<StoredContact[]> {
  return (await import('./steps/split.js')).splitContact(db, id, options);
}

/**
 * Erases contacts for good: their values, source rows, keys and history and, on SQLite, their bytes in the file. Gives
 * their ids.
 *
 * ```ts
 * import { countContacts, importContacts, removeContacts } from '@zdir/contacts';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await importContacts(db, Buffer.from('Name\nAnn Lee\nBo Ek'));
 * await removeContacts(db, [2]); // => [2]
 * (await countContacts(db)).contacts; // => 1
 * ```
 *
 * @throws `NOT_FOUND` if an id leads to no contact. Then none is removed.
 */
export async function removeContacts(db: Database, ids: readonly number[], options?: ChangeOptions): Promise<number[]> {
  return (await import('./steps/remove.js')).removeContacts(db, ids, options);
}

/**
 * The steps that were taken and not undone, the last first.
 *
 * ```ts
 * import { importContacts, listHistory } from '@zdir/contacts';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await importContacts(db, Buffer.from('Name\nAnn Lee'));
 * (await listHistory(db)).map(({ kind }) => kind); // => ['import']
 * ```
 *
 * @throws `UNSUPPORTED_VERSION` for a database of a later release.
 */
export async function listHistory(
  db: Database,
  options?: { readonly limit?: number | undefined },
): Promise<HistoryStep[]> {
  return (await import('./steps/history.js')).listHistory(db, options);
}

/**
 * Takes back the last import, dedupe, merge, split, decision or edit, and gives that step.
 *
 * ```ts
 * import { countContacts, importContacts, undo } from '@zdir/contacts';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await importContacts(db, Buffer.from('Name\nAnn Lee'));
 * (await undo(db)).kind; // => 'import'
 * (await countContacts(db)).contacts; // => 0
 * ```
 *
 * @throws `INVALID_STATE` if there is no such step, and `ALREADY_EXISTS` if another program's change would be lost.
 */
export async function undo(db: Database, options?: UndoOptions): Promise<HistoryStep> {
  return (await import('./steps/undo.js')).undo(db, options);
}

/**
 * The values that imports kept as typed and that nobody has mended, in the order of their rows.
 *
 * ```ts
 * import { importContacts, listProblems } from '@zdir/contacts';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await importContacts(db, Buffer.from('Name,Phone\nAnn Lee,soon'));
 * (await listProblems(db)).map(({ value }) => value); // => ['soon']
 * ```
 *
 * @throws `UNSUPPORTED_VERSION` for a database of a later release.
 */
export async function listProblems(db: Database, options?: ProblemOptions): Promise<StoredProblem[]> {
  return (await import('./steps/problems.js')).listProblems(db, options);
}

/**
 * Reads a value that was kept as typed as if `value` had been typed, and gives its contact. Empty text drops it.
 *
 * ```ts
 * import { importContacts, listProblems, mendProblem } from '@zdir/contacts';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await importContacts(db, Buffer.from('Name,Phone\nAnn Lee,soon'));
 * const [problem] = await listProblems(db);
 * (await mendProblem(db, { id: problem!.id, value: '202-555-0143' })).phones[0]?.e164; // => '+12025550143'
 * ```
 *
 * @throws `INVALID_VALUE` if that cannot be read either, and `NOT_FOUND` if the problem is no longer open.
 */
export async function mendProblem(
  db: Database,
  problem: { readonly id: number; readonly value: string },
  options?: EditOptions,
): Promise<StoredContact> {
  return (await import('./steps/problems.js')).mendProblem(db, problem, options);
}
