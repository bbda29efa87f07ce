import { SAME, type Scorer } from '../learn/scorer.js';
import type { Comparer } from '../records/comparer.js';
import { NO_EVIDENCE } from '../records/levels.js';

/** What one field says of a pair. */
export interface Evidence {
  readonly field: string;
  readonly level: string;
  /** In bits: each one doubles the odds of a duplicate against chance. Below 0 it speaks against. */
  readonly weight: number;
  /** The two values that were compared. */
  readonly values: readonly [string, string];
  /** How many records have the first of them. */
  readonly count: number;
}

export interface PairExplanation {
  readonly probability: number;
  /** The weightiest first. A field with a value missing is left out. */
  readonly evidence: readonly Evidence[];
  /** The likeliest other explanation: the name of a rival, or `chance`. */
  readonly rival: { readonly name: string; readonly probability: number };
}

export function explain(
  scorer: Scorer,
  comparer: Comparer,
  [own, others]: readonly [readonly number[], readonly number[]],
): PairExplanation {
  const { columns, ranks } = scorer.table;
  const probability = scorer.score(comparer.compareGroups(own, others));
  const isTurned = (ranks[own[0] as number] as number) > (ranks[others[0] as number] as number);
  const evidence = columns.flatMap(({ name, levels, texts, counts }, field): Evidence | [] => {
    const level = comparer.levels[field] as number;
    if (level === NO_EVIDENCE) return [];
    const text = comparer.texts[2 * field + Number(isTurned)] as number;
    const other = comparer.texts[2 * field + Number(!isTurned)] as number;
    return {
      field: name,
      level: levels.names[level] as string,
      weight: Math.log2(scorer.ratios[field] as number),
      values: [texts[text] ?? '', texts[other] ?? ''],
      count: counts.items[text] ?? 0,
    };
  });
  let rival = { name: 'chance', probability: Math.max(0, 1 - scorer.related()) };
  for (const [number, { name }] of scorer.explanations.entries()) {
    const share = scorer.probabilities[number] as number;
    if (number !== SAME && share > rival.probability) rival = { name, probability: share };
  }
  return { probability, evidence: evidence.sort((x, y) => y.weight - x.weight), rival };
}
