import {
  isConsonantWord,
  isDoubtfulNumeral,
  isWordLikeSuffix,
  MIXED_CASE_DEGREES,
  staysLower,
  takesCapitalAfterMac,
} from './case-words.js';
import { NAME_PARTS, type Name } from './name.js';
import { GENERATIONS, isDoubtfulSuffix, isSuffix, keyOf } from './words.js';

const TWO_CONSONANTS = /^[b-df-hj-np-tv-xz]{2}$/;
/** A part of a name, and any opening that a second capital follows, as in `McDonald` and `O'Neil`. */
const OPENING_AND_REST = /^(mc(?=..)|mac|[odl]['’](?=..))?(.*)$/su;
const WORD = /[^\s,"“”()]+/g;

const capitalize = (text: string): string => text.replace(/^\p{L}/u, (letter) => letter.toUpperCase());

/** The Turkish İ would become an i with a second dot. At the start it stays, to be the capital again. */
function toLowerCase(word: string): string {
  const lower = word.toLowerCase().replaceAll('i\u0307', 'i');
  return word.startsWith('İ') ? `İ${lower.slice(1)}` : lower;
}

function recasePart(part: string): string {
  const [, opening = '', rest = ''] = OPENING_AND_REST.exec(part) ?? [];
  if (opening === 'mac' && !takesCapitalAfterMac(rest)) return capitalize(part);
  return capitalize(opening) + capitalize(rest);
}

function recaseWord(word: string): string {
  const lower = toLowerCase(word);
  const areInitials = TWO_CONSONANTS.test(lower) && !isConsonantWord(lower);
  return areInitials ? word.toUpperCase() : lower.replace(/[^-.]+/g, recasePart);
}

function recaseSuffix(word: string): string {
  const key = keyOf(word);
  if (GENERATIONS.has(key) && /^\d/.test(key)) return word.toLowerCase();
  const degree = MIXED_CASE_DEGREES.find((each) => each.toLowerCase() === word.toLowerCase());
  if (degree) return degree;
  const isAbbreviation = (isSuffix(key) || isDoubtfulSuffix(key)) && !isWordLikeSuffix(key);
  return isAbbreviation ? word.toUpperCase() : recaseWord(word);
}

/** A word in a text, which is a whole name or the given part of one. */
interface Placed {
  readonly key: string;
  readonly before: string;
  readonly after: string;
  readonly part: keyof Name | undefined;
}

function standsAsSuffix({ key, before, after, part }: Placed): boolean {
  if (part !== undefined) return part === 'suffix';
  const followsWholeName = after === '' && before.trim().includes(' ');
  return before !== '' && (isSuffix(key) || (isDoubtfulNumeral(key) && followsWholeName));
}

/** A leading particle may be a first name, as in Van Tran, unless another follows or this is known to be a surname. */
function standsAsParticle({ key, before, after, part }: Placed): boolean {
  if (part === 'first' || !staysLower(key) || !/^ +\p{L}/u.test(after)) return false;
  const [next = ''] = after.trim().split(' ');
  return before !== '' || part === 'last' || staysLower(keyOf(next));
}

function recaseText(text: string, part?: keyof Name): string {
  return text.replace(WORD, (word, at: number) => {
    if (word !== word.toLowerCase() && word !== word.toUpperCase()) return word;
    const placed = { key: keyOf(word), before: text.slice(0, at), after: text.slice(at + word.length), part };
    if (standsAsSuffix(placed)) return recaseSuffix(word);
    return standsAsParticle(placed) ? word.toLowerCase() : recaseWord(word);
  });
}

/**
 * Gives a name in capitals or lower case its usual case. A word in mixed case stays.
 *
 * ```ts
 * import { recaseName } from '@zdir/people';
 *
 * recaseName('ANNA VAN DER BERG-MCDONALD'); // => 'Anna van der Berg-McDonald'
 * ```
 */
export function recaseName(name: string): string;
export function recaseName(name: Name): Name;
export function recaseName(name: string | Name): string | Name {
  if (typeof name === 'string') return recaseText(name);
  return Object.freeze(
    Object.fromEntries(NAME_PARTS.map((part) => [part, name[part] && recaseText(name[part], part)])),
  );
}
