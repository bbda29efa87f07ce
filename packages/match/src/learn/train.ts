import type { Pace } from '../pace.js';
import type { Column } from '../records/column.js';
import { NO_EVIDENCE } from '../records/levels.js';
import type { Candidates } from './candidates.js';
import { type Explanation, SAME, type Scorer } from './scorer.js';

const MOST_ROUNDS = 40;
/** Training ends when no count moves by more than this share. */
const SETTLED = 1e-3;
const MOST_PAIRS = 60_000;
/** The first guesses at levels and likenesses count as so many pairs, so that a list of a hundred records works too. */
const PRIOR_PAIRS = 200;
/** And those at the rates as so many records. */
const PRIOR_RECORDS = 30;

/** At most this share of the duplicates can look like a tied rival. Pairs beyond that are the rival, whatever its tie says. */
const MOST_LIKE_A_RIVAL = 0.25;

/** What one round expects the pairs to be. */
class Tally {
  readonly pairs: Float64Array;
  /** For each field and level, the duplicates. */
  readonly levels: Float64Array[];
  /** For each explanation and field: the pairs that have it, and those in which it is as between duplicates. */
  readonly seen: Float64Array[];
  readonly alike: Float64Array[];

  constructor(readonly scorer: Scorer) {
    const { explanations, same } = scorer;
    this.pairs = new Float64Array(explanations.length);
    this.levels = same.map((shares) => new Float64Array(shares.length));
    this.seen = explanations.map(() => new Float64Array(same.length));
    this.alike = explanations.map(() => new Float64Array(same.length));
  }

  /** Adds the pair that was scored last, which stands for `weight` pairs. */
  add(levels: Uint8Array, offset: number, weight: number): void {
    const { probabilities, ratios, explanations } = this.scorer;
    for (let number = 0; number < probabilities.length; number++) {
      const expected = weight * (probabilities[number] as number);
      const { likeness } = explanations[number] as Explanation;
      (this.pairs[number] as number) += expected;
      for (let field = 0; field < ratios.length; field++) {
        const level = levels[offset + field] as number;
        const share = likeness[field] as number;
        if (level === NO_EVIDENCE || share === 0) continue;
        if (number === SAME) ((this.levels[field] as Float64Array)[level] as number) += expected;
        const asDuplicates = share * (ratios[field] as number);
        ((this.seen[number] as Float64Array)[field] as number) += expected;
        ((this.alike[number] as Float64Array)[field] as number) +=
          (expected * asDuplicates) / (asDuplicates + 1 - share);
      }
    }
  }
}

function learnLevels({ levels, field }: Column, counts: Float64Array): Float64Array {
  const total = counts.reduce((sum, count) => sum + count, PRIOR_PAIRS);
  const shares = counts.map((count, level) => (count + PRIOR_PAIRS * (levels.same[level] as number)) / total);
  const differs = shares[levels.different] as number;
  const { maxDiffers = 1 } = field;
  if (differs <= maxDiffers) return shares;
  return shares.map((share, level) =>
    level === levels.different ? maxDiffers : (share * (1 - maxDiffers)) / (1 - differs),
  );
}

/** The expected duplicates that differ in a field more often than duplicates may. They are something else. */
function surplus({ levels, field: { maxDiffers } }: Column, counts: Float64Array): number {
  if (maxDiffers === undefined) return 0;
  const differing = counts[levels.different] as number;
  const others = counts.reduce((sum, count) => sum + count, -differing);
  return Math.max(0, differing - (others * maxDiffers) / (1 - maxDiffers));
}

/** Moves the scorer to what a round expects. Gives the largest change in a count, as a share. */
function learn(scorer: Scorer, tally: Tally, firstLikeness: readonly Float64Array[]): number {
  const { explanations, table, scope } = scorer;
  for (const [field, column] of table.columns.entries()) {
    scorer.same[field] = learnLevels(column, tally.levels[field] as Float64Array);
  }
  for (const [number, { likeness, tiedTo }] of explanations.entries()) {
    if (number === SAME) continue;
    for (const [field, first] of (firstLikeness[number] as Float64Array).entries()) {
      const other = tiedTo === undefined ? undefined : (firstLikeness[tiedTo] as Float64Array)[field];
      if (tiedTo === undefined) {
        const alike = (tally.alike[number]?.[field] as number) + PRIOR_PAIRS * first;
        likeness[field] = alike / ((tally.seen[number]?.[field] as number) + PRIOR_PAIRS);
      } else if (other === first) likeness[field] = explanations[tiedTo]?.likeness[field] as number;
    }
  }
  const surpluses = table.columns.map((column, field) => surplus(column, tally.levels[field] as Float64Array));
  (tally.pairs[SAME] as number) -= Math.max(...surpluses);
  const before = explanations.map(({ count }) => count);
  const trust = scope.records / (scope.records + PRIOR_RECORDS);
  scorer.setCounts(({ firstRate }, number) => ((tally.pairs[number] as number) + PRIOR_RECORDS * firstRate) * trust);
  for (const [number, explanation] of explanations.entries()) {
    const unexplained = (tally.pairs[number] as number) - MOST_LIKE_A_RIVAL * (tally.pairs[SAME] as number);
    if (explanation.tiedTo !== undefined) explanation.count = Math.max(explanation.count, unexplained);
  }
  return Math.max(...explanations.map(({ count }, number) => Math.abs(count / (before[number] as number) - 1)));
}

/** Learns from the pairs themselves, by expectation and maximisation, what duplicates and rivals look like in this list. */
export async function train(scorer: Scorer, candidates: Candidates, pace: Pace): Promise<void> {
  const width = scorer.table.columns.length;
  const stride = Math.ceil(candidates.first.length / MOST_PAIRS) || 1;
  const firstLikeness = scorer.explanations.map(({ likeness }) => likeness.slice());
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const tally = new Tally(scorer);
    for (let pair = 0; pair < candidates.first.length; pair += stride) {
      scorer.score(candidates, pair * width);
      tally.add(candidates.levels, pair * width, stride);
      if (pace.isDue()) await pace.rest();
    }
    if (learn(scorer, tally, firstLikeness) < SETTLED) return;
  }
}
