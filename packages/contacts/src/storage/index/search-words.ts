import { foldText, foldWords } from '@zdir/strings';
import type { Contact } from '../../contact.js';
import { shortened } from './word-list.js';

/** One word in English letters, or a short form such as `Dr.` */
const PLAIN_WORD = /^[A-Za-z]+\.?$/;

/** The letter before an indexed word says what it is. */
const KINDS = { name: 'n', city: 'c', postCode: 'p' };

interface WordSink {
  add(letter: string, word: string): void;
}

export const indexWord = (kind: keyof typeof KINDS, word: string): string => KINDS[kind] + shortened(word);

function addNamePart(part: string | undefined, sink: WordSink): void {
  if (!part) return;
  if (PLAIN_WORD.test(part)) {
    sink.add(KINDS.name, (part.endsWith('.') ? part.slice(0, -1) : part).toLowerCase());
    return;
  }
  for (const word of new Set([...foldWords(part), ...part.split(/[\s,-]+/).map(foldText)])) {
    if (word) sink.add(KINDS.name, word);
  }
}

function addNameWords({ name, organization }: Contact, sink: WordSink): void {
  for (const part of [name.first, name.last, name.middle, name.prefix, name.suffix, name.nickname, organization]) {
    addNamePart(part, sink);
  }
}

/** The folded words of a person's name and of the organisation. */
export function nameWordsOf(contact: Contact): string[] {
  const words: string[] = [];
  addNameWords(contact, { add: (_, word) => words.push(word) });
  return words;
}

/** Gives a sink the words under which a contact is found. */
export function addSearchWords(contact: Contact, sink: WordSink): void {
  addNameWords(contact, sink);
  for (const { city, postCode } of contact.addresses) {
    if (city) sink.add(KINDS.city, foldText(city));
    if (postCode) sink.add(KINDS.postCode, foldText(postCode));
  }
}
