import { displayName } from '../contact.js';
import type { ColumnMapping, ImportOptions, ImportReport, Merge, Problem } from '../import-report.js';
import type { Outcome, Slot } from '../match/match-batch.js';
import type { Notice } from '../read/read-file.js';
import type { List } from '../storage/contact-rows.js';
import type { Batch } from './batch.js';

const LISTED = 1000;
const COUNTED_LISTS = ['phones', 'emails', 'addresses'] as const;

/** Counts what an import does, and tells the caller as it goes. */
export class ImportTally {
  #format: ImportReport['format'] = 'csv';
  readonly #options: ImportOptions;
  /** The contacts from this id on are the import's own. */
  readonly #firstId: number;
  readonly #counts = { rows: 0, added: 0, merged: 0, unchanged: 0, reread: 0, problemCount: 0 };
  readonly #gained = { phones: 0, emails: 0, addresses: 0 };
  readonly #lists = {
    columns: [] as ColumnMapping[],
    warnings: [] as string[],
    problems: [] as Problem[],
    merges: [] as Merge[],
  };

  constructor(options: ImportOptions, firstId: number) {
    this.#options = options;
    this.#firstId = firstId;
  }

  hear(notice: Notice): void {
    if (notice.kind === 'format') this.#format = notice.format;
    else if (notice.kind === 'warning') this.#warn(notice.message);
    else {
      this.#lists.columns.push(...notice.columns);
      this.#options.onColumns?.(notice.columns);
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
    return { format: this.#format, ...this.#counts, ...gained, ...this.#lists };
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
      const name = displayName(batch.row(place).contact);
      this.#counts.merged++;
      this.#tell(this.#lists.merges, { file, line, sheet, name, reason }, this.#options.onMerge);
    }
    if (!sharesNumberWith) return;
    this.#warn(
      `Line ${line} has the social security number of contact ${sharesNumberWith.id}, but seems to be somebody else. They stay apart.`,
    );
  }

  #warn(message: string): void {
    this.#tell(this.#lists.warnings, message, this.#options.onWarning);
  }

  #tell<T>(list: T[], item: T, listener: ((item: T) => void) | undefined): void {
    if (list.length < LISTED) list.push(item);
    listener?.(item);
  }
}
