import type { Database, Row } from '@zdir/sql';
import { checkCount } from '../storage/find-contacts.js';
import type { StepKind } from '../storage/run-step.js';
import { hasHistory, readVersions } from '../storage/schema.js';
import { queryPage } from '../storage/sql/statements.js';

/** Something that was done to the contacts. It names them by id alone, so that a removed one leaves no trace here. */
export interface HistoryStep {
  readonly id: number;
  readonly kind: StepKind;
  /** In ISO 8601, UTC. */
  readonly time: string;
  /** In words, such as `Imported fair.csv: 7 rows, 6 new contacts`. */
  readonly summary: string;
  /** Whether `undo` can take it back, once it has taken back the later ones. */
  readonly undoable: boolean;
  /** The contacts of a merge, split, edit, removal or decision. */
  readonly ids?: readonly number[];
  /** The files of an import. */
  readonly files?: readonly string[];
  /** The options that an import or a dedupe was given. */
  readonly options?: Readonly<Record<string, unknown>>;
}

interface Details extends Pick<HistoryStep, 'ids' | 'files' | 'options'> {
  readonly rows?: number;
  readonly added?: number;
  readonly merged?: number;
  readonly questions?: number;
  readonly fields?: readonly string[];
}

/** More ids or files than this are only counted. */
const MOST_LISTED = 5;

const counted = (count = 0, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
const listed = (items: readonly unknown[] = [], noun: string): string =>
  items.length > MOST_LISTED ? counted(items.length, noun) : items.join(', ');

const SUMMARIES: Readonly<Record<StepKind, (details: Details) => string>> = {
  import: ({ files, rows, added }) =>
    `Imported ${listed(files, 'file') || 'a file'}: ${counted(rows, 'row')}, ${counted(added, 'new contact')}`,
  dedupe: ({ merged, questions }) =>
    `Merged ${counted(merged, 'duplicate')}, and left ${counted(questions, 'question')}`,
  merge: ({ ids }) => `Merged ${listed(ids, 'contact')}`,
  split: ({ ids = [] }) => `Split ${ids[0]} into ${listed(ids, 'contact')}`,
  'keep-apart': ({ ids }) => `Kept apart ${listed(ids, 'contact')}`,
  edit: ({ ids, fields = [] }) => `Edited ${listed(ids, 'contact')}: ${fields.join(', ') || 'nothing'}`,
  remove: ({ ids }) => `Removed ${listed(ids, 'contact')} for good`,
  upgrade: () => 'Took over the contacts that were stored before',
};

export function toHistoryStep(row: Row): HistoryStep {
  const details: Details = JSON.parse((row.details as string | null) ?? '{}');
  const kind = row.kind as StepKind;
  const { ids, files, options } = details;
  const summary = SUMMARIES[kind](details);
  return {
    id: row.id as number,
    kind,
    time: row.taken_at as string,
    summary,
    undoable: row.state === 'done',
    ids,
    files,
    options,
  };
}

export const STEPS_TAKEN = `SELECT * FROM "contact_step" WHERE "state" <> 'undone' ORDER BY "id" DESC`;

export async function listHistory(
  db: Database,
  { limit }: { readonly limit?: number | undefined } = {},
): Promise<HistoryStep[]> {
  checkCount('limit', limit);
  if (!hasHistory(await readVersions(db))) return [];
  return (await queryPage(db, [STEPS_TAKEN], { limit })).map(toHistoryStep);
}
