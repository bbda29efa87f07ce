import { ZError } from '@zdir/core';
import type { Database, Row } from '@zdir/sql';
import { deletePersons } from '../storage/erase.js';
import { loadContacts } from '../storage/load-contacts.js';
import { type Reference, repoint } from '../storage/references.js';
import { runStep, type StepOptions } from '../storage/run-step.js';
import { decode, restoreSnapshots, type Snapshot } from '../storage/snapshots.js';
import { execute, inPieces, queryIds, queryNumbers, queryPage } from '../storage/sql/statements.js';
import type { Step } from '../storage/step.js';
import { type HistoryStep, STEPS_TAKEN, toHistoryStep } from './history.js';

export interface UndoOptions extends StepOptions {
  /** The id of the step that is meant. It must be the last that can be taken back. Only so does undo pass over a removal. */
  readonly step?: number | undefined;
  /** Go on even if another program has since changed one of the step's contacts, and lose that change. */
  readonly overwrite?: boolean | undefined;
}

const CONTACTS_AT_ONCE = 1000;
const LAST_UNDOABLE = `SELECT * FROM "contact_step" WHERE "state" = 'done' ORDER BY "id" DESC`;

async function chooseStep(tx: Database, wanted: number | undefined): Promise<Row> {
  const [last] = await queryPage(tx, [STEPS_TAKEN], { limit: 1 });
  const [target] = await queryPage(tx, [LAST_UNDOABLE], { limit: 1 });
  const refuse = (reason: string): ZError => new ZError('INVALID_STATE', `Cannot undo: ${reason}`);
  if (!target) throw refuse(last?.kind === 'remove' ? 'a removal is for good' : 'there is no step left to take back');
  const named = `step ${target.id} (${toHistoryStep(target).summary})`;
  if (wanted !== undefined && wanted !== target.id) throw refuse(`the last step that can be taken back is ${named}`);
  if (wanted === undefined && last?.id !== target.id) {
    throw refuse(`a removal is for good; to take back what came before it, name ${named}`);
  }
  return target;
}

async function refuseOutsideChanges(tx: Database, id: number, isAffected: (id: number) => boolean): Promise<void> {
  const sql = `SELECT "person_id" FROM "contact_undo" WHERE "step_id" = ? AND "kind" = 'outside'`;
  const changed = (await queryNumbers(tx, sql, [id])).find(isAffected);
  if (changed === undefined) return;
  throw new ZError(
    'ALREADY_EXISTS',
    `Cannot undo: another program has changed contact ${changed} since, and that would be lost; the option overwrite goes on all the same`,
  );
}

async function restoreContacts(tx: Database, stepId: number): Promise<void> {
  const entries = 'SELECT "id" FROM "contact_undo" WHERE "step_id" = ? AND "kind" = ? ORDER BY "id" DESC';
  const read = async <T>(ids: readonly number[]): Promise<T[]> => {
    const rows = await queryIds(tx, 'SELECT "id", "snapshot" FROM "contact_undo" WHERE "id" IN :ids', ids);
    return rows.sort((a, b) => Number(b.id) - Number(a.id)).map(({ snapshot }) => decode<T>(snapshot as string));
  };
  for (const ids of inPieces(await queryNumbers(tx, entries, [stepId, 'before']), CONTACTS_AT_ONCE)) {
    await restoreSnapshots(tx, await read<Snapshot>(ids));
  }
  const moves = await read<(Reference & { to: number })[]>(await queryNumbers(tx, entries, [stepId, 'references']));
  for (const move of moves.flat()) await repoint(tx, { ...move, id: move.to }, move.id);
}

async function forgetStep(tx: Database, { id, first_row_id: firstRowId }: Row): Promise<void> {
  const stepId = id as number;
  await execute(tx, 'DELETE FROM "contact_row" WHERE "id" >= ?', [firstRowId as number]);
  for (const table of ['contact_source', 'contact_problem', 'contact_alias', 'contact_apart', 'contact_question']) {
    await execute(tx, `DELETE FROM "${table}" WHERE "step_id" = ?`, [stepId]);
  }
  for (const table of ['contact_problem', 'contact_question']) {
    await execute(tx, `UPDATE "${table}" SET "closed_by" = NULL WHERE "closed_by" = ?`, [stepId]);
  }
  await execute(tx, `UPDATE "contact_step" SET "state" = 'undone', "details" = NULL WHERE "id" = ?`, [stepId]);
  await execute(tx, `DELETE FROM "contact_undo" WHERE "step_id" = ? AND "kind" <> 'outside'`, [stepId]);
  // What other programs changed after this step, they now changed after the one before it.
  const [previous] = await queryPage(tx, [LAST_UNDOABLE], { limit: 1 });
  await execute(tx, 'UPDATE "contact_undo" SET "step_id" = ? WHERE "step_id" = ?', [previous?.id ?? 0, stepId]);
}

async function takeBack(step: Step, target: Row, overwrite: boolean | undefined): Promise<void> {
  const { tx } = step;
  const id = target.id as number;
  const firstId = target.first_person_id as number;
  const lastId = target.last_person_id as number;
  const sql = `SELECT "person_id" FROM "contact_undo" WHERE "step_id" = ? AND "kind" = 'before'`;
  const restored = new Set(await queryNumbers(tx, sql, [id]));
  const isAffected = (person: number): boolean => restored.has(person) || (person >= firstId && person <= lastId);
  if (!overwrite) await refuseOutsideChanges(tx, id, isAffected);

  await restoreContacts(tx, id);
  const made = await queryNumbers(tx, 'SELECT "id" FROM "person" WHERE "id" BETWEEN ? AND ?', [firstId, lastId]);
  for (const ids of inPieces(made, 20 * CONTACTS_AT_ONCE)) await deletePersons(step, ids);
  await forgetStep(tx, target);

  if (restored.size === 0 && lastId < firstId) return;
  await step.index.drop(isAffected);
  if (target.kind === 'import') await step.rowIndex.drop((row) => row >= (target.first_row_id as number));
  for (const ids of inPieces([...restored], CONTACTS_AT_ONCE)) {
    await step.index.add(Array.from((await loadContacts(tx, ids)).values(), ({ contact }) => contact));
  }
}

export function undo(db: Database, options: UndoOptions = {}): Promise<HistoryStep> {
  return runStep(db, { ...options, kind: 'undo' }, async (step) => {
    const target = await chooseStep(step.tx, options.step);
    await takeBack(step, target, options.overwrite);
    return toHistoryStep(target);
  });
}
