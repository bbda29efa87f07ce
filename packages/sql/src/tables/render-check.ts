import { Refusal } from '../values/value.js';

const TOKEN = /'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|[\p{L}\d_]+(?:\s*\()?|--|\/\*|./gsu;

/**
 * Writes a check's condition for one engine: Informix's double-quoted text becomes a literal, and columns are quoted.
 * A condition cannot leave its parentheses, so a schema file cannot slip in a statement.
 */
export function renderCheck(
  check: string,
  columns: readonly string[],
  quote: (name: string) => string,
  literal: (text: string) => string = String,
): string {
  let depth = 0;
  const rendered = check.replace(TOKEN, (token) => {
    const first = token[0] as string;
    if (token.length > 1 && '\'"`'.includes(first)) {
      const inside = token.slice(1, -1).replaceAll(first + first, first);
      return first === '`' ? quote(inside) : literal(inside);
    }
    if (token.endsWith('(')) depth++;
    if (token === ')') depth--;
    if (depth < 0 || /^(?:['"`;?#$\\\0]|--|\/\*)/.test(token)) throw new Refusal(`the check has a stray ${token}`);
    const column = columns.find((name) => name.toLowerCase() === token.toLowerCase());
    return column === undefined ? token : quote(column);
  });
  if (depth > 0) throw new Refusal('the check lacks a )');
  if (rendered.trim() === '') throw new Refusal('the check is empty');
  return rendered;
}
