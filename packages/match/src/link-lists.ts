import { ZError } from '@zdir/core';
import type { PairExplanation } from './decide/explain.js';
import type { Pair } from './decide/questions.js';
import { MATCH_OPTIONS, type MatchOptions, match, type Records } from './find-duplicates.js';
import type { Model } from './model.js';

/** In every pair, `a` is a place in the first list and `b` one in the second. */
export interface Links {
  /** The pairs that are surely one thing, the likeliest first. */
  readonly links: readonly Pair[];
  /** The doubtful pairs, the likeliest first. */
  readonly questions: readonly Pair[];
  explain(a: number, b: number): PairExplanation;
}

/**
 * Finds the records of one list that are the same thing as a record of another. Records of one list are not compared with
 * each other, so one may be linked to several.
 *
 * ```ts
 * import { byText, linkLists } from '@zdir/match';
 *
 * const ours = [{ title: 'oak table', code: 'T-100' }, { title: 'pine shelf', code: 'S-200' }];
 * const theirs = [{ title: 'pine shelves', code: 'S-200' }];
 * const { links } = await linkLists([ours, theirs], {
 *   fields: {
 *     title: { value: ({ title }) => title, comparison: byText, chance: 0.001 },
 *     code: { value: ({ code }) => code, chance: 0.0001 },
 *   },
 *   keys: ({ title, code }) => [code, ...title.split(' ')],
 * });
 * links.map(({ a, b }) => [a, b]); // => [[1, 0]]
 * ```
 *
 * @throws `INVALID_ARGUMENT` for a model that names a field or level that it lacks, and for an unknown option.
 */
export async function linkLists<T>(
  [first, second]: readonly [Records<T>, Records<T>],
  model: Model<T>,
  options: MatchOptions = {},
): Promise<Links> {
  ZError.checkOptions(options, MATCH_OPTIONS);
  let split = 0;
  const areAcross = (a: number, b: number): boolean => a < split !== b < split;
  const given = options.areApart;
  const areApart =
    given && ((a: number, b: number) => areAcross(a, b) && given(Math.min(a, b), Math.max(a, b) - split));
  const found = await match(
    model,
    async (add) => {
      split = await add(first);
      const others = (await add(second)) - split;
      return { records: Math.min(split, others), pairs: split * others, isWanted: areAcross };
    },
    { ...options, areApart },
  );
  const inLists = ({ a, b, probability }: Pair): Pair => ({ a, b: b - split, probability });
  return {
    links: found.merges.map(inLists),
    questions: found.questions.map(inLists),
    explain: (a, b) => found.explain(a < split ? a : -1, b < 0 ? -1 : b + split),
  };
}
