import type { Database } from '@zdir/sql';
import { baseHeader } from '../contact.js';
import { query } from '../storage/sql/statements.js';

const MOST_COLUMNS = 4;
/** A column that fewer of the contacts fill is not worth its memory. */
const LEAST_SHARE = 0.05;
/** What zdir itself keeps in `extra`, and what is a field already. */
const NO_COLUMN = /^(other |unread |label of |UID$|PHOTO)| parameters$/;

const COLUMNS = `SELECT "name", count(*) AS "filled", count(DISTINCT "value") AS "kinds" FROM "extended_data"
  WHERE "owner_table" = 'person' GROUP BY "name"`;

/** The unknown columns that may be evidence: well filled, and with values that are neither all the same nor all different. */
export async function evidenceColumns(db: Database, contacts: number): Promise<string[]> {
  const columns = await query<{ name: string | null; filled: number; kinds: number }>(db, COLUMNS);
  return columns
    .filter(({ name }) => name && name === baseHeader(name) && !NO_COLUMN.test(name))
    .filter(({ filled, kinds }) => filled >= contacts * LEAST_SHARE && kinds > 1 && kinds < filled)
    .sort((a, b) => b.kinds - a.kinds || (String(a.name) < String(b.name) ? -1 : 1))
    .slice(0, MOST_COLUMNS)
    .map(({ name }) => name as string);
}
