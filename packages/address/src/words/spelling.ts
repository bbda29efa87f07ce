import { editDistance } from '@zdir/strings';

/** Whether one slip after the first letter makes one word the other. The cheap tests come first, because most words fail them. */
export function isOneSlipFrom(typed: string, word: string): boolean {
  if (typed.charCodeAt(0) !== word.charCodeAt(0) || Math.abs(typed.length - word.length) > 1) return false;
  const startsAlike = typed[1] === word[1] && typed[2] === word[2];
  const endsAlike = typed.at(-1) === word.at(-1);
  return (startsAlike || endsAlike || word.length <= 4) && editDistance(typed, word) === 1;
}
