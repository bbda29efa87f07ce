import { foldText } from '@zdir/strings';
import { type Contact, displayName, hasName } from '../contact.js';
import { keeperOf, type MatchBatch, type Outcome } from '../match/match-batch.js';
import { applyEdit, haveSameValues } from '../match/rebase.js';
import { readOrigin } from '../read/own-columns.js';
import { readSourceRow, type SourceRow } from '../storage/source-rows.js';
import { executeIds } from '../storage/sql/statements.js';
import type { Step } from '../storage/step.js';
import type { Batch } from './batch.js';

/** Somebody may have typed another person over a row, or sorted one column alone. */
const mayBeSame = (before: Contact, after: Contact): boolean =>
  !(hasName(before) || before.organization) || foldText(displayName(before)) === foldText(displayName(after));

/** For the rows of a file of problems, the stored rows that they mend, by place. The problems of those are closed. */
export async function takeMended(step: Step, batch: Batch, places: readonly number[]): Promise<Map<number, SourceRow>> {
  const found = new Map<number, SourceRow>();
  const { origins } = batch.prepared;
  if (!origins) return found;
  const named = places.flatMap((place) => {
    const origin = readOrigin(origins[place] ?? '');
    return origin ? { place, ...origin } : [];
  });
  await step.rowIndex.prepare(named.map(({ hash }) => hash));
  const candidates = named.map(({ hash }) => step.rowIndex.find(hash).filter((id) => id < step.firstRowId));
  const stored = new Map((await step.sourceRows.withIds(candidates.flat())).map((row) => [row.id, row]));
  for (const [index, { place, line }] of named.entries()) {
    const row = candidates[index]?.map((id) => stored.get(id)).find((each) => each?.line === line);
    if (row && mayBeSame(readSourceRow(row).contact, batch.row(place).contact)) found.set(place, row);
  }
  const close = `UPDATE "contact_problem" SET "closed_by" = ${step.id} WHERE "closed_by" IS NULL AND "row_id" IN :ids`;
  await executeIds(
    step.tx,
    close,
    Array.from(found.values(), ({ id }) => id),
  );
  return found;
}

/** Makes in a contact the changes that were made to one of its rows. */
export function applyMended(
  matcher: MatchBatch,
  original: SourceRow | undefined,
  mended: Contact,
): Outcome | undefined {
  const own = original && matcher.slots.get(original.personId);
  if (!original || !own) return undefined;
  const slot = keeperOf(own);
  const contact = applyEdit(slot.contact, { from: readSourceRow(original).contact, to: mended });
  const changed = !haveSameValues(contact, slot.contact);
  if (changed) {
    matcher.change(slot, contact);
    // A number that can now be read may show that it is somebody known.
    matcher.rematch(slot);
  }
  return { slot: keeperOf(slot), reason: 'row, now mended', changed };
}
