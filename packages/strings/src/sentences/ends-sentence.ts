import * as english from './english.js';
import type { Gap } from './gap.js';

/** The stops at the end of the text, then any closing marks, footnote numbers and emoji. */
const ENDING =
  /([.!?…‽।؟۔。！？](?: ?[.!?…！？])*)((?:\s?[»”]|["'’“)\]）」』*_]| ?\[\d{1,3}\]|\s?\p{Extended_Pictographic}\ufe0f?)*)$/u;
/** Marks and emoji that belong to what came before them. */
const TRAILER =
  /^(?:[,;:!?)\]»”！？]|\.(?![.\p{L}\p{N}]| \. \. )|(?:\p{Emoji_Presentation}\ufe0f?)+(?:\s\p{Lu}|\s*$))/u;
const NEXT_WORD = /^([^\p{L}\p{N}]*)([\p{L}\p{N}]*)(\.?)/u;

interface Next {
  /** The marks before the word. */
  readonly marks: string;
  readonly word: string;
  readonly lower: string;
  readonly dotted: boolean;
  readonly capital: boolean;
}

function readNext(after: string): Next {
  const [, marks = '', word = '', dot] = NEXT_WORD.exec(after) ?? [];
  return { marks, word, lower: word.toLowerCase(), dotted: dot === '.', capital: /^\p{Lu}/u.test(word) };
}

/** Whether the word would be in lower case in the middle of a sentence. `A.` is an initial, and `IT` an acronym. */
function startsAfresh({ word, lower, dotted, capital }: Next): boolean {
  if (!capital || !english.isStarter(lower)) return false;
  return word.length === 1 ? !dotted : word !== word.toUpperCase();
}

/** `At 5 a.m.` and `In the U.S.` cannot be all of a sentence. */
function isIntroduction({ before, whole }: Gap): boolean {
  const words = before.trim().split(/\s+/);
  return whole && words.length <= 3 && english.isPreposition((words[0] as string).toLowerCase());
}

/** Decides for a single full stop after `stem`; undefined if that does not end in an abbreviation. */
function endsAfterAbbreviation(stem: string, next: Next, gap: Gap): boolean | undefined {
  const words = stem.split(/[^\p{L}\p{N}.°/'’]+/u);
  const word = (words.at(-1) as string).replace(/^['’.]+/, '');
  const lower = word.toLowerCase();
  if (english.isConnective(lower) && word !== 'V') return false;
  if (english.isTitle(lower) && /^\p{Lu}/u.test(word) && (word !== word.toUpperCase() || !startsAfresh(next))) {
    const afterName = /^[\p{Lu}\p{N}]/u.test(words.at(-2) ?? '') && words.length > 2;
    return english.isStreetType(lower) && afterName && startsAfresh(next);
  }
  if ((english.isAbbreviationBeforeNumber(lower) || english.isDateWord(word)) && /^\p{N}/u.test(next.word))
    return false;
  const time = /^[\d.]*[ap]\.m$/.test(lower);
  const initials = /^(?:\p{LC}{1,2}\.)*\p{LC}$|^(?:\p{LC}\.)+\p{LC}{2}$/u.test(word);
  // Among words in lower case, EST and MD are a zone and a state, and have no dot of their own.
  const acronym = word === word.toUpperCase() && /\p{Ll}/u.test(next.word) && /^\p{Lu}+$/u.test(word);
  if (!time && !initials && (acronym || !english.isAbbreviation(lower))) return undefined;
  if (!next.capital || isIntroduction(gap)) return false;
  if (startsAfresh(next)) return true;
  if (time) return !english.followsTime(next.lower) && !/^\p{Lu}{2,4}$/u.test(next.word);
  // A unit or "etc." seldom stands before a name, as "Inc." and initials do.
  if (!initials && word === lower && next.word !== next.word.toUpperCase()) return true;
  return next.dotted && /^(?:Mr|Mrs|Ms|Dr|Prof)$/.test(next.word);
}

/** `"Why?" Tom asked.` */
function isAttribution(after: string): boolean {
  const [, verb = ''] = /^(?:\p{Lu}[\p{L}.]*\s){1,2}(\p{Ll}+)(?:\s\p{Ll}+ly)?[.,]/u.exec(after) ?? [];
  return english.isSpeechVerb(verb) && !/,\s*["“‘']/.test(after);
}

/** Whether what follows a stop that is no abbreviation's can start a sentence. */
function startsSentence(
  next: Next,
  { after, opening }: Gap,
  { closers, dots }: { closers: string; dots: number },
): boolean {
  if (/^\p{Ll}+$/u.test(next.word)) {
    // Lower case starts a sentence only for a writer who uses no capitals.
    return !closers && dots < 2 && /^\p{Ll}+[\s,.!?'’]/u.test(opening);
  }
  if (/["”’']/.test(closers)) {
    const namesSource = next.marks === '(' ? /^\([^()]*\d\)/.test(after) : dots === 0 && isAttribution(after);
    if (namesSource) return false;
  }
  return !(closers.endsWith(')') && /^\p{N}/u.test(next.word));
}

/** Whether the punctuation before a gap ends a sentence. */
export function endsSentence(gap: Gap): boolean {
  const { before, after } = gap;
  const ending = ENDING.exec(before);
  if (!ending || TRAILER.test(after)) return false;
  const [, stops = '', closers = ''] = ending;
  const stem = before.slice(0, ending.index);
  if (/[[(]$/.test(stem)) return false; // An editor's [...] or (!).
  if (stem === '' && gap.whole) return false; // An ellipsis that opens the sentence.
  const next = readNext(after);
  if (/[。！？]/.test(stops)) return !closers || !/^[とっ]/.test(after);
  const dots = /^[. …]+$/.test(stops) ? stops.replaceAll(' ', '').replaceAll('…', '...').length : 0;
  if (after.startsWith('. ')) {
    // A full stop, then an ellipsis that opens the next sentence.
    return stops === '.' && /\S$/.test(stem) && next.capital && next.marks === '. . . ';
  }
  if (dots === 2 || dots === 3) return next.marks === '' && next.lower !== 'i' && startsAfresh(next);
  if (dots === 1 && !/["”’')\]]/.test(closers)) {
    const decided = endsAfterAbbreviation(stem, next, gap);
    if (decided !== undefined) return decided;
  }
  return startsSentence(next, gap, { closers, dots });
}
