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

/** A veto is a slip if at least this share of the likely duplicates have it, */
const LEAST_SHARE = 0.004;
/** and they are many and fairly sure on average, or a few and very sure. */
const ENOUGH = [
  { pairs: 10, probability: 0.9 },
  { pairs: 3, probability: 0.995 },
];

/** The vetoes that this list shows to be mostly slips of the pen. In a list of families, none is. */
export function findSlips(scorer: Scorer, candidates: Candidates): Veto[] {
  const { columns } = scorer.table;
  const tallies = columns.map(({ levels }) => levels.names.map(() => ({ pairs: 0, expected: 0 })));
  let likely = 0;
  for (let offset = 0; offset < candidates.levels.length; offset += columns.length) {
    const probability = scorer.score(candidates, offset);
    if (probability < 0.5) continue;
    likely++;
    for (const [field, byLevel] of tallies.entries()) {
      const tally = byLevel[candidates.levels[offset + field] as number];
      if (!tally) continue;
      tally.pairs++;
      tally.expected += probability;
    }
  }
  return columns.flatMap(({ name, levels, isVeto }, field) =>
    levels.names.flatMap((level, number) => {
      const { pairs = 0, expected = 0 } = tallies[field]?.[number] ?? {};
      const isEnough = ENOUGH.some((least) => pairs >= least.pairs && expected >= least.probability * pairs);
      return isVeto[number] && isEnough && pairs >= LEAST_SHARE * likely ? { field: name, level } : [];
    }),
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
