import type { Database } from '@zdir/sql';
import { type Contact, displayName } from '../contact.js';
import { listDuplicates } from '../dedupe/questions.js';
import { percent } from '../dedupe/reasons.js';
import { type Loaded, loadContacts } from '../storage/load-contacts.js';
import { SourceRows } from '../storage/source-rows.js';
import { groupBy, inPieces } from '../storage/sql/statements.js';
import { type Table, tableOf } from '../write/table.js';

const QUESTIONS_AT_ONCE = 500;
const HEADERS = [
  'Likely',
  'One',
  'Other',
  'Reasons',
  'Details of one',
  'Details of other',
  'Rows of one',
  'Rows of other',
];

const detailsOf = ({ birthDate, phones, emails, addresses }: Contact): string =>
  [birthDate && `born ${birthDate}`, ...phones, ...emails, ...addresses].filter(Boolean).join('; ');

/** The open questions, for somebody who has the files and no database. */
export async function questionTable(db: Database): Promise<Table> {
  const sourceRows = new SourceRows(db);
  const rows: string[][] = [];
  for (const questions of inPieces(await listDuplicates(db), QUESTIONS_AT_ONCE)) {
    const ids = questions.flatMap(({ a, b }) => [a, b]);
    const contacts = await loadContacts(db, ids);
    const origins = groupBy(await sourceRows.ofContacts(ids), (row) => row.personId);
    const placesOf = (id: number): string =>
      (origins.get(id) ?? [])
        .map(({ source, line }) => [source?.file, source?.sheet, `line ${line}`].filter(Boolean).join(', '))
        .join('; ');
    for (const { a, b, probability, reasons } of questions) {
      const pair = [a, b].map((id) => (contacts.get(id) as Loaded).contact);
      rows.push([
        percent(probability),
        ...pair.map(displayName),
        reasons.join('; '),
        ...pair.map(detailsOf),
        placesOf(a),
        placesOf(b),
      ]);
    }
  }
  return tableOf(HEADERS, rows);
}
