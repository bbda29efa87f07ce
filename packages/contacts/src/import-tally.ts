import { formatName } from '@zdir/people';
import type { Row } from './build/row.js';
import type { Layout } from './columns/layout.js';
import type { ColumnMapping, ImportOptions, ImportReport, Merge, Problem } from './import-report.js';
import type { Entry } from './read/entry.js';

const LISTED = 1000;

/** Counts what an import does, and tells the caller as it goes. */
export class ImportTally {
  format: ImportReport['format'] = 'csv';
  readonly #options: ImportOptions;
  readonly #counts = { rows: 0, added: 0, merged: 0, unchanged: 0, problemCount: 0 };
  readonly #lists = {
    columns: [] as ColumnMapping[],
    warnings: [] as string[],
    problems: [] as Problem[],
    merges: [] as Merge[],
  };

  constructor(options: ImportOptions) {
    this.#options = options;
  }

  warn = (message: string): void => this.#tell(this.#lists.warnings, message, this.#options.onWarning);

  onLayout = (layout: Layout, sheet: string | undefined): void => {
    const columns = layout.columns.map(({ header, field }) => ({ sheet, column: header, field }));
    this.#lists.columns.push(...columns);
    this.#options.onColumns?.(columns);
  };

  /** `reason` is why the row is a contact that was known, and `isNews` whether that is worth telling. */
  count(
    { line, sheet }: Entry,
    { contact, problems }: Row,
    { reason, isNews }: { reason: string | undefined; isNews: boolean },
  ): void {
    this.#counts.rows++;
    this.#counts[reason === undefined ? 'added' : isNews ? 'merged' : 'unchanged']++;
    this.#counts.problemCount += problems.length;
    for (const problem of problems)
      this.#tell(this.#lists.problems, { line, sheet, ...problem }, this.#options.onProblem);
    if (reason === undefined || !isNews) return;
    const name = formatName(contact.name) || (contact.organization ?? '');
    this.#tell(this.#lists.merges, { line, sheet, name, reason }, this.#options.onMerge);
  }

  report(gained: Pick<ImportReport, 'phones' | 'emails' | 'addresses'>): ImportReport {
    return { format: this.format, ...this.#counts, ...gained, ...this.#lists };
  }

  #tell<T>(list: T[], item: T, listener: ((item: T) => void) | undefined): void {
    if (list.length < LISTED) list.push(item);
    listener?.(item);
  }
}
