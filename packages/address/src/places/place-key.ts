import { foldWords } from '@zdir/strings';
import { lazy, standardSpellings } from '../words/word-list.js';

/** Words that people shorten in the names of towns. */
const SHORT_FORMS = `
  st/saint/sankt/sint ste/sainte sta/santa sto/santo ft/fort mt/mount mtn/mountain pt/point hts/heights/hgts spg/spring
  spgs/springs bch/beach twp/township jct/junction pk/park lk/lake vlg/village vly/valley ctr/center/centre cty/city
  gdns/gardens n/north/no s/south/so e/east w/west cd/ciudad`;

export const shortForms = lazy(() => standardSpellings(SHORT_FORMS));

/** The key of one word that is folded already. */
export const placeKeyOfWord = (word: string): string => shortForms().get(word) ?? word;

/** A key that is the same for `St. Paul` and `Saint Paul`. The key of a name is the keys of its words, run together. */
export function placeKey(name: string): string {
  if (/^[A-Za-z]+$/.test(name)) return placeKeyOfWord(name.toLowerCase());
  if (/^[A-Za-z ]+$/.test(name)) return name.toLowerCase().split(' ').map(placeKeyOfWord).join('');
  return foldWords(name).map(placeKeyOfWord).join('');
}
