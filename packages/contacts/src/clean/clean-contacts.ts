import { extname } from 'node:path';
import { ZError } from '@zdir/core';
import { fileExists, writeFile } from '@zdir/fs';
import type { Database } from '@zdir/sql';
import { type DedupeReport, dedupeContacts } from '../dedupe/dedupe.js';
import { importContacts } from '../import/import-contacts.js';
import type { ImportOptions, ImportReport, ProblemRow } from '../import-report.js';
import type { ContactSource } from '../read/source-chunks.js';
import type { ListOptions } from '../storage/censor.js';
import { openScratch } from '../storage/scratch.js';
import { BYTE_ORDER_MARK, csvLine } from '../write/csv.js';
import { exportContacts } from '../write/export-contacts.js';
import type { ExportLayout } from '../write/export-options.js';
import { exportWorkbook } from '../write/export-table.js';
import { problemTable } from '../write/problem-table.js';
import type { Table } from '../write/table.js';
import { questionTable } from './question-table.js';

export interface CleanOptions extends Omit<ImportOptions, 'onProgress'>, ListOptions {
  /** The default is what the output's extension says, else csv. */
  readonly format?: 'csv' | 'xlsx' | 'vcard' | 'jsonl' | undefined;
  readonly layout?: ExportLayout | undefined;
  /** Also merge every pair from this probability that has no veto. */
  readonly accept?: number | undefined;
  /** Replace the output, and the files beside it, if they exist. */
  readonly overwrite?: boolean | undefined;
  /** Each stage counts by itself. */
  readonly onProgress?:
    | ((progress: { stage: 'import' | 'dedupe'; done: number; total: number | undefined }) => void)
    | undefined;
}

export interface CleanReport {
  readonly imported: ImportReport;
  readonly deduped: DedupeReport;
  /** The output, then any files beside it. */
  readonly files: readonly string[];
}

const FORMATS: Readonly<Record<string, CleanOptions['format']>> = {
  '.xlsx': 'xlsx',
  '.vcf': 'vcard',
  '.vcard': 'vcard',
  '.jsonl': 'jsonl',
  '.ndjson': 'jsonl',
};

async function* csvOf({ headers, batches }: Table): AsyncGenerator<string> {
  yield BYTE_ORDER_MARK + csvLine(headers);
  for await (const rows of batches) yield rows.map((row) => csvLine(row)).join('');
}

type Content = AsyncIterable<string | Uint8Array>;

/** What to write, by path. The lists of a workbook are further sheets, and those of any other format are files beside it. */
async function planFiles(
  db: Database,
  output: string,
  options: CleanOptions & { problems: Table },
): Promise<Map<string, Content>> {
  const {
    format = FORMATS[extname(output).toLowerCase()] ?? 'csv',
    layout,
    withSocialSecurityNumbers,
    onWarning,
    signal,
  } = options;
  const writing = { layout, withSocialSecurityNumbers, onWarning, signal };
  const lists = [
    { name: 'Possible duplicates', ending: 'duplicates', ...(await questionTable(db)) },
    { name: 'Problems', ending: 'problems', ...options.problems },
  ];
  if (format === 'xlsx') {
    const sheets = lists.filter(({ rowCount }) => rowCount > 0);
    return new Map([[output, exportWorkbook(db, writing, sheets)]]);
  }
  const files = new Map<string, Content>([[output, exportContacts(db, { ...writing, format })]]);
  for (const list of lists) {
    const path = `${output.slice(0, output.length - extname(output).length)}.${list.ending}.csv`;
    // An earlier run's list must not be taken for this one's.
    if (list.rowCount > 0 || (options.overwrite && (await fileExists(path)))) files.set(path, csvOf(list));
  }
  return files;
}

async function refuseExisting(paths: Iterable<string>): Promise<void> {
  for (const path of paths) {
    if (!(await fileExists(path))) continue;
    const reason = 'it already exists; choose another name, or replace it with the option overwrite';
    throw new ZError('ALREADY_EXISTS', `Cannot write ${ZError.quote(path)}: ${reason}`);
  }
}

export async function cleanContacts(
  source: ContactSource | readonly ContactSource[],
  output: string,
  options: CleanOptions = {},
): Promise<CleanReport> {
  const { format, layout, accept, overwrite, withSocialSecurityNumbers, dry, onProgress, ...reading } = options;
  const { signal } = options;
  if (!overwrite) await refuseExisting([output]);
  const { db, remove } = await openScratch();
  try {
    const rows: ProblemRow[] = [];
    const imported = await importContacts(db, source, {
      ...reading,
      onProgress: (progress) => onProgress?.({ stage: 'import', ...progress }),
      onProblemRow(row) {
        rows.push(row);
        options.onProblemRow?.(row);
      },
    });
    const deduped = await dedupeContacts(db, {
      accept,
      signal,
      onProgress: (progress) => onProgress?.({ stage: 'dedupe', ...progress }),
    });
    const files = await planFiles(db, output, { ...options, problems: problemTable(rows) });
    if (!overwrite) await refuseExisting(files.keys());
    if (!dry) for (const [path, content] of files) await writeFile(path, content, { overwrite, signal });
    return { imported, deduped, files: [...files.keys()] };
  } finally {
    await remove();
  }
}
