import { ZError } from '@zdir/core';
import { decodeText, detectEncoding } from '@zdir/strings';

export interface Property {
  /** The `item1` of `item1.TEL`, which ties properties together. */
  readonly group: string | undefined;
  /** In capitals, as are the names of the parameters. */
  readonly name: string;
  readonly parameters: ReadonlyMap<string, string>;
  /** As they were typed. */
  readonly types: readonly string[];
  /** Still with its backslash escapes. */
  readonly value: string;
}

/** How to read quoted-printable text that names no charset. */
export interface TextDecoding {
  readonly encoding: string | undefined;
  onGuess(encoding: string): void;
}

const HEAD = /^(?:([\w-]+)\.)?([\w-]+)((?:;(?:"[^"]*"|[^":;])*)*):/;
/** Only the value of a line can be long. */
const MAX_HEAD = 10_000;
/** Android writes a label of the user's own as `X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=42=6F=61=74)`. */
const CUSTOM_LABEL = /^X-CUSTOM\((?:CHARSET=([^,]*),)?(?:ENCODING=[^,]*,)?(.*)\)$/i;
const CARET_ESCAPES: Readonly<Record<string, string>> = { '^n': '\n', "^'": '"', '^^': '^' };

export const isQuotedPrintable = (line: string): boolean =>
  /^[^:]*;(?:ENCODING=)?QUOTED-PRINTABLE/i.test(line.slice(0, MAX_HEAD));

export const isBase64 = (line: string): boolean => /^[^:]*[;=](?:BASE64|b)[;:]/i.test(line.slice(0, MAX_HEAD));

/** Undecodable text stays as it was written. */
function decodeQuotedPrintable(text: string, charset: string | undefined, decoding: TextDecoding | undefined): string {
  const narrow = Buffer.from(text)
    .toString('latin1')
    .replace(/=([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  const bytes = Buffer.from(narrow, 'latin1');
  let encoding = charset ?? decoding?.encoding;
  if (encoding === undefined) {
    encoding = detectEncoding(bytes);
    decoding?.onGuess(encoding);
  }
  return ZError.attempt(() => decodeText(bytes, { encoding })) ?? text;
}

/** Reads one unfolded line of vCard 2.1, 3.0 or 4.0. */
export function readProperty(line: string, decoding?: TextDecoding): Property | undefined {
  const [head, group, name, tail = ''] = HEAD.exec(line.slice(0, MAX_HEAD)) ?? [];
  if (!head || !name) return undefined;
  const parameters = new Map<string, string>();
  const types: string[] = [];
  for (const parameter of tail.match(/(?:"[^"]*"|[^";])+/g) ?? []) {
    // Version 2.1 gives types with no name.
    const [, key = 'TYPE', quoted = ''] = /^(?:([\w-]+)=)?([\s\S]*)$/.exec(parameter) ?? [];
    const text = quoted.replaceAll('"', '').replace(/\^[n'^]/g, (caret) => CARET_ESCAPES[caret] as string);
    const [, charset, custom] = CUSTOM_LABEL.exec(text) ?? [];
    if (custom !== undefined) types.push(`X-${decodeQuotedPrintable(custom, charset, decoding)}`);
    else if (key.toUpperCase() === 'TYPE') types.push(...text.split(',').filter(Boolean));
    else parameters.set(key.toUpperCase(), text);
  }
  const raw = line.slice(head.length);
  const value = isQuotedPrintable(head) ? decodeQuotedPrintable(raw, parameters.get('CHARSET'), decoding) : raw;
  return { group: group?.toLowerCase(), name: name.toUpperCase(), parameters, types, value };
}

export const unescapeText = (value: string): string =>
  value.replace(/\\([nN\\,;:"])/g, (_, next) => (/n/i.test(next) ? '\n' : next));

/** The parts of a structured value, such as a name or an address, still escaped. */
export function splitValue(value: string, separator: ';' | ','): string[] {
  const parts = [''];
  for (const [token] of value.matchAll(/\\[\s\S]?|[;,]|[^\\;,]+/g)) {
    if (token === separator) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts;
}
