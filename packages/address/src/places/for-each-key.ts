import { at, type Token } from '../tokens/token.js';

/** The most words in the name of a town or region. */
const LONGEST_NAME = 7;

/** Calls `visit` with each run of words that could be a name, shortest first, until it gives false. */
export function forEachKey(
  tokens: readonly Token[],
  start: number,
  visit: (key: string, end: number) => boolean,
): void {
  let key = '';
  for (let end = start + 1; end <= start + LONGEST_NAME; end++) {
    const token = at(tokens, end - 1);
    if (token.is.hasDigit || token.key === '' || (token.opens && end > start + 1)) return;
    key += token.placeKey;
    if (!visit(key, end)) return;
  }
}
