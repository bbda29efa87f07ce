export interface Token {
  /** `broken` is text whose closing quote is missing. */
  readonly kind: 'word' | 'mark' | 'broken';
  readonly text: string;
  readonly line: number;
}

const TOKEN = /(\r\n?|\n)|(?:#|\/\/)[^\r\n]*|([()[\]<>])|"([^"\\\r\n]*(?:\\.[^"\\\r\n]*)*)("?)|([^\s()[\]<>"]+)/g;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', '"': '"', '\\': '\\' };

export function tokenize(source: string): Token[] {
  // The original keeps its schemas in C strings, and text copied from one has a backslash before every quote.
  const isFromC = source[source.indexOf('"') - 1] === '\\';
  const text = isFromC ? source.replace(/\\(["\\])/g, '$1') : source;
  const tokens: Token[] = [];
  let line = 1;
  for (const [, lineEnd, mark, quoted, closing, word] of text.matchAll(TOKEN)) {
    if (lineEnd) line++;
    else if (mark) tokens.push({ kind: 'mark', text: mark, line });
    else if (word) tokens.push({ kind: 'word', text: word, line });
    else if (quoted !== undefined) {
      const plain = quoted.replace(/\\(.)/g, (pair, character) => ESCAPES[character] ?? pair);
      tokens.push({ kind: closing ? 'word' : 'broken', text: plain, line });
    }
  }
  return tokens;
}

/** Text as one token. */
export function toWord(text: string): string {
  if (/^[\p{L}\d_.,'-]+$/u.test(text)) return text;
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;
}
