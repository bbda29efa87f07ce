import type { Candidates } from '../learn/candidates.js';
import type { Scorer } from '../learn/scorer.js';
import type { Pace } from '../pace.js';
import type { Comparer, Pattern } from '../records/comparer.js';
import { Groups } from './groups.js';
import { type Pair, thinOut } from './questions.js';
import type { Veto } from './vetoes.js';

export interface DecideOptions {
  readonly mergeFrom: number;
  readonly askFrom: number;
  readonly areApart: ((a: number, b: number) => boolean) | undefined;
  readonly slips: readonly Veto[];
  readonly pace: Pace;
}

export interface Decided {
  readonly groups: Groups;
  readonly merges: Pair[];
  readonly questions: Pair[];
}

interface Scored extends Pair {
  readonly isSure: boolean;
}

/** A record that fits two others who are not one must fit one of them so many times better. */
const CLEAR_ODDS = 20;
/** A veto that the list shows to be mostly a slip gives way to a pair so likely. */
const PAST_A_SLIP = 0.999;
/** Two groups may be likelier than any pair of their records, so pairs count from this share of `askFrom`. */
const SHARE_OF_ASKED = 0.1;

const oddsOf = (probability: number): number => probability / Math.max(1e-15, 1 - probability);
/** Sorting is stable and candidates come in the table's order, which so settles ties. */
const likeliestFirst = (x: Pair, y: Pair): number => y.probability - x.probability;

/** Merges the sure pairs, the best first, and chooses the questions. */
export class Decider {
  readonly #groups = new Groups();
  readonly #merges: Pair[] = [];
  readonly #needsAnchor: boolean;
  /** For each field and level, whether it is a veto and no slip. */
  readonly #isFirm: readonly (readonly boolean[])[];

  constructor(
    readonly scorer: Scorer,
    readonly comparer: Comparer,
    readonly options: DecideOptions,
  ) {
    const { columns } = scorer.table;
    this.#needsAnchor = columns.some(({ field }) => field.anchors?.length);
    this.#isFirm = columns.map(({ name, levels, isVeto }) =>
      levels.names.map(
        (level, number) =>
          Boolean(isVeto[number]) && !options.slips.some((slip) => slip.field === name && slip.level === level),
      ),
    );
  }

  async decide(candidates: Candidates): Promise<Decided> {
    const pairs = await this.#scoreAll(candidates);
    const sure = pairs.filter(({ isSure }) => isSure);
    const torn = this.#findTorn(sure);
    for (const pair of sure) {
      if (this.options.pace.isDue()) await this.options.pace.rest();
      if (!torn.has(pair)) this.#merge(pair);
    }
    // Two groups may be sure where no two of their records are, as each record holds only a part of what is known.
    for (const pair of await this.#scoreGroups(pairs)) if (pair.isSure && !torn.has(pair.best)) this.#merge(pair);
    const doubtful = (await this.#scoreGroups(pairs)).map(({ a, b, probability }) => ({ a, b, probability }));
    return {
      groups: this.#groups,
      merges: this.#merges,
      questions: thinOut(doubtful, this.#groups, this.options.mergeFrom),
    };
  }

  #hasVeto({ levels }: Pattern, offset = 0): boolean {
    return this.scorer.table.columns.some(({ isVeto }, field) => isVeto[levels[offset + field] as number]);
  }

  #hasFirmVeto({ levels }: Pattern, offset = 0): boolean {
    return this.#isFirm.some((isFirm, field) => isFirm[levels[offset + field] as number]);
  }

  #isSure(probability: number, pattern: Pattern, offset: number): boolean {
    if (probability < this.options.mergeFrom || this.#hasFirmVeto(pattern, offset)) return false;
    if (probability < PAST_A_SLIP && this.#hasVeto(pattern, offset)) return false;
    const { columns } = this.scorer.table;
    return (
      !this.#needsAnchor || columns.some(({ isAnchor }, field) => isAnchor[pattern.levels[offset + field] as number])
    );
  }

  async #scoreAll(candidates: Candidates): Promise<Scored[]> {
    const { askFrom, pace } = this.options;
    const pairs: Scored[] = [];
    for (const [pair, first] of candidates.first.entries()) {
      if (pace.isDue()) await pace.rest();
      const offset = pair * this.scorer.table.columns.length;
      const probability = this.scorer.score(candidates, offset);
      if (probability < askFrom * SHARE_OF_ASKED) continue;
      const second = candidates.second[pair] as number;
      const isSure = this.#isSure(probability, candidates, offset);
      pairs.push({ a: Math.min(first, second), b: Math.max(first, second), probability, isSure });
    }
    return pairs.sort(likeliestFirst);
  }

  /** Whether the model or the caller takes two records for different things. */
  #areTwo(a: number, b: number): boolean {
    if (this.options.areApart?.(a, b)) return true;
    const pattern = this.comparer.compare(a, b);
    return this.#hasVeto(pattern) && this.scorer.score(pattern) < 0.5;
  }

  /** The sure pairs of records that fit two different things about as well, such as a father and his son. */
  #findTorn(sure: readonly Pair[]): Set<Pair> {
    const best = new Map<number, Pair>();
    const torn = new Set<Pair>();
    for (const pair of sure) {
      for (const record of [pair.a, pair.b]) {
        const first = best.get(record);
        if (!first) best.set(record, pair);
        if (!first || oddsOf(first.probability) > CLEAR_ODDS * oddsOf(pair.probability)) continue;
        if (this.#areTwo(first.a + first.b - record, pair.a + pair.b - record)) torn.add(first).add(pair);
      }
    }
    return torn;
  }

  /** Whether any record of one group and any of another pass a test. */
  #anyBetween(a: number, b: number, test: (own: number, other: number) => boolean): boolean {
    const others = this.#groups.members(b);
    return this.#groups.members(a).some((own) => others.some((other) => test(own, other)));
  }

  #merge({ a, b, probability }: Pair): void {
    const isVetoed = (own: number, other: number): boolean =>
      this.#hasFirmVeto(this.comparer.compare(own, other)) || this.#areTwo(own, other);
    if (this.#groups.of(a) === this.#groups.of(b) || this.#anyBetween(a, b, isVetoed)) return;
    this.#groups.join(a, b);
    this.#merges.push({ a, b, probability });
  }

  /** The likeliest pair between each two groups, with the probability of the groups. */
  async #scoreGroups(pairs: readonly Pair[]): Promise<(Scored & { best: Pair })[]> {
    const { askFrom, areApart, pace } = this.options;
    const groups = this.#groups;
    const seen = new Set<number>();
    const scored: (Scored & { best: Pair })[] = [];
    for (const best of pairs) {
      const { a, b } = best;
      if (pace.isDue()) await pace.rest();
      const own = groups.of(a);
      const other = groups.of(b);
      const key = Math.min(own, other) * this.scorer.table.size + Math.max(own, other);
      if (own === other || seen.has(key)) continue;
      seen.add(key);
      if (areApart && this.#anyBetween(a, b, areApart)) continue;
      const probability = this.scorer.score(this.comparer.compareGroups(groups.around(a), groups.around(b)));
      if (probability >= askFrom)
        scored.push({ a, b, probability, best, isSure: this.#isSure(probability, this.comparer, 0) });
    }
    return scored.sort(likeliestFirst);
  }
}
