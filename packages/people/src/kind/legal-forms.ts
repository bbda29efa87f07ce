import { wordSet } from '../word-lists.js';
import { isGivenName } from './known-words.js';

/** Legal forms that are nobody's name, without their dots. */
export const isLegalForm =
  wordSet(`inc incorporated llc llp lllp pllc ltd ltda limited corp corporation plc gmbh mbh ggmbh kgaa
  ohg gbr sarl sasu eurl srl srls snc scrl sprl bvba vzw asbl vof pty pte pvt sdn bhd oyj aps kft zrt nyrt sro eireli sapi
  cic dba epp uab муп гуп фгуп tnhh tbk ооо оао зао пао тов`);

/** Legal forms that are also names or initials. They count at the end, and only as a legal form is written. */
export const isShortLegalForm = wordSet(
  'sa ag ab as oy kg nv bv cv sl slu spa sas lp pc sc ev ug kk lda cia doo ou ky fc eg',
);

/** A firm's `& Co` and `& Sons`. */
const AND_COMPANY = /(?:&|\band|\bund|\bet) ?(?:co|cie|sons?|söhne|sohn|fils|daughters)\b/i;
/** Forms that only their punctuation shows: the Nordic `A/S`, Brazil's `S/A` and `- ME`, `sp. z o.o.`, `A.Ş.` and `Α.Ε.` */
const PUNCTUATED_FORM = /\s(?:[AIK]\/S|S\/A|- MEI?|[Ss][Pp]\.? ?[Zz] ?[Oo]\.? ?[Oo]\.?)$|\s\S+ (?:A\.Ş|Α\.Ε)\.?$/;

/** `Acme SA` and `acme s.a.` end in a legal form, and `Rui de Sá` and `Mei Oy` do not. */
function endsInShortLegalForm(text: string, keys: readonly string[]): boolean {
  const last = keys.at(-1) ?? '';
  if (keys.length < 2 || !isShortLegalForm(last)) return false;
  const typed = text.split(/[ ,]+/).findLast(Boolean) ?? '';
  if (/[^ -~]/.test(typed)) return false;
  // After a surname and a comma, two letters are initials.
  if (keys.length === 2 && text.includes(',')) return false;
  if (!isGivenName(keys[0] as string)) return true;
  const isOneCase = text === text.toUpperCase() || text === text.toLowerCase();
  return isOneCase ? !/[aeiou]/.test(last) : /[A-Z].*[A-Z]|\../.test(typed);
}

/** Whether a text, whose folded words are `keys`, has a legal form. */
export function hasLegalForm(text: string, keys: readonly string[]): boolean {
  if (keys.some(isLegalForm) || endsInShortLegalForm(text, keys)) return true;
  const endsInCo = keys.at(-1) === 'co' && (keys.length > 2 || text.endsWith('.'));
  return endsInCo || AND_COMPANY.test(text) || PUNCTUATED_FORM.test(text);
}
