import { defineRecord, RecordStore } from '@zdir/sql';
import { findReferences, repoint } from './references.js';
import { execute, executeIds, queryIds, queryNumbers } from './sql/statements.js';
import type { Step } from './step.js';

/** Deletes persons with all that they own in any table, and takes them out of their relatives' rows. */
export async function deletePersons(step: Step, ids: readonly number[]): Promise<void> {
  if (ids.length === 0) return;
  for (const referrer of await step.referrers()) {
    if (referrer.kind !== 'relative') continue;
    for (const reference of await findReferences(step.tx, referrer, ids)) await repoint(step.tx, reference, null);
  }
  const persons = defineRecord({ table: { name: 'person', columns: {} }, toRow: () => ({}), fromRow: () => undefined });
  await new RecordStore(step.tx, persons).removeAll(ids);
}

/** The snapshots of a contact that was split hold the values of all its parts. So the history up to there becomes final. */
async function sealSplits(step: Step, ids: ReadonlySet<number>): Promise<void> {
  const { tx } = step;
  const splits = await queryNumbers(tx, `SELECT "id" FROM "contact_step" WHERE "kind" = 'split' AND "state" = 'done'`);
  const steps = await queryIds(tx, 'SELECT * FROM "contact_step" WHERE "id" IN :ids', splits);
  const involved = steps.filter(({ details }) => JSON.parse(details as string).ids.some((id: number) => ids.has(id)));
  if (involved.length === 0) return;
  const last = Math.max(...involved.map(({ id }) => id as number));
  await execute(tx, `UPDATE "contact_step" SET "state" = 'final' WHERE "state" = 'done' AND "id" <= ?`, [last]);
  await execute(tx, 'UPDATE "contact_undo" SET "snapshot" = NULL WHERE "step_id" <= ?', [last]);
}

/** Leaves nothing of some contacts, or of those that were merged into them, in any table. */
export async function erase(step: Step, ids: readonly number[]): Promise<void> {
  if (ids.length === 0) return;
  const { tx } = step;
  const rows = await queryIds<{ id: number }>(tx, 'SELECT "id" FROM "contact_row" WHERE "person_id" IN :ids', ids);
  const rowIds = new Set(rows.map(({ id }) => id));
  const aliases = await queryIds<{ id: number }>(tx, 'SELECT "id" FROM "contact_alias" WHERE "row_id" IN :ids', rowIds);
  const everyId = new Set([...ids, ...aliases.map(({ id }) => id)]);

  await deletePersons(step, ids);
  await executeIds(tx, 'DELETE FROM "contact_row" WHERE "id" IN :ids', rowIds);
  for (const table of ['contact_problem', 'contact_alias', 'contact_apart']) {
    await executeIds(tx, `DELETE FROM "${table}" WHERE "row_id" IN :ids`, rowIds);
  }
  await executeIds(tx, 'DELETE FROM "contact_question" WHERE "a" IN :ids OR "b" IN :ids', everyId);
  await executeIds(tx, 'DELETE FROM "contact_undo" WHERE "person_id" IN :ids', everyId);
  await sealSplits(step, everyId);
  await step.index.drop((id) => everyId.has(id));
  await step.rowIndex.drop((id) => rowIds.has(id));
}
