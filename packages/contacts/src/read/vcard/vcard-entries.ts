import { ZError } from '@zdir/core';
import { layoutOf } from '../../columns/layout.js';
import { encodingWarning } from '../encoding-warning.js';
import { type Entry, MAX_ENTRY_LENGTH, type ReadContext } from '../entry.js';
import { textLines } from '../text-lines.js';
import { cardCells } from './card-cells.js';
import { isBase64, isQuotedPrintable, type Property, readProperty, type TextDecoding } from './property.js';

const MAX_PROPERTIES = 1000;

const EDGE = /^\ufeff?(BEGIN|END):VCARD\s*$/i;
const BASE64_LINE = /^[A-Za-z\d+/]+={0,2}$/;

/**
 * Joins a card's physical lines. A folded one starts with a space, a quoted-printable one breaks after `=`, and some
 * programs break a photo with no sign at all.
 */
function unfold(lines: readonly string[]): string[] {
  const joined: string[][] = [];
  let isAfterSoftBreak = false;
  let isPrintable = false;
  for (const line of lines) {
    const open = joined.at(-1);
    const isFolded = !isAfterSoftBreak && /^[ \t]/.test(line);
    const goesOn = open && (isAfterSoftBreak || isFolded || (BASE64_LINE.test(line) && isBase64(open[0] as string)));
    if (!goesOn) isPrintable = isQuotedPrintable(line);
    isAfterSoftBreak = isPrintable && line.endsWith('=');
    const text = isAfterSoftBreak ? line.slice(0, -1) : line;
    if (goesOn) open.push(isFolded ? text.slice(1) : text);
    else if (line !== '') joined.push([text]);
  }
  return joined.map((parts) => parts.join(''));
}

function toEntry(line: number, lines: readonly string[], decoding: TextDecoding): Entry {
  // A line that is no property is kept too.
  const stray = (value: string): Property => ({
    group: undefined,
    name: 'text',
    parameters: new Map(),
    types: [],
    value,
  });
  const properties = unfold(lines).map((text) => readProperty(text, decoding) ?? stray(text));
  if (properties.length > MAX_PROPERTIES) {
    throw new ZError(
      'LIMIT_EXCEEDED',
      `Cannot read contacts: the card at line ${line} has more than ${MAX_PROPERTIES} properties; split it into several cards`,
    );
  }
  const { columns, cells } = cardCells(properties);
  return { line, layout: layoutOf(columns), cells };
}

const unended = (line: number): ZError =>
  new ZError(
    'TRUNCATED',
    `Cannot read contacts: the card at line ${line} has no END:VCARD; add that line, or export the file again`,
  );

/** A card whose end has not been reached. */
class OpenCard {
  readonly lines: string[] = [];
  #length = 0;
  #depth = 1;

  constructor(readonly line: number) {}

  /** Takes the next line, and tells whether it ends the card. */
  add(text: string): boolean {
    const edge = EDGE.exec(text)?.[1]?.toUpperCase();
    // In version 2.1, an AGENT is a card inside a card. It is kept as that property's text.
    if (edge === 'BEGIN' && !/^AGENT[^:]*:\s*$/i.test(this.lines.at(-1) ?? '')) throw unended(this.line);
    if (edge === 'BEGIN') this.#depth++;
    if (edge === 'END' && this.#depth === 1) return true;
    this.lines.push(this.#depth > 1 ? ` ${text}\\n` : text);
    if (edge === 'END') this.#depth--;
    this.#length += text.length + 1;
    if (this.#length > MAX_ENTRY_LENGTH) throw unended(this.line);
    return false;
  }
}

export async function* vcardEntries(
  pieces: AsyncIterable<string>,
  { note, encoding }: ReadContext,
): AsyncGenerator<Entry[]> {
  const guessed = new Set<string>();
  const decoding: TextDecoding = {
    encoding,
    onGuess(name) {
      const warning = guessed.has(name) ? undefined : encodingWarning(name);
      guessed.add(name);
      if (warning) note(warning);
    },
  };
  let card: OpenCard | undefined;
  for await (const { first, lines } of textLines(pieces)) {
    const entries: Entry[] = [];
    for (const [index, text] of lines.entries()) {
      if (card?.add(text)) {
        entries.push(toEntry(card.line, card.lines, decoding));
        card = undefined;
      } else if (card || text.trim() === '') continue;
      else if (/^BEGIN:VCARD$/i.test(text.trim())) card = new OpenCard(first + index);
      else note(`Line ${first + index} is outside any card, and is not imported: ${ZError.quote(text)}`);
    }
    yield entries;
  }
  if (card) throw unended(card.line);
}
