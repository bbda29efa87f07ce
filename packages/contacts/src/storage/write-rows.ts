import { insertRows } from '@zdir/sql';
import type { RowProblem } from '../build/row.js';
import type { Contact, StoredContact } from '../contact.js';
import { SOURCE_ROW, type SourceRow, type Typed } from './source-rows.js';
import { insertPacked } from './sql/packed-rows.js';
import { packRows } from './sql/row-packer.js';
import { queryIds } from './sql/statements.js';
import type { Step } from './step.js';
import { PROBLEMS, ROWS } from './tables.js';

/** The id of each contact's oldest source row. A contact with none is not in the result. */
export async function firstRowsOf({ tx }: Step, ids: Iterable<number>): Promise<Map<number, number>> {
  const sql = 'SELECT "person_id", min("id") AS "id" FROM "contact_row" WHERE "person_id" IN :ids GROUP BY "person_id"';
  const rows = await queryIds<Pick<SourceRow, 'id'> & { person_id: number }>(tx, sql, ids);
  return new Map(rows.map((row) => [row.person_id, Number(row.id)]));
}

/**
 * A contact that an earlier release or another program stored counts as its own one source row. This stores that row,
 * which must happen before anything is joined to it.
 */
export async function giveOwnRows(step: Step, contacts: readonly StoredContact[]): Promise<void> {
  const older = contacts.filter(({ id }) => id < step.firstPersonId);
  const firstRows = await firstRowsOf(
    step,
    older.map(({ id }) => id),
  );
  const lacking = older.filter(({ id }) => !firstRows.has(id));
  const typedOf = (contact: Contact): string => JSON.stringify({ json: JSON.stringify(contact) } satisfies Typed);
  const rows = lacking.map(({ id, ...values }) => [id, null, null, typedOf(values)]);
  const firstId = await step.ids.take(ROWS.name, rows.length);
  await insertPacked(step.tx, SOURCE_ROW, packRows(rows), { firstId, ownerBase: 0 });
}

export async function addProblems(step: Step, problems: readonly (RowProblem & { rowId: number })[]): Promise<void> {
  if (problems.length === 0) return;
  const firstId = await step.ids.take(PROBLEMS.name, problems.length);
  const rows = problems.map(({ rowId, column, value, reason }, i) => ({
    id: firstId + i,
    row_id: rowId,
    header: column,
    value,
    reason,
    step_id: step.id,
  }));
  await insertRows(step.tx, PROBLEMS, rows);
}
