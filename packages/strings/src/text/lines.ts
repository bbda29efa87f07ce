/** Rebuilds text line by line. `change` gives the new line, or undefined to drop it with its line end. */
export function mapLines(
  text: string,
  lineEnd: RegExp,
  change: (line: string, number: number) => string | undefined,
): string {
  const ends = new RegExp(lineEnd, 'g');
  let result = '';
  for (let start = 0, number = 1; start < text.length; number++) {
    const end = ends.exec(text);
    const line = change(text.slice(start, end?.index), number);
    if (line !== undefined) result += line + (end?.[0] ?? '');
    start = end ? ends.lastIndex : text.length;
  }
  return result;
}

export const ANY_LINE_END = /\r\n?|\n/;
