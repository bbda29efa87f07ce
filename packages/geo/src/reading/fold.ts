import { foldText, foldWords } from '@zdir/strings';

const ABBREVIATIONS = new Map([
  ['st', 'saint'],
  ['ste', 'sainte'],
  ['ft', 'fort'],
  ['mt', 'mount'],
  ['mtn', 'mountain'],
  ['pt', 'point'],
  ['hts', 'heights'],
  ['hgts', 'heights'],
  ['spg', 'spring'],
  ['spgs', 'springs'],
  ['bch', 'beach'],
  ['twp', 'township'],
  ['jct', 'junction'],
  ['pk', 'park'],
  ['lk', 'lake'],
  ['vlg', 'village'],
  ['vly', 'valley'],
  ['ctr', 'center'],
  ['cty', 'city'],
  ['gdns', 'gardens'],
  ['afb', 'airforcebase'],
]);

const DIRECTIONS = new Map([
  ['n', 'north'],
  ['s', 'south'],
  ['e', 'east'],
  ['w', 'west'],
]);

const spellAnd = (text: string): string => (text.includes('&') ? text.replaceAll('&', ' and ') : text);

/** A key that is the same whatever the case, accents, spaces and punctuation, and for `&` and `and`. */
export function fold(text: string): string {
  return foldText(spellAnd(text));
}

/** As `fold`, and the same for `St. Paul` and `Saint Paul`. Codes such as `MT` and `N.Y.` are not taken for such words. */
export function foldPlace(text: string): string {
  const parts = foldWords(spellAnd(text));
  const [first = '', second] = parts;
  if (second === undefined) return first;
  let key = '';
  if ((second.length > 2 || parts.length > 2) && DIRECTIONS.has(first)) parts[0] = DIRECTIONS.get(first) as string;
  for (const part of parts) key += ABBREVIATIONS.get(part) ?? part;
  return key;
}
