import type { Source, SourceRow } from '../storage/source-rows.js';
import type { Step } from '../storage/step.js';
import type { Batch } from './batch.js';

const headersOf = (source: Source | undefined): string =>
  JSON.stringify(source?.layout?.columns.map(({ header }) => header));
const readingOf = (source: Source | undefined): string => JSON.stringify([source?.layout?.columns, source?.settings]);

/** Compares each earlier source with the batch's only once. */
function comparer(
  own: Source,
  describe: (source: Source | undefined) => string,
): (other: Source | undefined) => boolean {
  const answers = new Map<Source | undefined, boolean>();
  const wanted = describe(own);
  return (other) => {
    if (!answers.has(other)) answers.set(other, describe(other) === wanted);
    return answers.get(other) as boolean;
  };
}

export interface KnownRows {
  /** The places of the rows that an earlier import has stored. */
  readonly places: ReadonlySet<number>;
  /** Those of the stored rows that were read with other columns or settings than now, by place. */
  readonly readOtherwise: ReadonlyMap<number, readonly SourceRow[]>;
}

/** Finds the rows of a batch whose cells and headers an earlier import has stored. */
export async function findKnownRows(step: Step, batch: Batch): Promise<KnownRows> {
  const places = new Set<number>();
  const readOtherwise = new Map<number, SourceRow[]>();
  if (step.rowIndex.wasEmpty) return { places, readOtherwise };
  const candidates = Array.from(batch.prepared.rowHashes, (hash) =>
    step.rowIndex.find(hash).filter((id) => id < step.firstRowId),
  );
  const stored = new Map((await step.sourceRows.withIds(candidates.flat())).map((row) => [row.id, row]));
  const hasSameHeaders = comparer(batch.source, headersOf);
  const wasReadAlike = comparer(batch.source, readingOf);
  for (const [place, ids] of candidates.entries()) {
    for (const id of ids) {
      const row = stored.get(id);
      if (!row || row.text !== batch.typed(place) || !hasSameHeaders(row.source)) continue;
      places.add(place);
      if (!wasReadAlike(row.source)) readOtherwise.set(place, [...(readOtherwise.get(place) ?? []), row]);
    }
  }
  return { places, readOtherwise };
}
