import type { Candidates } from '../learn/candidates.js';
import type { Scorer } from '../learn/scorer.js';
import type { Model } from '../model.js';
import { Comparer } from '../records/comparer.js';
import { Table } from '../records/table.js';

/** A field, and a level of it that keeps two records apart. */
export interface Veto {
  readonly field: string;
  readonly level: string;
}

/**
 * A veto is a slip if the list has so many likely duplicates, so large a share of them and so many unconnected pairs have
 * that veto, and those are so sure on average.
 */
const SLIP = { likely: 50, share: 0.004, pairs: 4, probability: 0.9 };

/** The likely duplicates that are at one level. */
class SlipTally {
  #pairs = 0;
  #expected = 0;
  /** Ten rows of one twin and one of the other make ten pairs, but are one case. */
  readonly #records = new Set<number>();

  add(a: number, b: number, probability: number): void {
    this.#pairs++;
    this.#expected += probability;
    if (!this.#records.has(a) && !this.#records.has(b)) this.#records.add(a).add(b);
  }

  isSlipAmong(likely: number): boolean {
    const isOften = likely >= SLIP.likely && this.#pairs >= SLIP.share * likely && this.#records.size >= 2 * SLIP.pairs;
    return isOften && this.#expected >= SLIP.probability * this.#pairs;
  }
}

/** The vetoes that may be slips of the pen, and that this list shows to be mostly that. In a list of families, none is. */
export function findSlips(scorer: Scorer, candidates: Candidates): Veto[] {
  const { columns } = scorer.table;
  const tallies = columns.map(({ levels, field }) =>
    levels.flags(field.maySlip).map((may) => (may ? new SlipTally() : undefined)),
  );
  let likely = 0;
  for (const [pair, first] of candidates.first.entries()) {
    const offset = pair * columns.length;
    const probability = scorer.score(candidates, offset);
    if (probability < 0.5) continue;
    likely++;
    for (const [field, byLevel] of tallies.entries()) {
      byLevel[candidates.levels[offset + field] as number]?.add(first, candidates.second[pair] as number, probability);
    }
  }
  return columns.flatMap(({ name, levels }, field) =>
    levels.names.flatMap((level, number) =>
      tallies[field]?.[number]?.isSlipAmong(likely) ? { field: name, level } : [],
    ),
  );
}

/**
 * Gives the function that tells the vetoes between any two of some records, by their places. It needs no training, so it
 * can check the answer to a question long after that was asked.
 *
 * ```ts
 * import { checkVetoes } from '@zdir/match';
 *
 * const model = { fields: { year: { value: (year: string) => year, vetoes: ['different'] } }, keys: () => [] };
 * checkVetoes(['1990', '2004'], model)(0, 1); // => [{ field: 'year', level: 'different' }]
 * ```
 *
 * @throws `INVALID_ARGUMENT` for a model that names a field or level that it lacks.
 */
export function checkVetoes<T>(records: Iterable<T>, model: Model<T>): (a: number, b: number) => Veto[] {
  const table = new Table({ ...model, keys: () => [] });
  for (const record of records) table.add(record);
  table.close();
  const comparer = new Comparer(table);
  return (a, b) => {
    const found = comparer.compare(table.checkPlace(a), table.checkPlace(b)).levels;
    return table.columns.flatMap(({ name, levels, isVeto }, field) => {
      const level = found[field] as number;
      return isVeto[level] ? { field: name, level: levels.names[level] as string } : [];
    });
  };
}
