import { foldText, foldWords } from '@zdir/strings';
import type { Contact } from '../../contact.js';

/** Longer words are indexed by their start. */
const MAX_WORD_LENGTH = 40;
const PLAIN_WORD = /^[A-Za-z]+$/;

/** The letter before an indexed word says what it is. */
const KINDS = { name: 'n', city: 'c', postCode: 'p' };

export const indexWord = (kind: keyof typeof KINDS, word: string): string =>
  KINDS[kind] + (word.length > MAX_WORD_LENGTH ? Array.from(word).slice(0, MAX_WORD_LENGTH).join('') : word);

/** The folded words of a person's name and of the organisation. */
export function nameWordsOf({ name, organization }: Contact): string[] {
  const words: string[] = [];
  for (const part of [name.first, name.last, name.middle, name.prefix, name.suffix, name.nickname, organization]) {
    if (!part) continue;
    if (PLAIN_WORD.test(part)) words.push(part.toLowerCase());
    else words.push(...new Set([...foldWords(part), ...part.split(/[\s,-]+/).map(foldText)].filter(Boolean)));
  }
  return words;
}

/** The words under which a contact is found. */
export function searchWordsOf(contact: Contact): string[] {
  const words = nameWordsOf(contact).map((word) => indexWord('name', word));
  for (const { city, postCode } of contact.addresses) {
    if (city) words.push(indexWord('city', foldText(city)));
    if (postCode) words.push(indexWord('postCode', foldText(postCode)));
  }
  return words;
}
