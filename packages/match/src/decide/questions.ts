import { Groups } from './groups.js';

/** Two records, by their places in the input. */
export interface Pair {
  readonly a: number;
  readonly b: number;
  /** That they are one thing. */
  readonly probability: number;
}

/** An answer may be no, so each group may have so many questions even where others would connect it. */
const QUESTIONS_A_GROUP = 2;

/**
 * Ten records of one thing make 45 pairs, but nine answers settle them. So of some pairs between groups, the likeliest
 * first, most of those that others imply are left out.
 */
export function thinOut(pairs: readonly Pair[], groups: Groups, sureFrom: number): Pair[] {
  const connected = new Groups();
  const surelyConnected = new Groups();
  const asked = new Map<number, number>();
  const questions: Pair[] = [];
  for (const pair of pairs) {
    const own = groups.of(pair.a);
    const other = groups.of(pair.b);
    if (surelyConnected.of(own) === surelyConnected.of(other)) continue;
    const hasRoom = Math.min(asked.get(own) ?? 0, asked.get(other) ?? 0) < QUESTIONS_A_GROUP;
    if (!connected.join(own, other) && !hasRoom) continue;
    if (pair.probability >= sureFrom) surelyConnected.join(own, other);
    for (const group of [own, other]) asked.set(group, (asked.get(group) ?? 0) + 1);
    questions.push(pair);
  }
  return questions;
}
