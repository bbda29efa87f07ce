import { ZError } from '@zdir/core';
import { isScalar } from '../decode/unicode.js';
import { findEntity } from './entities.js';

/** Finished text, or the number of a parameter. Text is never read as markup again. */
export type Part = string | number;

export interface Element {
  readonly name: string;
  readonly parts: readonly Part[];
  readonly start: number;
  readonly end: number;
}

export function markupError(source: string, index: number, reason: string): ZError {
  const line = source.slice(0, index).split(/\r\n?|\n/).length;
  return new ZError('INVALID_FORMAT', `Cannot parse named string at line ${line}: ${reason}`);
}

/** Reads the entity or parameter that follows an ampersand; a string says what is wrong with it. */
function readReference(ahead: string): { length: number; part: Part } | string {
  const [parameter, number] = /^replace(\d\d)/.exec(ahead) ?? [];
  if (parameter) return { length: parameter.length, part: Number(number) };
  if (ahead.startsWith('replace')) return '&replace needs two digits, as in &replace00';
  const [numeric, decimal, hex] = /^#(?:(\d+)|x([\da-f]+))/i.exec(ahead) ?? [];
  const point = Number(decimal ?? `0x${hex}`);
  if (numeric && isScalar(point)) return { length: numeric.length, part: String.fromCodePoint(point) };
  const entity = findEntity(ahead);
  if (entity) return { length: entity.length, part: entity.character };
  return `${ZError.quote(`&${/^#?\w*/.exec(ahead)}`)} is not a known entity; write an ampersand as &amp;`;
}

function readBody(source: string, start: number, end: number): Part[] {
  const body = source.slice(start, end);
  const special = /<br ?\/?>|\r\n?|&(?=[a-z#])/gi;
  const parts: Part[] = [];
  let index = 0;
  for (let match = special.exec(body); match; match = special.exec(body)) {
    parts.push(body.slice(index, match.index));
    if (match[0] === '&') {
      const reference = readReference(body.slice(special.lastIndex, special.lastIndex + 32));
      if (typeof reference === 'string') throw markupError(source, start + match.index, reference);
      parts.push(reference.part);
      special.lastIndex += reference.length;
      if (body[special.lastIndex] === ';') special.lastIndex++;
    } else parts.push('\n');
    index = special.lastIndex;
  }
  return [...parts, body.slice(index)];
}

/** `<Z>` closes too, because that is what `'<\Z>'` means in JavaScript. */
const CLOSING = /^<[\\/]?Z>$/i;
const OPENING = /^<Z\s+name\s*=\s*(?:"([^"]+)"|'([^'"]+)'|([^\s"'=]+))\s*>$/i;

/** Every `<Z name=…>…</Z>` of a text. What stands between them is skipped. */
export function* readElements(source: string): Generator<Element> {
  const tags = /<[\\/]?Z(?=[\s>])[^<>]*>?/gi;
  for (let open = tags.exec(source); open; open = tags.exec(source)) {
    const [, doubleQuoted, singleQuoted, bare] = OPENING.exec(open[0]) ?? [];
    const name = doubleQuoted ?? singleQuoted ?? bare;
    if (!name) throw markupError(source, open.index, `expected <Z name=…>, but found ${ZError.quote(open[0])}`);
    const close = tags.exec(source);
    if (!close || !CLOSING.test(close[0]))
      throw markupError(source, open.index, `${ZError.quote(name)} has no closing </Z>`);
    const parts = readBody(source, open.index + open[0].length, close.index);
    yield { name, parts, start: open.index, end: tags.lastIndex };
  }
}

export const placeholder = (index: number): string => `&replace${String(index).padStart(2, '0')}`;

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '\n': '<br>',
  '\r': '&#13;',
};

export function writeElement(name: string, parts: readonly Part[]): string {
  const body = parts.map((part) =>
    typeof part === 'number'
      ? `${placeholder(part)};`
      : part.replace(/[&<>\n\r]/g, (found) => ESCAPES[found] as string),
  );
  return `<Z name=${/[\s'=]/.test(name) ? `"${name}"` : name}>${body.join('')}</Z>`;
}
