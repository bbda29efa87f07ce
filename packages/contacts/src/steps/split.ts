import { ZError } from '@zdir/core';
import type { Database } from '@zdir/sql';
import type { Contact, StoredContact } from '../contact.js';
import { mergeAll } from '../match/merge-contacts.js';
import { applyEdit } from '../match/rebase.js';
import { censor } from '../storage/censor.js';
import { keepRowsApart } from '../storage/decisions.js';
import { loadContacts } from '../storage/load-contacts.js';
import { closeQuestions, questionsAbout } from '../storage/questions.js';
import { requireContact } from '../storage/require-contacts.js';
import { runStep } from '../storage/run-step.js';
import { readSourceRow } from '../storage/source-rows.js';
import { updateRow } from '../storage/sql/statements.js';
import { ROWS } from '../storage/tables.js';
import { addContacts, saveContacts } from '../storage/write-contacts.js';
import type { ChangeOptions } from './change.js';

export function splitContact(db: Database, id: number, options: ChangeOptions = {}): Promise<StoredContact[]> {
  return runStep(db, { ...options, kind: 'split' }, async (step) => {
    const before = await requireContact(step.tx, id);
    const keptId = before.contact.id;
    const rows = await step.sourceRows.ofContacts([keptId]);
    if (rows.length < 2) throw new ZError('INVALID_STATE', `Cannot split contact ${id}: it is made of one row`);
    // The row that made the contact keeps its id, and whatever was edited.
    rows.sort((a, b) => Number(a.reason !== undefined) - Number(b.reason !== undefined));
    const readings: Contact[] = rows.map((row) => readSourceRow(row).contact);
    const [first, ...others] = readings as [Contact, ...Contact[]];
    await saveContacts(step, [{ before, contact: applyEdit(first, { from: mergeAll(readings), to: before.contact }) }]);

    const firstNewId = await step.ids.take('person', others.length);
    const parts = others.map((contact, i) => ({ ...contact, id: firstNewId + i }));
    const ids = [keptId, ...parts.map((part) => part.id)];
    await addContacts(step, parts);
    for (const [i, row] of rows.entries()) {
      await updateRow(step.tx, ROWS.name, { id: row.id, person_id: ids[i] as number, reason: null });
    }
    await keepRowsApart(
      step,
      rows.map((row) => [row.id]),
    );
    await closeQuestions(step, await questionsAbout(step.tx, [keptId]));

    // The indexes still list the others' names under the first id, where erasing those others would not find them.
    const contacts = Array.from((await loadContacts(step.tx, ids)).values(), ({ contact }) => contact);
    await step.index.drop((indexed) => indexed === keptId);
    await step.index.add(contacts.slice(0, 1));
    step.details.ids = ids;
    return contacts.map(censor(options));
  });
}
