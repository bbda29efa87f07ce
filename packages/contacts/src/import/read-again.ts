import type { Contact } from '../contact.js';
import { keeperOf, MatchBatch, type Slot } from '../match/match-batch.js';
import { everyKeyOf } from '../match/match-keys.js';
import { mergeAll } from '../match/merge-contacts.js';
import { applyEdit, haveSameValues } from '../match/rebase.js';
import type { Decisions } from '../storage/decisions.js';
import { loadContacts } from '../storage/load-contacts.js';
import { readSourceRow, type SourceRow } from '../storage/source-rows.js';
import { executeIds, groupBy } from '../storage/sql/statements.js';
import type { Step } from '../storage/step.js';
import { addProblems } from '../storage/write-rows.js';
import type { Batch } from './batch.js';
import { writeSlots } from './write-slots.js';

/** Makes each contact again from its rows, some of which are now read anew. What was edited since stays edited. */
async function rebuild(
  step: Step,
  batch: Batch,
  placeOf: ReadonlyMap<number, number>,
  ids: number[],
): Promise<Map<number, Contact>> {
  const current = await loadContacts(step.tx, ids);
  const rebuilt = new Map<number, Contact>();
  for (const [id, rows] of groupBy(await step.sourceRows.ofContacts(ids), (row) => row.personId)) {
    const before = rows.map((row) => readSourceRow(row).contact);
    const after = rows.map((row, i) => {
      const place = placeOf.get(row.id);
      return place === undefined ? (before[i] as Contact) : batch.row(place).contact;
    });
    const to = current.get(id)?.contact as Contact;
    rebuilt.set(id, applyEdit(mergeAll(after), { from: mergeAll(before), to }));
  }
  return rebuilt;
}

async function replaceProblems(step: Step, batch: Batch, placeOf: ReadonlyMap<number, number>): Promise<void> {
  const close = `UPDATE "contact_problem" SET "closed_by" = ${step.id} WHERE "closed_by" IS NULL AND "row_id" IN :ids`;
  await executeIds(step.tx, close, placeOf.keys());
  const problems = [...placeOf].flatMap(([rowId, place]) =>
    batch.row(place).problems.map((problem) => ({ ...problem, rowId })),
  );
  await addProblems(step, problems);
}

/**
 * Replaces the earlier reading of some stored rows, given by their places in the batch, with the batch's. Gives the places
 * of the rows that now say something else, and the contacts that were looked at.
 */
export async function readAgain(
  step: Step,
  batch: Batch,
  { rows, decisions }: { rows: ReadonlyMap<number, readonly SourceRow[]>; decisions: Decisions },
): Promise<{ places: Set<number>; slots: Slot[] }> {
  const placeOf = new Map<number, number>();
  const owners = new Set<number>();
  for (const [place, stored] of rows) {
    for (const row of stored) {
      if (haveSameValues(readSourceRow(row).contact, batch.row(place).contact)) continue;
      placeOf.set(row.id, place);
      owners.add(row.personId);
    }
  }
  if (owners.size === 0) return { places: new Set(), slots: [] };

  const rebuilt = await rebuild(step, batch, placeOf, [...owners]);
  await step.remember([...owners]);
  await executeIds(
    step.tx,
    `UPDATE "contact_row" SET "source_id" = ${batch.source.id} WHERE "id" IN :ids`,
    placeOf.keys(),
  );
  await replaceProblems(step, batch, placeOf);

  // Read rightly, a row may turn out to be somebody known.
  const keys = [...rebuilt.values()].flatMap(everyKeyOf);
  await step.index.keys.prepare(keys);
  const candidates = keys.flatMap((key) => step.index.keys.find(key));
  const matcher = new MatchBatch((await loadContacts(step.tx, [...owners, ...candidates])).values(), decisions);
  for (const [id, contact] of rebuilt) matcher.change(matcher.slots.get(id) as Slot, contact);
  for (const id of owners) matcher.rematch(keeperOf(matcher.slots.get(id) as Slot));
  const slots = [...matcher.slots.values()];
  await writeSlots(step, slots);
  return { places: new Set(placeOf.values()), slots };
}
