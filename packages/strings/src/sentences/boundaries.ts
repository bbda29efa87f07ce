import { findEnclosures } from './enclosures.js';
import { endsSentence } from './ends-sentence.js';
import { REACH } from './gap.js';
import { readMarker, startsItem } from './lists.js';

/** White space, or nothing after a Chinese or Japanese stop and its closing marks. */
const GAP = /\s+|[。！？][。！？」』）”’]*\s*/g;
const PARAGRAPH = /\n[^\S\n]*\n|\r\r|[\f\u2029]/;
/** No sentence ends on one of these, unless a list item or a paragraph follows. */
const PLAIN_END = /[\p{L}\p{N},]/u;

/** Words with no punctuation, which make up most of any text and can be passed at one stride. */
const PLAIN_WORDS = /(?:[\w,]+ (?=\w)){1,100}/y;

/** The numbers of footnotes, as in `It closed. [3] It was sold.` */
const FOOTNOTES = /^(?:\[\d{1,3}\])+(?:\s|$)/;

/** The sentence that is being read. */
interface Sentence {
  readonly start: number;
  readonly opening: string;
  /** The marker of the list item that it is, or of the list that it introduced. */
  marker: ReturnType<typeof readMarker>;
  markerEnd: number;
}

/** The white space between two words. */
interface Space {
  readonly text: string;
  /** Where the word before it ends, and where the next one starts. */
  readonly end: number;
  readonly next: number;
}

function sentenceAt(text: string, start: number): Sentence {
  const opening = text.slice(start, start + REACH);
  const marker = readMarker(opening);
  return { start, opening, marker, markerEnd: start + (marker?.length ?? 0) };
}

/** Whether a sentence ends at a space. If a list starts there inside the sentence, its marker is noted. */
function endsAt(text: string, { text: space, end, next }: Space, sentence: Sentence): boolean {
  const { start, opening, marker } = sentence;
  const before = text.slice(Math.max(start, end - REACH), end);
  const after = text.slice(next, next + REACH);
  const newLine = /[\n\r]/.test(space);
  // In a list that is numbered so, and at the start of a line, such a number opens an item.
  const isFootnote = !newLine && FOOTNOTES.test(after) && !FOOTNOTES.test(opening) && !before.endsWith(':');
  if (isFootnote && !marker) return false;
  if (startsItem(before, after, { newLine, current: marker })) return true;
  const hasStop = !PLAIN_END.test(text[end - 1] as string);
  if (hasStop && !isFootnote && endsSentence({ before, after, opening, whole: end - start <= REACH })) return true;
  const inline = before.endsWith(':') ? readMarker(after) : undefined;
  if (inline?.first) {
    sentence.marker = inline;
    sentence.markerEnd = next + inline.length;
  }
  return false;
}

/** The index at which each sentence but the first starts. White space belongs to the sentence before it. */
export function* sentenceStarts(text: string): Generator<number> {
  const isEnclosed = findEnclosures(text);
  const gaps = new RegExp(GAP);
  let sentence = sentenceAt(text, text.length - text.trimStart().length);
  const findGap = (from: number): RegExpExecArray | null => {
    PLAIN_WORDS.lastIndex = from;
    gaps.lastIndex = !sentence.marker && PLAIN_WORDS.test(text) ? PLAIN_WORDS.lastIndex : from;
    return gaps.exec(text);
  };
  for (let match = findGap(sentence.start); match && gaps.lastIndex < text.length; match = findGap(gaps.lastIndex)) {
    const next = gaps.lastIndex;
    const space = match[0];
    const end = match.index + space.trimEnd().length;
    const isBetweenWords = space === ' ' && PLAIN_END.test(text[end - 1] as string) && text.charCodeAt(next) < 0x2000;
    if (isBetweenWords && !sentence.marker) continue;
    const ends =
      PARAGRAPH.test(space) ||
      (end > sentence.markerEnd && !isEnclosed(end) && endsAt(text, { text: space, end, next }, sentence));
    if (!ends) continue;
    yield next;
    sentence = sentenceAt(text, next);
  }
}
