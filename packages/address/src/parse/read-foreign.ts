import { lookupState } from '@zdir/geo/state';
import { type Draft, doubt } from '../parts.js';
import { BOX, HAS_DIGIT, NUMBER_SIGN, PLAIN_TYPE, UNIT } from '../words/lexicon.js';
import { postCodeForms } from '../words/post-code-forms.js';
import type { Foreign } from './find-foreign.js';
import { at, find, is, join, segmentStart, type Token } from './tokenize.js';

const ANY_FORM = /^(?:[A-Z]{1,2}-)?(?:\d{4,7}|\d{2,5}-\d{3,4}|\d{3} \d{2}|\d{4} [A-Z]{2})$/;

function findPostCode(tokens: readonly Token[], country: string | undefined): [start: number, end: number] | undefined {
  const form = postCodeForms().get(country ?? '') ?? ANY_FORM;
  for (let end = tokens.length; end > 0; end--) {
    for (const start of [end - 2, end - 1]) {
      if (start < 0 || !form.test(join(tokens, start, end))) continue;
      if (
        !at(tokens, start).opens &&
        (is(tokens, start - 1, at(tokens, start - 1).key.length > 2 ? BOX | UNIT | NUMBER_SIGN : NUMBER_SIGN) ||
          /^POST(?:FACH|BUS)$/.test(at(tokens, start - 1).key))
      )
        continue;
      // The only number of the first line is the house's, unless the line is "10117 Berlin" and there is no other.
      const isHouse =
        segmentStart(tokens, start) === 0 &&
        find(tokens, 0, start, HAS_DIGIT) < 0 &&
        /^\d{1,4}$/.test(join(tokens, start, end));
      if (!isHouse || (segmentStart(tokens, tokens.length - 1) === 0 && find(tokens, 0, tokens.length, PLAIN_TYPE) < 0))
        return [start, end];
    }
  }
  return undefined;
}

export const linesOf = (tokens: readonly Token[]): string[] | undefined =>
  tokens.length > 0 ? join(tokens, 0, tokens.length, '\n').replaceAll('# ', '#').split('\n') : undefined;

/** Sets the city, and the region if the code of one ends it, as in `Sydney NSW`. */
function setCity(tokens: readonly Token[], start: number, end: number, draft: Draft): void {
  const { text, key } = at(tokens, end - 1);
  const { country } = draft;
  const hasRegion = end - start > 1 && text === key && key.length <= 3 && country && lookupState(key, { country });
  if (hasRegion) draft.region = text;
  draft.city = join(tokens, start, hasRegion ? end - 1 : end);
}

/** Keeps the lines of a foreign address, and picks out the post code and the city that is written beside it. */
export function readForeign(all: readonly Token[], foreign: Foreign, draft: Draft): void {
  draft.country = foreign.country;
  if (!foreign.country) doubt(draft, 'country-unknown');
  const tokens = all.filter((_, i) => i < foreign.start || i >= foreign.end);
  const count = tokens.length;
  const [start, end] = findPostCode(tokens, foreign.country) ?? [count, count];
  if (start < end) draft.postCode = join(tokens, start, end).toUpperCase().replace('〒', '');
  const isWords = (from: number, to: number): boolean =>
    from < to && find(tokens, from, to, HAS_DIGIT | PLAIN_TYPE) < 0;
  let rest = [
    ...tokens.slice(0, start),
    ...tokens.slice(end).map((token, i) => (i === 0 ? { ...token, opens: true } : token)),
  ];

  const lastLine = segmentStart(tokens, count - 1);
  if (end < count && isWords(end, count) && segmentStart(tokens, lastLine - 1) <= end) {
    const hasRegion = lastLine > end;
    setCity(tokens, end, hasRegion ? lastLine : count, draft);
    if (hasRegion) draft.region = [draft.region, join(tokens, lastLine, count)].filter(Boolean).join(' ');
    rest = tokens.slice(0, start);
  } else if (start < end && end === count && start > 0) {
    const line = segmentStart(tokens, start - 1);
    const isRegion =
      line > 0 &&
      draft.country &&
      draft.country !== 'GB' &&
      lookupState(join(tokens, line, start), { country: draft.country });
    const above = segmentStart(tokens, line - 1);
    if (isRegion && above > 0 && isWords(above, line) && draft.country !== 'JP') {
      draft.region = join(tokens, line, start);
      draft.city = join(tokens, above, line);
      rest = tokens.slice(0, above);
    } else if (isWords(line, start) && !(at(tokens, start).opens && above > 0 && isWords(above, line))) {
      // Of two names above a post code on its own line, the second may be a county.
      setCity(tokens, line, start, draft);
      rest = tokens.slice(0, line);
    }
  }
  if (
    start === end &&
    lastLine > 0 &&
    isWords(lastLine, count) &&
    !isWords(segmentStart(tokens, lastLine - 1), lastLine)
  ) {
    setCity(tokens, lastLine, count, draft);
    rest = tokens.slice(0, lastLine);
  }
  draft.lines = linesOf(rest);
}
