import { ZError } from '@zdir/core';
import { layoutOf } from '../../columns/layout.js';
import { type Entry, MAX_ENTRY_LENGTH, type ReadContext } from '../entry.js';
import { textLines } from '../text-lines.js';
import { cardCells } from './card-cells.js';
import { isQuotedPrintable, type Property, readProperty } from './property.js';

const MAX_PROPERTIES = 1000;

/** Joins a card's physical lines: a folded one starts with a space, and a quoted-printable one breaks after `=`. */
function unfold(lines: readonly string[]): string[] {
  const joined: string[][] = [];
  let softBreak = false;
  let printable = false;
  for (const line of lines) {
    const open = joined.at(-1);
    const folded = /^[ \t]/.test(line);
    if (!open || !(softBreak || folded)) printable = isQuotedPrintable(line);
    const breaks = printable && line.endsWith('=');
    const text = breaks ? line.slice(0, -1) : line;
    if (open && (softBreak || folded)) open.push(softBreak ? text : text.slice(1));
    else if (line !== '') joined.push([text]);
    softBreak = breaks;
  }
  return joined.map((parts) => parts.join(''));
}

function toEntry(line: number, lines: readonly string[]): Entry {
  // A line that is no property is kept too.
  const stray = (value: string): Property => ({
    group: undefined,
    name: 'text',
    parameters: new Map(),
    types: [],
    value,
  });
  const properties = unfold(lines).map((text) => readProperty(text) ?? stray(text));
  if (properties.length > MAX_PROPERTIES) {
    throw new ZError(
      'LIMIT_EXCEEDED',
      `Cannot read contacts: the card at line ${line} has more than ${MAX_PROPERTIES} properties`,
    );
  }
  const { columns, cells } = cardCells(properties);
  return { line, layout: layoutOf(columns), cells };
}

export async function* vcardEntries(pieces: AsyncIterable<string>, { note }: ReadContext): AsyncGenerator<Entry[]> {
  let card: { line: number; lines: string[]; length: number; depth: number } | undefined;
  const unended = (line: number): ZError =>
    new ZError('TRUNCATED', `Cannot read contacts: the card at line ${line} has no END:VCARD`);
  for await (const { first, lines } of textLines(pieces)) {
    const entries: Entry[] = [];
    for (const [i, text] of lines.entries()) {
      const edge = /^\ufeff?(BEGIN|END):VCARD\s*$/i.exec(card ? text : text.trim())?.[1]?.toUpperCase();
      if (!card) {
        if (edge === 'BEGIN') card = { line: first + i, lines: [], length: 0, depth: 1 };
        else if (text.trim()) note(`Line ${first + i} is outside any card, and is not imported: ${ZError.quote(text)}`);
        continue;
      }
      // In version 2.1, an AGENT is a card inside a card. It is kept as that property's text.
      if (edge === 'BEGIN' && !/^AGENT[^:]*:\s*$/i.test(card.lines.at(-1) ?? '')) throw unended(card.line);
      if (edge === 'BEGIN') card.depth++;
      if (edge === 'END' && card.depth === 1) {
        entries.push(toEntry(card.line, card.lines));
        card = undefined;
        continue;
      }
      card.lines.push(card.depth > 1 ? ` ${text}\\n` : text);
      if (edge === 'END') card.depth--;
      card.length += text.length + 1;
      if (card.length > MAX_ENTRY_LENGTH) throw unended(card.line);
    }
    yield entries;
  }
  if (card) throw unended(card.line);
}
