import type { Row } from '@zdir/sql';
import type { Contact, StoredContact } from '../contact.js';
import { addRows, type ContactRows, LISTS, noRows, OWNED, PERSON } from './contact-rows.js';
import type { Loaded } from './load-contacts.js';
import { renewQuestions } from './questions.js';
import { FIRST_CELL } from './rows-to-contact.js';
import { type Cell, insertPacked } from './sql/packed-rows.js';
import { packRows } from './sql/row-packer.js';
import { executeIds, updateRow } from './sql/statements.js';
import type { Step } from './step.js';

export interface Change {
  readonly before: Loaded;
  readonly contact: Contact;
}

async function insertOwned(step: Step, rows: ContactRows): Promise<void> {
  for (const list of LISTS) {
    if (rows[list].length === 0) continue;
    const firstId = await step.ids.take(OWNED[list].table, rows[list].length);
    await insertPacked(step.tx, OWNED[list], packRows(rows[list]), { firstId, ownerBase: 0 });
  }
}

/** Stores new contacts, whose ids the caller has taken. */
export async function addContacts(step: Step, contacts: readonly StoredContact[]): Promise<void> {
  const rows = noRows();
  for (const contact of contacts) addRows(rows, contact.id, contact);
  await insertPacked(step.tx, PERSON, packRows(rows.person), { firstId: 0, ownerBase: 0 });
  await insertOwned(step, rows);
  await step.index.add(contacts);
}

/** SQLite gives a boolean back as 1. */
const isSameCell = (stored: Cell | undefined, wanted: unknown): boolean =>
  (stored ?? null) === (wanted ?? null) || (stored === 1 && wanted === true);

const isSameRow = (stored: readonly Cell[], wanted: readonly unknown[]): boolean =>
  wanted.every((cell, i) => i === 0 || isSameCell(stored[FIRST_CELL + i - 1], cell));

/** A list's order is that of its ids. So stored rows stay until the first item that is new, and the rest are added. */
function compareLists(stored: readonly Cell[][], wanted: unknown[][]): { stale: number[]; added: unknown[][] } {
  const stale: number[] = [];
  let kept = 0;
  for (const row of stored) {
    const next = wanted[kept];
    if (next && isSameRow(row, next)) kept++;
    else stale.push(row[0] as number);
  }
  return { stale, added: wanted.slice(kept) };
}

function changedCells(stored: readonly Cell[], [, ...wanted]: readonly unknown[]): Row {
  const cells: Row = {};
  for (const [i, name] of PERSON.columns.entries()) {
    if (!isSameCell(stored[FIRST_CELL + i], wanted[i])) cells[name] = (wanted[i] as Cell) ?? null;
  }
  return cells;
}

/** Writes only what differs. Whatever else the persons have, such as events, stays. */
export async function saveContacts(step: Step, changes: readonly Change[]): Promise<void> {
  if (changes.length === 0) return;
  const before = new Map(changes.map((change) => [change.before.contact.id, change.before.contact]));
  await step.remember([...before.keys()]);
  const added = noRows();
  const stale = new Map(LISTS.map((list) => [list, [] as number[]]));
  for (const change of changes) {
    const { id } = change.before.contact;
    const wanted = addRows(noRows(), id, change.contact);
    const cells = changedCells(change.before.rows.person, wanted.person[0] as unknown[]);
    if (Object.keys(cells).length > 0) await updateRow(step.tx, PERSON.table, { ...cells, id });
    for (const list of LISTS) {
      const difference = compareLists(change.before.rows[list], wanted[list]);
      for (const row of difference.added) added[list].push(row);
      for (const rowId of difference.stale) stale.get(list)?.push(rowId);
    }
  }
  for (const [list, ids] of stale)
    await executeIds(step.tx, `DELETE FROM "${OWNED[list].table}" WHERE "id" IN :ids`, ids);
  await insertOwned(step, added);
  await renewQuestions(step, [...before.keys()]);
  const saved = changes.map((change) => ({ ...change.contact, id: change.before.contact.id }));
  await step.index.add(saved, (id) => before.get(id));
}
