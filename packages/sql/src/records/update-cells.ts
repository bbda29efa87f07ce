import { ZError } from '@zdir/core';
import type { Handle } from '../connection/handle.js';
import { marks } from '../engines/insert-values.js';
import type { Value } from '../values/value.js';

export interface Change {
  readonly id: number;
  readonly cells: readonly (readonly [column: string, value: Value])[];
}

/** A CASE is searched from its start for each row, so it is kept short. */
const ROWS = 128;
const CHARACTERS = 1_000_000;

function update(tx: Handle, table: string, changes: readonly Change[]): Promise<unknown> {
  const pairs = new Map<string, Value[]>();
  for (const { id, cells } of changes) {
    for (const [column, value] of cells) {
      if (!pairs.get(column)?.push(id, value)) pairs.set(column, [id, value]);
    }
  }
  const id = tx.quote('id');
  const assignments = [...pairs].map(([column, { length }]) => {
    const name = tx.quote(column);
    return `${name} = CASE ${id}${' WHEN ? THEN ?'.repeat(length / 2)} ELSE ${name} END`;
  });
  return tx.run(
    `UPDATE ${tx.quote(table)} SET ${assignments.join(', ')} WHERE ${id} IN ${marks(changes.length)}`,
    [...[...pairs.values()].flat(), ...changes.map((change) => change.id)],
    `save in ${ZError.quote(table)}`,
  );
}

/** Sets different values in many rows with few statements, in SQL that every product has. */
export async function updateCells(tx: Handle, table: string, changes: readonly Change[]): Promise<void> {
  let batch: Change[] = [];
  let parameters = 0;
  let size = 0;
  for (const change of changes) {
    if (change.cells.length === 0) continue;
    const needed = 1 + 2 * change.cells.length;
    const isFull = batch.length === ROWS || size > CHARACTERS || parameters + needed > tx.dialect.maxParameters;
    if (isFull && batch.length > 0) {
      await update(tx, table, batch);
      batch = [];
      parameters = 0;
      size = 0;
    }
    batch.push(change);
    parameters += needed;
    for (const [, value] of change.cells) size += (value as { length?: number } | null)?.length ?? 0;
  }
  if (batch.length > 0) await update(tx, table, batch);
}
