import { ZError } from '@zdir/core';
import type { Database } from '@zdir/sql';
import { readEntry } from '../build/read-entry.js';
import type { Row } from '../build/row.js';
import { draftOf, type StoredContact } from '../contact.js';
import type { Problem } from '../import-report.js';
import { mergeContacts } from '../match/merge-contacts.js';
import { applyEdit } from '../match/rebase.js';
import { checkPage } from '../storage/find-contacts.js';
import { requireContact } from '../storage/require-contacts.js';
import { runStep } from '../storage/run-step.js';
import { hasHistory, readVersions } from '../storage/schema.js';
import { readSourceRow, type SourceRow } from '../storage/source-rows.js';
import { execute, type Page, query, queryPage } from '../storage/sql/statements.js';
import { saveContacts } from '../storage/write-contacts.js';
import { showOne } from './change.js';
import type { EditOptions } from './edit.js';

/** A value that an import kept as typed, and that nobody has mended yet. */
export interface StoredProblem extends Problem {
  readonly id: number;
  /** The id of the contact that has it. */
  readonly contact: number;
}

export interface ProblemOptions extends Page {
  /** Only those with this reason. */
  readonly reason?: string | undefined;
}

interface ProblemRow {
  readonly id: number;
  readonly row_id: number;
  readonly header: string;
  readonly value: string;
  readonly reason: string;
  readonly person_id: number;
  readonly line: number;
  readonly file: string | null;
  readonly sheet: string | null;
}

const OPEN_PROBLEMS = `SELECT p."id", p."row_id", p."header", p."value", p."reason", r."person_id", r."line", s."file", s."sheet"
  FROM "contact_problem" p JOIN "contact_row" r ON r."id" = p."row_id" JOIN "contact_source" s ON s."id" = r."source_id"
  WHERE p."closed_by" IS NULL`;

export async function listProblems(db: Database, { reason, ...page }: ProblemOptions = {}): Promise<StoredProblem[]> {
  checkPage(page);
  if (!hasHistory(await readVersions(db))) return [];
  const sql = `${OPEN_PROBLEMS}${reason === undefined ? '' : ' AND p."reason" = ?'} ORDER BY p."id"`;
  const rows = await queryPage<ProblemRow>(db, [sql, reason === undefined ? [] : [reason]], page);
  return rows.map(({ id, person_id: contact, file, sheet, line, header: column, value, reason }) => ({
    id,
    contact,
    file: file ?? undefined,
    sheet: sheet ?? undefined,
    line,
    column,
    value,
    reason,
  }));
}

/** Reads a row as if a value had been typed otherwise. */
function readMended(row: SourceRow, { header, value }: ProblemRow, text: string, options: EditOptions): Row {
  const before = readSourceRow(row);
  const underHeader = before.cells.flatMap((_, index) => (before.header(index) === header ? index : []));
  const index = underHeader.find((at) => before.text(at).includes(value)) ?? underHeader[0] ?? 0;
  const cell = before.text(index);
  const cells = before.cells.with(index, cell.includes(value) ? cell.replace(value, () => text) : text);
  const {
    country = before.settings.country,
    locale = before.settings.locale,
    dateOrder = before.settings.dateOrder,
  } = options;
  return readEntry(
    { line: row.line, layout: before.layout, cells },
    { ...before.settings, country, locale, dateOrder },
  );
}

export function mendProblem(
  db: Database,
  { id, value: text }: { readonly id: number; readonly value: string },
  options: EditOptions = {},
): Promise<StoredContact> {
  return runStep(db, { ...options, kind: 'edit' }, async (step) => {
    const [problem] = await query<ProblemRow>(step.tx, `${OPEN_PROBLEMS} AND p."id" = ?`, [id]);
    if (!problem)
      throw new ZError('NOT_FOUND', `Cannot mend problem ${id}: it has been mended, or its contact has gone`);
    const [row] = (await step.sourceRows.withIds([problem.row_id])) as [SourceRow];
    const before = await requireContact(step.tx, problem.person_id);
    const untouched = readMended(row, problem, problem.value, {});
    const emptied = readMended(row, problem, '', {});
    const mended = readMended(row, problem, text.trim(), options);
    const others = new Set(emptied.problems.map(({ value }) => value));
    const remaining = mended.problems.find(({ column, value }) => column === problem.header && !others.has(value));
    if (remaining)
      throw new ZError('INVALID_VALUE', `Cannot read ${ZError.quote(remaining.value)}: ${remaining.reason}`);

    const withoutValue = applyEdit(before.contact, { from: untouched.contact, to: emptied.contact });
    const gained = applyEdit(draftOf(), { from: emptied.contact, to: mended.contact });
    await saveContacts(step, [{ before, contact: mergeContacts(withoutValue, gained) }]);
    await execute(step.tx, 'UPDATE "contact_problem" SET "closed_by" = ? WHERE "id" = ?', [step.id, id]);
    Object.assign(step.details, { ids: [before.contact.id], fields: [problem.header] });
    return showOne(step, before.contact.id, options);
  });
}
