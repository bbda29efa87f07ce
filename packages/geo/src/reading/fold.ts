// Letters that Unicode does not decompose.
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ħ: 'h',
};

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

/** The words of a text in lower case, without accents, apostrophes or punctuation. */
function words(text: string): string[] {
  if (/^[A-Za-z]+$/.test(text)) return [text.toLowerCase()];
  if (/^[A-Za-z0-9 .,-]*$/.test(text)) return text.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  const plain = text
    .replace(/['’‘`´ʻʼ]/g, '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßæœøłđðþıħ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replaceAll('&', ' and ');
  return plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** A key that is the same whatever the case, accents, spaces and punctuation. */
export function fold(text: string): string {
  return words(text).join('');
}

/** As `fold`, and the same for `St. Paul` and `Saint Paul`. Codes such as `MT` and `N.Y.` are not taken for such words. */
export function foldPlace(text: string): string {
  const parts = words(text);
  const [first = '', second] = parts;
  if (second === undefined) return first;
  let key = '';
  if ((second.length > 2 || parts.length > 2) && DIRECTIONS.has(first)) parts[0] = DIRECTIONS.get(first) as string;
  for (const part of parts) key += ABBREVIATIONS.get(part) ?? part;
  return key;
}
