import { foldWords } from '@zdir/strings';
import { lookUpTerm, type Term } from './vocabulary.js';

/** A header, cut into what the vocabulary knows and what it does not. */
export interface HeaderTerms {
  readonly terms: readonly Term[];
  readonly unknown: readonly string[];
  readonly numbers: readonly string[];
}

const LONGEST_PHRASE = 6;
const SHORTEST_PIECE = 3;
/** A form's question may be long, but a longer text is a value. */
const LONGEST_HEADER = 200;
/** The `3.` of a form's third question, and the `Q3` of a survey's. */
const QUESTION_NUMBER = /^(?:q\d+[\s.:)_-]+|\d+[.:)]\s+)/i;
const ZIP_PLUS_FOUR = /(?<=zip(?: ?code)?)[ _]?(?:\+ ?|plus ?)?[459]$/i;
const REMARK = /\([^()]*\)|\[[^[\]]*\]/g;

/** `Telefonnummer` and `homephone` are two known words, and `Rechnungsadresse` has an s between them. */
function splitCompound(word: string): Term[] | undefined {
  for (let at = word.length - 2; at >= SHORTEST_PIECE; at--) {
    const start = word.slice(0, at);
    const first = lookUpTerm(start) ?? (start.endsWith('s') ? lookUpTerm(start.slice(0, -1)) : undefined);
    const second = first && lookUpTerm(word.slice(at));
    if (!first || !second || first.kind === 'filler' || second.kind === 'filler') continue;
    if (word.length - at >= SHORTEST_PIECE || second.value === 'number' || second.value === 'id')
      return [first, second];
  }
  return undefined;
}

function longestPhrase(words: readonly string[], start: number): { term: Term; length: number } | undefined {
  for (let length = Math.min(LONGEST_PHRASE, words.length - start); length > 0; length--) {
    const term = lookUpTerm(words.slice(start, start + length).join(''));
    if (term) return { term, length };
  }
  return undefined;
}

function cut(text: string): HeaderTerms {
  const all = foldWords(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/\d+/g, ' $& '));
  const numbers = all.filter((word) => /^\d\d?$/.test(word));
  const words = all.filter((word) => !numbers.includes(word));
  const terms: Term[] = [];
  const unknown: string[] = [];
  for (let at = 0; at < words.length; ) {
    const phrase = longestPhrase(words, at);
    const found = phrase ? [phrase.term] : splitCompound(words[at] as string);
    if (found) terms.push(...found);
    else unknown.push(words[at] as string);
    at += phrase?.length ?? 1;
  }
  return { terms, unknown, numbers };
}

/** A remark in brackets counts only if it labels the column, as `(work)` does and `(with area code)` does not. */
function withoutHints(header: string): string {
  return header.replace(REMARK, (remark) => {
    const { terms, unknown } = cut(remark);
    const isHint = unknown.length > 0 || terms.some(({ kind }) => kind === 'veto');
    return isHint ? ' ' : remark;
  });
}

export function cutHeader(header: string): HeaderTerms {
  if (header.length > LONGEST_HEADER) return { terms: [], unknown: [header], numbers: [] };
  return cut(
    withoutHints(header.replace(QUESTION_NUMBER, '').replace(ZIP_PLUS_FOUR, '')).replace(/#|\bn[°º]/gi, ' number '),
  );
}
