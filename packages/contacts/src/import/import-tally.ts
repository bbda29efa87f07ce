import { displayName } from '../contact.js';
import type { ColumnMapping, ImportOptions, ImportReport, Merge, Problem, ProblemRow } from '../import-report.js';
import type { Outcome, Slot } from '../match/match-batch.js';
import { originKey } from '../read/own-columns.js';
import type { Notice } from '../read/read-file.js';
import type { List } from '../storage/contact-rows.js';
import { problemCells } from '../write/problem-cells.js';
import type { Batch } from './batch.js';

const LISTED = 1000;
const COUNTED_LISTS = ['phones', 'emails', 'addresses'] as const;

function problemRowsOf(batch: Batch): ProblemRow[] {
  const { file, sheet, layout } = batch.source;
  const places = new Set([...batch.prepared.problems, ...batch.prepared.doubts].map(({ place }) => place));
  return [...places]
    .sort((a, b) => a - b)
    .map((place) => ({
      file,
      line: batch.line(place),
      sheet,
      key: originKey(batch.prepared.rowHashes[place] as number),
      ...problemCells(batch.row(place), layout !== undefined),
    }));
}

/** Counts what an import does, and tells the caller as it goes. */
export class ImportTally {
  #format: ImportReport['format'] = 'csv';
  readonly #options: ImportOptions;
  /** The contacts from this id on are the import's own. */
  readonly #firstId: number;
  readonly #counts = { rows: 0, added: 0, merged: 0, unchanged: 0, reread: 0, problemCount: 0, doubtCount: 0 };
  readonly #gained = { phones: 0, emails: 0, addresses: 0 };
  readonly #lists = {
    columns: [] as ColumnMapping[],
    warnings: [] as string[],
    problems: [] as Problem[],
    merges: [] as Merge[],
    doubts: [] as Problem[],
  };
  /** The file that is being read, if there are several. */
  #file: string | undefined;
  #suggestedCountry: string | undefined;
  readonly #countriesTold = new Set<string | undefined>();

  constructor(options: ImportOptions, firstId: number) {
    this.#options = options;
    this.#firstId = firstId;
  }

  startFile(name: string | undefined): void {
    this.#file = name;
  }

  hear(notice: Notice): void {
    if (notice.kind === 'format') this.#format = notice.format;
    else if (notice.kind === 'warning') this.#warn(notice.message);
    else if (notice.kind === 'country') {
      // A folder may have a file for each of a thousand cards.
      if (!this.#countriesTold.has(notice.suggested)) this.#warn(notice.message);
      this.#countriesTold.add(notice.suggested);
      this.#suggestedCountry ??= notice.suggested;
    } else {
      const columns = notice.columns.map((column) => (this.#file ? { file: this.#file, ...column } : column));
      this.#lists.columns.push(...columns);
      this.#options.onColumns?.(columns);
    }
  }

  /** Rows that an earlier import has stored, of which some are now read otherwise. */
  countKnown(rows: number, reread: number): void {
    this.#counts.rows += rows;
    this.#counts.unchanged += rows - reread;
    this.#counts.merged += reread;
    this.#counts.reread += reread;
  }

  /** The other rows of a batch. Those with no outcome are new contacts. */
  countNew(batch: Batch, rows: number, outcomes: ReadonlyMap<number, Outcome>): void {
    const { file, sheet } = batch.source;
    this.#counts.rows += rows;
    this.#counts.added += rows - outcomes.size;
    this.#counts.problemCount += batch.prepared.problems.length;
    for (const { place, ...problem } of batch.prepared.problems) {
      this.#tell(this.#lists.problems, { file, line: batch.line(place), sheet, ...problem }, this.#options.onProblem);
    }
    this.#counts.doubtCount += batch.prepared.doubts.length;
    for (const { place, ...doubt } of batch.prepared.doubts) {
      this.#tell(this.#lists.doubts, { file, line: batch.line(place), sheet, ...doubt }, this.#options.onDoubt);
    }
    if (this.#options.onProblemRow) for (const row of problemRowsOf(batch)) this.#options.onProblemRow(row);
    for (const [place, outcome] of outcomes) this.#countOutcome(batch, place, outcome);
  }

  countStored(list: List, count: number): void {
    if (list !== 'extra' && list !== 'details') this.#gained[list] += count;
  }

  /** What the contacts that rows were matched against have gained. */
  countSlots(slots: readonly Slot[]): void {
    for (const { id, contact, stored, absorbed } of slots) {
      for (const list of COUNTED_LISTS) {
        this.#gained[list] += (absorbed ? 0 : contact[list].length) - (stored?.contact[list].length ?? 0);
      }
      if (!absorbed || id < this.#firstId) continue;
      // Its row counted as a new contact until a later one showed whose it is.
      this.#counts.added--;
      this.#counts.merged++;
    }
  }

  report(): ImportReport {
    const gained = { ...this.#gained };
    for (const list of COUNTED_LISTS) gained[list] = Math.max(0, gained[list]);
    return {
      format: this.#format,
      ...this.#counts,
      ...gained,
      ...this.#lists,
      suggestedCountry: this.#suggestedCountry,
    };
  }

  #countOutcome(batch: Batch, place: number, { slot, reason, changed, wasStored, sharesNumberWith }: Outcome): void {
    const line = batch.line(place);
    if (wasStored) {
      this.#counts.rows--;
      this.countKnown(1, Number(changed));
    } else if (reason === undefined) this.#counts.added++;
    else if (!changed && slot.id < this.#firstId) this.#counts.unchanged++;
    else {
      const { file, sheet } = batch.source;
      const name = displayName(batch.contact(place));
      this.#counts.merged++;
      this.#tell(this.#lists.merges, { file, line, sheet, name, reason }, this.#options.onMerge);
    }
    if (!sharesNumberWith) return;
    this.#warn(
      `Line ${line} has the social security number of contact ${sharesNumberWith.id}, but seems to be somebody else. They stay apart.`,
    );
  }

  #warn(message: string): void {
    this.#tell(this.#lists.warnings, this.#file ? `${this.#file}: ${message}` : message, this.#options.onWarning);
  }

  #tell<T>(list: T[], item: T, listener: ((item: T) => void) | undefined): void {
    if (list.length < LISTED) list.push(item);
    listener?.(item);
  }
}
