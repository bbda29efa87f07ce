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

type Span = [start: number, end: number];

/** Pairs the marks of a text, one mark at a time. */
class Pairing {
  /** The outermost pairs so far, in order. */
  readonly spans: Span[] = [];
  readonly #open = new Map<string, number[]>();

  endParagraph(): void {
    this.#open.clear();
  }

  add(mark: string, index: number, text: string): void {
    const before = text[index - 1] ?? ' ';
    const after = text[index + 1] ?? ' ';
    const single = mark === "'" || mark === '’';
    const opening = opens(mark, before, after);
    const closing = mark === '“' || !(opening || (single && WORDLIKE.test(after)));
    const start = closing ? this.#open.get(OPENER_OF[mark] ?? '')?.pop() : undefined;
    if (start === undefined) {
      if (opening) this.#push(mark, index);
      return;
    }
    // After a letter it may be an apostrophe: the '90s … the boys' toys.
    if (index - start > ENCLOSURE_LIMIT || (single && WORDLIKE.test(before))) return;
    while ((this.spans.at(-1)?.[0] ?? -1) > start) this.spans.pop();
    this.spans.push([start, index]);
  }

  /** Brackets nest, and a quotation mark replaces the one that was left open. */
  #push(mark: string, index: number): void {
    const stack = this.#open.get(mark);
    if (stack && (mark === '(' || mark === '[')) stack.push(index);
    else this.#open.set(mark, [index]);
  }
}

/**
 * Tells whether an index lies inside a pair of quotation marks or brackets. Ask in ascending order. A mark with no
 * partner in its paragraph encloses nothing, so one stray cannot swallow the text.
 */
export function findEnclosures(text: string): (index: number) => boolean {
  const pairing = new Pairing();
  for (const { 0: mark, index } of text.matchAll(MARKS)) {
    if (mark.length > 1) pairing.endParagraph();
    else pairing.add(mark, index, text);
  }
  const { spans } = pairing;
  let current = 0;
  return (index) => {
    while ((spans[current]?.[1] ?? index) < index) current++;
    return (spans[current]?.[0] ?? index) < index;
  };
}
