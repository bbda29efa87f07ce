import { ZError } from '@zdir/core';
import { Decider } from './decide/decide.js';
import { explain, type PairExplanation } from './decide/explain.js';
import type { Pair } from './decide/questions.js';
import { findSlips, type Veto } from './decide/vetoes.js';
import { findCandidates } from './learn/candidates.js';
import { measureChance } from './learn/measure-chance.js';
import { Scorer } from './learn/scorer.js';
import { train } from './learn/train.js';
import type { Model } from './model.js';
import { Pace, type PaceOptions } from './pace.js';
import { Comparer } from './records/comparer.js';
import { Table } from './records/table.js';

export type Records<T> = Iterable<T> | AsyncIterable<T>;

export interface MatchOptions extends PaceOptions {
  /** The probability from which a pair is merged. The default is 0.99. */
  readonly mergeFrom?: number | undefined;
  /** The probability from which a pair is a question. The default is 0.1. */
  readonly askFrom?: number | undefined;
  /** Whether somebody has decided that two records, given by their places, are different things. That beats the model. */
  readonly areApart?: ((a: number, b: number) => boolean) | undefined;
}

export interface DuplicateOptions<T> extends MatchOptions {
  /** For a list that has been cleaned before: only pairs with a new record in them are looked at. */
  readonly isNew?: ((record: T) => boolean) | undefined;
}

export interface Duplicates {
  /** The places of the records that are surely one thing. A record with no duplicate is in no group. */
  readonly groups: readonly (readonly number[])[];
  /** The pairs that made those groups, the likeliest first. */
  readonly merges: readonly Pair[];
  /** The doubtful pairs, the likeliest first. Between two groups there is one at most. */
  readonly questions: readonly Pair[];
  /** The vetoes that this list shows to be mostly typing errors. They give way to a probability of 0.999. */
  readonly slips: readonly Veto[];
  /** Why any two records are, or are not, one thing. Those of two groups are compared with all their groups' values. */
  explain(a: number, b: number): PairExplanation;
}

export const MATCH_OPTIONS: readonly string[] = ['mergeFrom', 'askFrom', 'areApart', 'signal', 'onProgress'];

function checkOptions(options: MatchOptions): { mergeFrom: number; askFrom: number } {
  ZError.checkOptions(options, [...MATCH_OPTIONS, 'isNew']);
  const { mergeFrom = 0.99, askFrom = Math.min(0.1, mergeFrom) } = options;
  if (askFrom >= 0 && askFrom <= mergeFrom && mergeFrom <= 1) return { mergeFrom, askFrom };
  throw new ZError('OUT_OF_RANGE', 'Cannot match: askFrom and mergeFrom must lie from 0 to 1, in that order');
}

/** Which pairs are looked at. */
export interface Scope {
  readonly pairs: number;
  readonly records: number;
  isWanted(a: number, b: number): boolean;
}

/** `fill` adds the records. */
export async function match<T>(
  model: Model<T>,
  fill: (add: (records: Records<T>, each?: (record: T) => void) => Promise<number>) => Promise<Scope>,
  options: MatchOptions,
): Promise<Duplicates> {
  const thresholds = checkOptions(options);
  const pace = new Pace(options);
  const table = new Table(model);
  const scope = await fill(async (records, each) => {
    for await (const record of records) {
      table.add(record);
      each?.(record);
      if (pace.isDue()) await pace.rest();
    }
    return table.size;
  });
  table.close();

  const comparer = new Comparer(table);
  const scorer = new Scorer(table, model.rivals, { records: scope.records, pairs: Math.max(1, scope.pairs) });
  await measureChance(scorer, comparer, pace);
  const candidates = await findCandidates(scorer, comparer, { isWanted: scope.isWanted, pace });
  await train(scorer, candidates, pace);
  const slips = findSlips(scorer, candidates);
  const decider = new Decider(scorer, comparer, { ...thresholds, areApart: options.areApart, slips, pace });
  const { groups, merges, questions } = await decider.decide(candidates);
  options.onProgress?.({ done: table.size, total: table.size });
  return {
    groups: groups.list(),
    merges,
    questions,
    slips,
    explain(a, b) {
      const isOneGroup = groups.of(table.checkPlace(a)) === groups.of(table.checkPlace(b));
      return explain(scorer, comparer, isOneGroup ? [[a], [b]] : [groups.around(a), groups.around(b)]);
    },
  };
}

/**
 * Finds the records of one list that are the same thing. It learns from the list itself, with no labels, and gives the
 * same result whatever the order of the records.
 *
 * ```ts
 * import { bySpelling, findDuplicates } from '@zdir/match';
 *
 * const plants = [['Monstera', 'A-17'], ['Ficus', 'B-02'], ['Monstrea', 'A-17']];
 * const { groups } = await findDuplicates(plants, {
 *   fields: {
 *     name: { value: ([name]) => name, comparison: bySpelling, chance: 0.001 },
 *     tag: { value: ([, tag]) => tag, chance: 0.0001 },
 *   },
 *   keys: ([name, tag]) => [name, tag],
 * });
 * groups; // => [[0, 2]]
 * ```
 *
 * @throws `INVALID_ARGUMENT` for a model that names a field or level that it lacks, and for an unknown option.
 */
export function findDuplicates<T>(
  records: Records<T>,
  model: Model<T>,
  options: DuplicateOptions<T> = {},
): Promise<Duplicates> {
  const { isNew = () => true } = options;
  const areNew: boolean[] = [];
  return match(
    model,
    async (add) => {
      const size = await add(records, (record) => areNew.push(isNew(record)));
      const fresh = areNew.filter(Boolean).length;
      const pairs = fresh * (size - fresh) + (fresh * (fresh - 1)) / 2;
      return { records: fresh, pairs, isWanted: (a, b) => Boolean(areNew[a] || areNew[b]) };
    },
    options,
  );
}
