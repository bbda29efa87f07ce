import { charactersOf } from './characters.js';

// Winkler's constants: texts that are already alike gain a tenth of what they lack for each of four first characters.
const BOOST_THRESHOLD = 0.7;
const PREFIX_SCALE = 0.1;
const MAX_PREFIX = 4;

function jaro(a: ArrayLike<string>, b: ArrayLike<string>): number {
  const reach = Math.max(0, (Math.max(a.length, b.length) >> 1) - 1);
  const taken: boolean[] = new Array(b.length).fill(false);
  const common: string[] = [];
  for (let i = 0; i < a.length; i++) {
    const end = Math.min(b.length, i + reach + 1);
    let j = Math.max(0, i - reach);
    while (j < end && (taken[j] || a[i] !== b[j])) j++;
    if (j >= end) continue;
    taken[j] = true;
    common.push(a[i] as string);
  }
  if (common.length === 0) return 0;

  let outOfOrder = 0;
  let next = 0;
  for (let j = 0; j < b.length; j++) {
    if (taken[j] && b[j] !== common[next++]) outOfOrder++;
  }
  const count = common.length;
  const transpositions = outOfOrder >> 1;
  return (count / a.length + count / b.length + (count - transpositions) / count) / 3;
}

/**
 * Jaro and Winkler's similarity, from 0 for texts with nothing in common to 1 for equal ones. It suits names, as it
 * favours a common beginning. Case and accents count: compare `foldText` of each to ignore them.
 *
 * ```ts
 * import { jaroWinkler } from '@zdir/strings';
 *
 * jaroWinkler('martha', 'marhta').toFixed(3); // => '0.961'
 * ```
 *
 * @throws `LIMIT_EXCEEDED` for a text of more than 10,000 characters.
 */
export function jaroWinkler(a: string, b: string): number {
  if (a === b) return 1;
  const first = charactersOf(a);
  const second = charactersOf(b);
  const similarity = jaro(first, second);
  if (similarity <= BOOST_THRESHOLD) return similarity;
  let prefix = 0;
  while (prefix < MAX_PREFIX && prefix < first.length && first[prefix] === second[prefix]) prefix++;
  return similarity + prefix * PREFIX_SCALE * (1 - similarity);
}
