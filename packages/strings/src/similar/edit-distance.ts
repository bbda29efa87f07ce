import { charactersOf } from './characters.js';

/**
 * The fewest edits that turn one text into the other. An edit adds, drops or changes a character, or swaps two
 * neighbours, and no character is edited twice. Case and accents count: compare `foldText` of each to ignore them.
 *
 * ```ts
 * import { editDistance } from '@zdir/strings';
 *
 * editDistance('kitten', 'sitting'); // => 3
 * editDistance('Smith', 'Smtih'); // => 1
 * ```
 *
 * @throws `LIMIT_EXCEEDED` for a text of more than 10,000 characters.
 */
export function editDistance(a: string, b: string): number {
  const rows = charactersOf(a);
  const columns = charactersOf(b);
  let twoAbove: number[] = [];
  let above: number[] = [];
  let current: number[] = [];
  for (let j = 0; j <= columns.length; j++) current.push(j);

  for (let i = 1; i <= rows.length; i++) {
    const spare = twoAbove;
    twoAbove = above;
    above = current;
    current = spare;
    current[0] = i;
    const character = rows[i - 1];
    for (let j = 1; j <= columns.length; j++) {
      const changed = (above[j - 1] as number) + (character === columns[j - 1] ? 0 : 1);
      let best = Math.min(changed, (above[j] as number) + 1, (current[j - 1] as number) + 1);
      const swapped = i > 1 && j > 1 && character === columns[j - 2] && rows[i - 2] === columns[j - 1];
      if (swapped) best = Math.min(best, (twoAbove[j - 2] as number) + 1);
      current[j] = best;
    }
  }
  return current[columns.length] as number;
}
