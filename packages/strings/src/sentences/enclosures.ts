/** Marks that are further apart are taken for strays, or for a speech long enough to be cut. */
export const ENCLOSURE_LIMIT = 500;

const OPENER_OF: Readonly<Record<string, string>> = {
  ')': '(',
  ']': '[',
  '）': '（',
  '」': '「',
  '』': '『',
  '”': '“',
  '“': '„',
  '»': '«',
  '’': '‘',
  '"': '"',
  "'": "'",
};

const MARKS = /[()[\]（）「」『』“”„«»‘’"']|\n[^\S\n]*\n|\r\r/g;
const WORDLIKE = /[\p{L}\p{N}]/u;

function opens(mark: string, before: string, after: string): boolean {
  if (mark === '"' || mark === "'" || mark === '‘') return /[\s([—–:"“]/.test(before) && /\S/.test(after);
  if (mark === '(' || mark === '[') return /\S/.test(after);
  return '（「『“„«'.includes(mark);
}

/**
 * Tells whether an index lies inside a pair of quotation marks or brackets. Ask in ascending order. A mark with no
 * partner in its paragraph encloses nothing, so one stray cannot swallow the text.
 */
export function findEnclosures(text: string): (index: number) => boolean {
  const spans: [start: number, end: number][] = [];
  const open = new Map<string, number[]>();
  for (const { 0: mark, index } of text.matchAll(MARKS)) {
    if (mark.length > 1) {
      open.clear();
      continue;
    }
    const [before, after] = [text[index - 1] ?? ' ', text[index + 1] ?? ' '];
    const single = mark === "'" || mark === '’';
    const opening = opens(mark, before, after);
    const closing = mark === '“' || !(opening || (single && WORDLIKE.test(after)));
    const start = closing ? open.get(OPENER_OF[mark] ?? '')?.pop() : undefined;
    if (start !== undefined) {
      // After a letter it may be an apostrophe: the '90s … the boys' toys.
      if (index - start > ENCLOSURE_LIMIT || (single && WORDLIKE.test(before))) continue;
      while ((spans.at(-1)?.[0] ?? -1) > start) spans.pop();
      spans.push([start, index]);
    } else if (opening) {
      const stack = open.get(mark);
      if (stack && (mark === '(' || mark === '[')) stack.push(index);
      else open.set(mark, [index]);
    }
  }
  let current = 0;
  return (index) => {
    while ((spans[current]?.[1] ?? index) < index) current++;
    return (spans[current]?.[0] ?? index) < index;
  };
}
