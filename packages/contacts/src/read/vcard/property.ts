import { ZError } from '@zdir/core';
import { decodeText } from '@zdir/strings';

export interface Property {
  /** The `item1` of `item1.TEL`, which ties properties together. */
  readonly group: string | undefined;
  /** In capitals, as are the names of the parameters. */
  readonly name: string;
  readonly parameters: ReadonlyMap<string, string>;
  /** In lower case. */
  readonly types: readonly string[];
  /** Still with its backslash escapes. */
  readonly value: string;
}

const HEAD = /^(?:([\w-]+)\.)?([\w-]+)((?:;(?:"[^"]*"|[^":;])*)*):/;
/** Only the value of a line can be long. */
const MAX_HEAD = 10_000;

export const isQuotedPrintable = (line: string): boolean => /^[^:]*QUOTED-PRINTABLE/i.test(line.slice(0, MAX_HEAD));

/** Undecodable text stays as it was written. */
function decodeQuotedPrintable(text: string, charset: string | undefined): string {
  const bytes = Buffer.from(text)
    .toString('latin1')
    .replace(/=([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return ZError.attempt(() => decodeText(Buffer.from(bytes, 'latin1'), { encoding: charset })) ?? text;
}

/** Reads one unfolded line of vCard 2.1, 3.0 or 4.0. */
export function readProperty(line: string): Property | undefined {
  const [head, group, name, tail = ''] = HEAD.exec(line.slice(0, MAX_HEAD)) ?? [];
  if (!head || !name) return undefined;
  const parameters = new Map<string, string>();
  const types: string[] = [];
  for (const parameter of tail.match(/(?:"[^"]*"|[^";])+/g) ?? []) {
    // Version 2.1 gives types with no name.
    const [, key = 'TYPE', quoted = ''] = /^(?:([\w-]+)=)?([\s\S]*)$/.exec(parameter) ?? [];
    const text = quoted
      .replaceAll('"', '')
      .replace(/\^[n'^]/g, (caret) => (caret === '^n' ? '\n' : caret === "^'" ? '"' : '^'));
    if (key.toUpperCase() === 'TYPE') types.push(...text.toLowerCase().split(','));
    else parameters.set(key.toUpperCase(), text);
  }
  const raw = line.slice(head.length);
  const value = isQuotedPrintable(head) ? decodeQuotedPrintable(raw, parameters.get('CHARSET')) : raw;
  return { group: group?.toLowerCase(), name: name.toUpperCase(), parameters, types, value };
}

export const unescapeText = (value: string): string =>
  value.replace(/\\([nN\\,;:])/g, (_, next) => (/n/i.test(next) ? '\n' : next));

/** The parts of a structured value, such as a name or an address, still escaped. */
export function splitValue(value: string, separator: ';' | ','): string[] {
  const parts = [''];
  for (const [token] of value.matchAll(/\\[\s\S]?|[;,]|[^\\;,]+/g)) {
    if (token === separator) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts;
}
