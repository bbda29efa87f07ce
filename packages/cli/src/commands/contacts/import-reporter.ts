import type { ColumnMapping, ImportOptions, ImportReport, Merge, Problem } from '@zdir/contacts';
import type { Context } from '@zdir/testdriver';
import { counted } from '../../output/record.js';
import { printable } from '../../output/table.js';
import { withFlags } from './flag-names.js';

/** More than these are listed only at a higher volume. */
const MERGES_SHOWN = 100;
const EXAMPLES_SHOWN = 3;
const REASONS_SHOWN = 20;
const USUAL_VOLUME = 10;
const FULL_VOLUME = 30;
const LONGEST_VALUE = 200;

function describeColumns(columns: readonly ColumnMapping[]): string {
  const extras = columns.filter(({ field }) => field === 'extra').map(({ column }) => column);
  const rows = [
    ...columns
      .filter(({ field }) => field !== 'extra')
      .map(({ column, field, guessed }) => [field, guessed ? `${column} (guessed from its values)` : column]),
    ...(extras.length > 0 ? [['extra', extras.join(', ')]] : []),
  ];
  const width = Math.max(...rows.map(([field = '']) => field.length));
  const place = [columns[0]?.file, columns[0]?.sheet].filter(Boolean).join(', ');
  return [
    `Columns${place && ` of ${printable(place)}`}:`,
    ...rows.map(([field = '', column = '']) => `  ${field.padEnd(width)} <- ${printable(column)}`),
  ].join('\n');
}

export function summarize(report: ImportReport, dry: boolean): string {
  const {
    rows,
    added,
    phones,
    emails,
    addresses,
    merged,
    unchanged,
    reread = 0,
    problemCount,
    doubtCount = 0,
  } = report;
  const stored = `${counted(added, 'contact')}, ${counted(phones, 'phone')}, ${counted(emails, 'e-mail')} and ${counted(addresses, 'address', 'addresses')}`;
  return [
    `Read ${counted(rows, 'row')}. ${dry ? 'Would store' : 'Stored'} ${stored}.`,
    merged > reread && `${counted(merged - reread, 'row')} merged.`,
    reread > 0 && `${counted(reread, 'row')} read anew.`,
    unchanged > 0 && `${counted(unchanged, 'row')} already there.`,
    problemCount > 0 && `${counted(problemCount, 'value')} kept as typed.`,
    doubtCount > 0 && `${counted(doubtCount, 'value')} in doubt.`,
  ]
    .filter(Boolean)
    .join(' ');
}

interface Kind {
  readonly isDoubt: boolean;
  readonly examples: Problem[];
  count: number;
}

/** Tells on stderr what an import does. Give it `callbacks`, and call `finish` when it has ended, well or not. */
export class ImportReporter {
  /** The columns of each table that was read. */
  readonly tables: (readonly ColumnMapping[])[] = [];
  readonly #context: Pick<Context, 'log' | 'volume'>;
  readonly #files: readonly string[];
  readonly #kinds = new Map<string, Kind>();
  #merges = 0;

  /** `files` are the command's arguments. */
  constructor(context: Pick<Context, 'log' | 'volume'>, files: readonly string[]) {
    this.#context = context;
    this.#files = files;
  }

  get callbacks(): ImportOptions {
    const { log } = this.#context;
    const title = this.#files.length === 1 ? (this.#files[0] as string) : counted(this.#files.length, 'file');
    return {
      onProgress: ({ done, total }) =>
        log.progress(total ? title : `${Math.round(done / 1e6)} MB read`, total && done / total),
      onColumns: (columns) => {
        this.tables.push(columns);
        log.info(describeColumns(columns));
      },
      onWarning: (message) => log.warn(printable(withFlags(message))),
      onProblem: (problem) => this.#count(problem, false),
      onDoubt: (doubt) => this.#count(doubt, true),
      onMerge: (merge) => this.#tellMerge(merge),
    };
  }

  /** Lists the problems by their reasons, the commonest first. */
  finish(): void {
    const { log, volume } = this.#context;
    const kinds = [...this.#kinds.values()].sort((a, b) => b.count - a.count);
    const shown = volume < FULL_VOLUME ? kinds.slice(0, REASONS_SHOWN) : kinds;
    for (const kind of shown) log.warn(this.#describe(kind).map(printable).join('\n  '));
    if (volume >= FULL_VOLUME) return;
    if (kinds.length > shown.length || kinds.some(({ count }) => count > EXAMPLES_SHOWN)) {
      log.info(`--volume ${FULL_VOLUME} lists every problem, and --problems FILE writes their rows to be mended.`);
    }
    if (this.#merges > MERGES_SHOWN)
      log.info(`${this.#merges - MERGES_SHOWN} more merges; --volume ${FULL_VOLUME} lists them all.`);
  }

  #placeOf({ file, sheet, line }: Problem | Merge): string {
    const isOnlyFile = this.#files.length === 1 && file === this.#files[0];
    const within = [isOnlyFile ? undefined : file, sheet].filter(Boolean).join(', ');
    return within ? `${within}, line ${line}` : `Line ${line}`;
  }

  #count(problem: Problem, isDoubt: boolean): void {
    // Reasons that differ only in what they quote or count are one kind.
    const key = problem.reason.replace(/"[^"]*"|\d+/g, '');
    const kind = this.#kinds.get(key) ?? { isDoubt, examples: [], count: 0 };
    this.#kinds.set(key, kind);
    kind.count++;
    if (kind.examples.length < EXAMPLES_SHOWN || this.#context.volume >= FULL_VOLUME) kind.examples.push(problem);
  }

  #describe({ isDoubt, examples, count }: Kind): string[] {
    const first = examples[0] as Problem;
    const reason = withFlags(first.reason);
    const placeOf = (problem: Problem): string => `${this.#placeOf(problem)}, ${problem.column}`;
    const quote = ({ value }: Problem): string => JSON.stringify(value.slice(0, LONGEST_VALUE));
    if (count === 1) {
      const outcome = isDoubt ? `read ${quote(first)} with a doubt` : `kept ${quote(first)} as typed`;
      return [`${placeOf(first)}: ${outcome}: ${reason}`];
    }
    const ownReason = (problem: Problem): string =>
      problem.reason === first.reason ? '' : ` (${withFlags(problem.reason)})`;
    return [
      `${count} values ${isDoubt ? 'in doubt' : 'kept as typed'}: ${reason}`,
      ...examples.map((problem) => `${placeOf(problem)}: ${quote(problem)}${ownReason(problem)}`),
      ...(count > examples.length ? [`and ${count - examples.length} more`] : []),
    ];
  }

  #tellMerge(merge: Merge): void {
    const reason = merge.reason.replace('every value', 'values');
    const volume = ++this.#merges > MERGES_SHOWN ? FULL_VOLUME : USUAL_VOLUME;
    if (volume > this.#context.volume) return;
    this.#context.log.at(
      volume,
      printable(`${this.#placeOf(merge)}: merged ${merge.name} with a contact of the same ${reason}`),
    );
  }
}
