import type { Place } from '../labels/span.js';
import { WEIGHTS } from '../labels/weights.js';
import { at, type Token } from '../tokens/token.js';
import type { Gazetteer } from './gazetteer.js';

/** Digits alone could be a house number, unless there are many. */
const isDistinct = (code: string): boolean => !/^\d{1,5}$/.test(code);

/** The word at `start`, and then that word with the next: `CT20 2HN`, and the `1200 - 666` that has spaces round its dash. */
function textsFrom(tokens: readonly Token[], start: number): string[] {
  const first = at(tokens, start);
  const next = at(tokens, start + 1);
  if (next.opens) return [first.text];
  if (!next.pauses) return [first.text, `${first.text} ${next.text}`];
  return first.is.digits && next.is.digits ? [first.text, `${first.text}-${next.text}`] : [first.text];
}

/** Whether digits that have not the form of a post code are still meant as one. */
function isMalformedCode(tokens: readonly Token[], index: number): boolean {
  const { text, opens } = at(tokens, index);
  if (index > 0 && /^\d{4,7}$|^\d{4,5}-\d{2,4}$/.test(text)) return true;
  return index === tokens.length - 1 && !opens && index > 2 && /^\d{3}$/.test(text);
}

/** Adds every word or pair of words that could be a post code of one country. */
export function addPostCodes(tokens: readonly Token[], gazetteer: Gazetteer, places: Place[]): void {
  const last = (places.find(({ label }) => label === 'country')?.start ?? tokens.length) - 1;
  tokens.forEach((token, start) => {
    if (!token.is.hasDigit && !at(tokens, start + 1).is.hasDigit) return;
    const count = places.length;
    textsFrom(tokens, start).forEach((text, extra) => {
      const value = text.replace(/\.(?=\d{3})|\.0*$/g, '').toUpperCase();
      if (!gazetteer.postCode?.test(value)) return;
      const weight = isDistinct(value) ? WEIGHTS.distinctPostCode : WEIGHTS.postCode;
      places.push({ label: 'postCode', start, end: start + 1 + extra, weight, value });
    });
    if (places.length > count) return;
    const value = token.text.toUpperCase();
    // Anywhere else than at the end, the `B2` of a postal district is more likely a flat or a road.
    const isHalfCode = start === last && start > 0 && gazetteer.postalDistrict?.test(value);
    if (!isHalfCode && !isMalformedCode(tokens, start)) return;
    places.push({ label: 'postCode', start, end: start + 1, weight: WEIGHTS.malformedPostCode, value });
  });
}
