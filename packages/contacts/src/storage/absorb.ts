import { insertRows, type Row } from '@zdir/sql';
import { addExtra, type Contact, draftOf } from '../contact.js';
import { PERSON } from './contact-rows.js';
import type { Loaded } from './load-contacts.js';
import { repointQuestions } from './questions.js';
import { findReferences, repoint } from './references.js';
import { deleteOwnedRows } from './snapshots.js';
import { execute, executeIds, groupBy, queryIds, updateRow } from './sql/statements.js';
import type { Step } from './step.js';
import { ALIASES } from './tables.js';
import { saveContacts } from './write-contacts.js';
import { firstRowsOf, giveOwnRows } from './write-rows.js';

/** Some stored contacts that become one. */
export interface Join {
  /** The one whose id stays. */
  readonly keeper: Loaded;
  readonly absorbed: readonly { readonly loaded: Loaded; readonly reason: string }[];
  /** The values of them all. */
  readonly contact: Contact;
}

/** The columns of a person that are not simply values: they are the contact's own, or point to rows that a merge replaces. */
const NOT_CARRIED = new Set([
  ...PERSON.columns,
  'id',
  'owner_table',
  'owner_id',
  'owner_order',
  'curr_addr',
  'curr_phone',
]);

/** Gives the keeper what the others have beyond a contact, such as a date of death. Where two differ, one goes to `extra`. */
async function carryColumns(step: Step, join: Join, persons: ReadonlyMap<unknown, Row>): Promise<Contact> {
  const { id } = join.keeper.contact;
  const contact = draftOf(join.contact);
  const cells: Row = {};
  for (const { loaded } of join.absorbed) {
    for (const [name, value] of Object.entries(persons.get(loaded.contact.id) ?? {})) {
      if (value === null || NOT_CARRIED.has(name)) continue;
      const own = cells[name] ?? persons.get(id)?.[name] ?? null;
      if (own === null) cells[name] = value;
      else if (String(own) !== String(value)) addExtra(contact.extra, `other ${name}`, String(value));
    }
  }
  if (Object.keys(cells).length > 0) await updateRow(step.tx, PERSON.table, { ...cells, id });
  return contact;
}

async function moveReferences(step: Step, keepers: ReadonlyMap<number, number>): Promise<void> {
  const older = [...keepers.keys()].filter((id) => id < step.firstPersonId);
  if (older.length === 0) return;
  for (const referrer of await step.referrers()) {
    const references = await findReferences(step.tx, referrer, older);
    for (const reference of references) await repoint(step.tx, reference, keepers.get(reference.id) as number);
    const moves = references.map((reference) => ({ ...reference, to: keepers.get(reference.id) }));
    const byPerson = groupBy(moves, ({ id }) => id);
    await step.log(Array.from(byPerson, ([personId, data]) => ({ personId, kind: 'references', data })));
  }
}

/** An id that goes leads to its contact's oldest row from now on, and so to whoever holds that row. */
async function moveRows(step: Step, joins: readonly Join[], keepers: ReadonlyMap<number, number>): Promise<void> {
  const firstRows = await firstRowsOf(step, keepers.keys());
  const sql = `UPDATE "contact_row" SET "person_id" = ?, "reason" = CASE WHEN "id" = ? THEN ? ELSE "reason" END
    WHERE "person_id" = ?`;
  for (const { keeper, absorbed } of joins) {
    for (const { loaded, reason } of absorbed) {
      const { id } = loaded.contact;
      await execute(step.tx, sql, [keeper.contact.id, firstRows.get(id) ?? 0, reason, id]);
    }
  }
  const aliases = Array.from(firstRows, ([id, rowId]) => ({ id, row_id: rowId, step_id: step.id }));
  await insertRows(step.tx, ALIASES, aliases);
}

/** Stores each join's values under its keeper, and hands the keeper all that referred to the others. */
export async function absorb(step: Step, joins: readonly Join[]): Promise<void> {
  if (joins.length === 0) return;
  const { tx } = step;
  const keepers = new Map(
    joins.flatMap(({ keeper, absorbed }) => absorbed.map(({ loaded }) => [loaded.contact.id, keeper.contact.id])),
  );
  const members = joins.flatMap(({ keeper, absorbed }) => [
    keeper.contact,
    ...absorbed.map(({ loaded }) => loaded.contact),
  ]);
  const ids = members.map(({ id }) => id);
  await step.remember(ids);
  await giveOwnRows(step, members);
  await moveReferences(step, keepers);

  const persons = await queryIds(tx, 'SELECT * FROM "person" WHERE "id" IN :ids', ids);
  const byId = new Map(persons.map((row) => [row.id, row]));
  await moveRows(step, joins, keepers);
  await repointQuestions(step, keepers);
  await deleteOwnedRows(tx, [...keepers.keys()]);
  await executeIds(tx, 'DELETE FROM "person" WHERE "id" IN :ids', keepers.keys());
  const changes = [];
  for (const join of joins) changes.push({ before: join.keeper, contact: await carryColumns(step, join, byId) });
  await saveContacts(step, changes);
}
