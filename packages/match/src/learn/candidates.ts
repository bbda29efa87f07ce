import type { Pace } from '../pace.js';
import { Blocks } from '../records/blocks.js';
import type { Comparer, Pattern } from '../records/comparer.js';
import { GrowingList } from '../records/growing-list.js';
import type { Scorer } from './scorer.js';
import { screenFor } from './screen.js';

/** By the first guesses, a pair is kept if it is at least this likely to be related. Training can raise that a long way. */
const KEPT_FROM = 3e-5;

/** The pairs that may be related, with their patterns one after another. */
export interface Candidates extends Pattern {
  readonly first: Int32Array;
  readonly second: Int32Array;
}

export async function findCandidates(
  scorer: Scorer,
  comparer: Comparer,
  { isWanted, pace }: { isWanted(a: number, b: number): boolean; pace: Pace },
): Promise<Candidates> {
  const first = new GrowingList(Int32Array);
  const second = new GrowingList(Int32Array);
  const levels = new GrowingList(Uint8Array);
  const frequencies = new GrowingList(Float32Array);
  const passes = screenFor(scorer.table);
  let done = 0;
  for (const [record, partners] of new Blocks(scorer.table).partners()) {
    for (const partner of partners) {
      if (!isWanted(record, partner) || !passes(record, partner)) continue;
      scorer.score(comparer.compare(record, partner));
      if (scorer.related() < KEPT_FROM) continue;
      first.push(record);
      second.push(partner);
      for (const level of comparer.levels) levels.push(level);
      for (const frequency of comparer.frequencies) frequencies.push(frequency);
    }
    done++;
    if (pace.isDue()) await pace.rest({ done, total: scorer.table.size });
  }
  return { first: first.view(), second: second.view(), levels: levels.view(), frequencies: frequencies.view() };
}
