import type { Database } from '@zdir/sql';
import { MERGED_CONTACTS } from '../storage/list-contacts.js';
import { hasHistory, readVersions } from '../storage/schema.js';
import { query, queryNumbers } from '../storage/sql/statements.js';

export interface ContactCounts {
  readonly contacts: number;
  /** The contacts that are made of several rows. */
  readonly merged: number;
  /** The pairs that `dedupe` has left for a person to decide. */
  readonly questions: number;
  /** The values kept as typed, by reason, the commonest first. */
  readonly problems: readonly { readonly reason: string; readonly count: number }[];
}

export async function countQuestions(db: Database): Promise<number> {
  return (await queryNumbers(db, 'SELECT count(*) FROM "contact_question" WHERE "closed_by" IS NULL'))[0] ?? 0;
}

export async function countContacts(db: Database): Promise<ContactCounts> {
  const versions = await readVersions(db);
  const [contacts = 0] = versions.people > 0 ? await queryNumbers(db, 'SELECT count(*) FROM "person"') : [];
  if (!hasHistory(versions)) return { contacts, merged: 0, questions: 0, problems: [] };
  const [merged = 0] = await queryNumbers(db, `SELECT count(*) FROM (${MERGED_CONTACTS}) m`);
  const reasons = await query<{ reason: string; n: number }>(
    db,
    'SELECT "reason", count(*) AS "n" FROM "contact_problem" WHERE "closed_by" IS NULL GROUP BY "reason" ORDER BY 2 DESC, 1',
  );
  const problems = reasons.map(({ reason, n }) => ({ reason, count: Number(n) }));
  return { contacts, merged, questions: await countQuestions(db), problems };
}
