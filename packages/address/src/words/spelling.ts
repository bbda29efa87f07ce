/** Whether one letter added, dropped, changed or swapped with its neighbour makes one word the other. */
export function isOneSlipFrom(typed: string, word: string): boolean {
  if (Math.abs(typed.length - word.length) > 1) return false;
  let i = 0;
  while (i < typed.length && typed[i] === word[i]) i++;
  if (typed.length > word.length) return typed.slice(i + 1) === word.slice(i);
  if (typed.length < word.length) return typed.slice(i) === word.slice(i + 1);
  if (typed.slice(i + 1) === word.slice(i + 1)) return true;
  return typed[i] === word[i + 1] && typed[i + 1] === word[i] && typed.slice(i + 2) === word.slice(i + 2);
}

/** Whether `short` is `word` with letters left out after the first, as `HTS` is `HEIGHTS`. */
export function abbreviates(short: string, word: string): boolean {
  if (short[0] !== word[0]) return false;
  let matched = 0;
  for (let i = 0; i < word.length; i++) if (word[i] === short[matched]) matched++;
  return matched === short.length;
}
