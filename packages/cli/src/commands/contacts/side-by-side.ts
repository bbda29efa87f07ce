import type { ContactDetails, ContactValue } from '@zdir/contacts';
import { printable } from '../../output/table.js';
import { padTo, wrap } from '../../output/wrap.js';
import { labelOf, shorten } from './show.js';

const WIDEST_LABEL = 14;
const LONGEST_VALUE = 120;
const GAP = '  ';
const REVERSED = { on: '\x1b[7m', off: '\x1b[27m' };

const wordsOf = (texts: readonly string[]): Set<string> =>
  new Set(
    texts
      .join(' ')
      .toLowerCase()
      .split(/[\s,]+/),
  );

/** Highlights the words of a line that the other side lacks. */
function highlight(line: string, others: ReadonlySet<string>): string {
  return line.replace(/[^\s,]+/g, (word) =>
    others.has(word.toLowerCase()) ? word : REVERSED.on + word + REVERSED.off,
  );
}

/** Two contacts in two columns. A `!` marks each field in which they differ, and with `hasColor` the words are marked too. */
export function sideBySide(
  sides: readonly [ContactDetails, ContactDetails],
  { width, hasColor }: { readonly width: number; readonly hasColor: boolean },
): string[] {
  const labels = [...new Set(sides.flatMap(({ values }) => values.map(labelOf)))];
  const labelWidth = Math.min(WIDEST_LABEL, Math.max(0, ...labels.map(({ length }) => length)));
  const columnWidth = Math.floor((width - labelWidth - 3 * GAP.length) / 2);
  const textsOf = (values: readonly ContactValue[], label: string): string[] =>
    values.filter((value) => labelOf(value) === label).map(({ value }) => printable(shorten(value, LONGEST_VALUE)));

  function linesOf(label: string, own: string[], others: string[]): string[] {
    const differs = own.length > 0 && others.length > 0 && own.join().toLowerCase() !== others.join().toLowerCase();
    const column = (texts: string[], rest: string[]): string[] =>
      texts
        .flatMap((text) => wrap(text, { width: columnWidth }))
        .map((line) => (differs && hasColor ? highlight(line, wordsOf(rest)) : line));
    const left = column(own, others);
    const right = column(others, own);
    return Array.from({ length: Math.max(left.length, right.length) }, (_, i) => {
      const head = i === 0 ? `${differs ? '!' : ' '} ${label.slice(0, labelWidth)}` : '';
      return [padTo(head, labelWidth + GAP.length), padTo(left[i] ?? '', columnWidth), right[i] ?? '']
        .join(GAP)
        .trimEnd();
    });
  }

  const [a, b] = sides;
  const heading = [
    ' '.repeat(labelWidth + GAP.length),
    padTo(`Contact ${a.contact.id}`, columnWidth),
    `Contact ${b.contact.id}`,
  ];
  return [
    heading.join(GAP),
    ...labels.flatMap((label) => linesOf(label, textsOf(a.values, label), textsOf(b.values, label))),
  ];
}
