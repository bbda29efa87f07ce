import type { Pace } from '../pace.js';
import type { Comparer } from '../records/comparer.js';
import { mix } from '../records/hash.js';
import { NO_EVIDENCE } from '../records/levels.js';
import type { Scorer } from './scorer.js';

const SAMPLE_PAIRS = 60_000;
/** The first guesses count as so many pairs. */
const PRIOR_PAIRS = 1000;

/** Measures how often unrelated records are at each level, on a fixed sample of all pairs. */
export async function measureChance(scorer: Scorer, comparer: Comparer, pace: Pace): Promise<void> {
  const { columns, order, size } = scorer.table;
  const counts = columns.map(({ levels }) => Float64Array.from(levels.chance, (share) => share * PRIOR_PAIRS));
  const samples = Math.min(SAMPLE_PAIRS, (size * (size - 1)) / 2);
  for (let sample = 0; sample < samples; sample++) {
    const first = mix(2 * sample + 1) % size;
    const second = (first + 1 + (mix(2 * sample + 2) % (size - 1))) % size;
    scorer.score(comparer.compare(order[first] as number, order[second] as number));
    // A pair that is surely related is no sample of chance.
    const weight = 1 - scorer.related();
    for (const [field, level] of comparer.levels.entries()) {
      if (level !== NO_EVIDENCE) ((counts[field] as Float64Array)[level] as number) += weight;
    }
    if (pace.isDue()) await pace.rest();
  }
  for (const [field, byLevel] of counts.entries()) {
    const total = byLevel.reduce((sum, count) => sum + count, 0);
    scorer.chance[field] = byLevel.map((count) => count / total);
  }
}
