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

/** The index at which each sentence but the first starts. White space belongs to the sentence before it. */
export function* sentenceStarts(text: string): Generator<number> {
  const isEnclosed = findEnclosures(text);
  const gaps = new RegExp(GAP);
  let start = text.length - text.trimStart().length;
  let opening = text.slice(start, start + REACH);
  let marker = readMarker(opening);
  let markerEnd = start + (marker?.length ?? 0);
  const findGap = (from: number): RegExpExecArray | null => {
    PLAIN_WORDS.lastIndex = from;
    gaps.lastIndex = !marker && PLAIN_WORDS.test(text) ? PLAIN_WORDS.lastIndex : from;
    return gaps.exec(text);
  };
  for (let match = findGap(start); match && gaps.lastIndex < text.length; match = findGap(gaps.lastIndex)) {
    const next = gaps.lastIndex;
    const space = match[0];
    const end = match.index + space.trimEnd().length;
    if (space === ' ' && !marker && PLAIN_END.test(text[end - 1] as string) && text.charCodeAt(next) < 0x2000) continue;
    const after = text.slice(next, next + REACH);
    if (!PARAGRAPH.test(space)) {
      if (end <= markerEnd || isEnclosed(end)) continue;
      const before = text.slice(Math.max(start, end - REACH), end);
      const newLine = /[\n\r]/.test(space);
      const ends =
        startsItem(before, after, { newLine, current: marker }) ||
        (!PLAIN_END.test(text[end - 1] as string) &&
          endsSentence({ before, after, opening, whole: end - start <= REACH }));
      if (!ends) {
        const inline = before.endsWith(':') ? readMarker(after) : undefined;
        if (inline?.first) [marker, markerEnd] = [inline, next + inline.length];
        continue;
      }
    }
    yield next;
    start = next;
    opening = after;
    marker = readMarker(after);
    markerEnd = start + (marker?.length ?? 0);
  }
}
