import { erase } from './erase.js';
import { contactPages, loadContacts } from './load-contacts.js';
import { executeIds, inPieces, queryNumbers } from './sql/statements.js';
import type { Step } from './step.js';
import { isWatched } from './view-and-triggers.js';

const CONTACTS_AT_ONCE = 1000;
const DELETED_PERSONS = `SELECT DISTINCT r."person_id" FROM "contact_row" r
  WHERE NOT EXISTS (SELECT 1 FROM "person" p WHERE p."id" = r."person_id")`;

/** Takes in the changes that triggers have noted. Unless `isIndexed`, the caller indexes everybody anyway. */
async function takeInChanges(step: Step, isIndexed: boolean): Promise<void> {
  const { tx } = step;
  const changed = await queryNumbers(tx, 'SELECT "person_id" FROM "contact_changed" ORDER BY "person_id"');
  if (changed.length === 0) return;
  await executeIds(tx, 'DELETE FROM "contact_changed" WHERE "person_id" IN :ids', changed);
  await step.ids.raise('person', changed.at(-1) as number);
  const [lastStep = 0] = await queryNumbers(tx, `SELECT max("id") FROM "contact_step" WHERE "state" = 'done'`);
  const gone: number[] = [];
  for (const ids of inPieces(changed, CONTACTS_AT_ONCE)) {
    const found = await loadContacts(tx, ids);
    gone.push(...ids.filter((id) => !found.has(id)));
    if (isIndexed) await step.index.add(Array.from(found.values(), ({ contact }) => contact));
    const entries = Array.from(found.keys(), (personId) => ({ personId, kind: 'outside' as const }));
    await step.log(entries, lastStep);
  }
  await erase(step, gone);
}

/** Brings the indexes up to date with what an earlier release or another program has stored, changed or deleted. */
export async function catchUp(step: Step): Promise<void> {
  const { tx, index } = step;
  const [lastIndexed] = await queryNumbers(tx, 'SELECT "person_id" FROM "contact_indexed"');
  const isIndexed = lastIndexed !== undefined && (await isWatched(tx));
  await takeInChanges(step, isIndexed);
  if (isIndexed) return;
  await erase(step, await queryNumbers(tx, DELETED_PERSONS));
  await index.drop(() => true);
  for await (const page of contactPages(tx)) await index.add(page);
}
