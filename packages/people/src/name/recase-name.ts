import { wordSet } from '../word-lists.js';
import { NAME_PARTS, type Name } from './name.js';
import { GENERATIONS, isDoubtfulSuffix, isSuffix, keyOf } from './words.js';

const staysLower = wordSet(
  'van von vom zu zur der den de del della degli dei di da das dos du des la las los ter ten te af av bin binti ibn y and',
);
/** Mac starts many names that have no second capital, such as Macy, Mack and Machado, so only these get one. */
const takesCapitalAfterMac =
  wordSet(`arthur donald dougall farlane gregor intosh intyre kay kenzie kinnon laren lean leod millan neil pherson
  queen rae allister callum cormack duff innes lachlan`);
const DEGREES =
  'PhD Ph.D. DPhil PsyD PharmD EdD Ed.D. ThD DMin DSc ScD MSc M.Sc. BSc B.Sc. MDiv MEd MEng BEng MBChB ChFC RPh'.split(
    ' ',
  );

const capitalize = (text: string): string => text.replace(/^\p{L}/u, (letter) => letter.toUpperCase());

function recaseWord(word: string): string {
  const lower = word
    .toLowerCase()
    .replaceAll('i\u0307', 'i')
    .replace(/^i/, word[0] === 'İ' ? 'İ' : 'i');
  // Initials run together have no vowel.
  if (/^[b-df-hj-np-tv-xz]{2}$/.test(lower) && !/^(mr|ms|dr|st|mc|ng|wm|jr|sr|lt|fr|md)$/.test(lower))
    return word.toUpperCase();
  return lower.replace(/[^-.]+/g, (part) => {
    const [, lead = '', rest = ''] = /^(mc(?=..)|mac|[odl]['’](?=..))?(.*)$/su.exec(part) ?? [];
    return lead === 'mac' && !takesCapitalAfterMac(rest) ? capitalize(part) : capitalize(lead) + capitalize(rest);
  });
}

function recaseSuffix(word: string): string {
  const key = keyOf(word);
  const spelledOut =
    /^(jn?r|sn?r|junior|senior|esq|esquire|ret)$/.test(key) || !(isSuffix(key) || isDoubtfulSuffix(key));
  if (GENERATIONS.has(key) && /^\d/.test(key)) return word.toLowerCase();
  return (
    DEGREES.find((degree) => degree.toLowerCase() === word.toLowerCase()) ??
    (spelledOut ? recaseWord(word) : word.toUpperCase())
  );
}

function recaseText(text: string, part?: keyof Name): string {
  return text.replace(/[^\s,"“”()]+/g, (word, at: number) => {
    if (word !== word.toLowerCase() && word !== word.toUpperCase()) return word;
    const key = keyOf(word);
    const after = text.slice(at + word.length);
    const isLateRoman = /^(v|vi|ix)$/.test(key) && after === '' && text.slice(0, at).trim().includes(' ');
    if (part === 'suffix' || (!part && at > 0 && (isSuffix(key) || isLateRoman))) return recaseSuffix(word);
    // A leading particle may be a first name, as in Van Tran, unless another follows or this is known to be a surname.
    const isParticle =
      staysLower(key) &&
      /^ +\p{L}/u.test(after) &&
      (at > 0 || part === 'last' || staysLower(keyOf(after.trim().split(' ')[0] ?? '')));
    return isParticle && part !== 'first' ? word.toLowerCase() : recaseWord(word);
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
