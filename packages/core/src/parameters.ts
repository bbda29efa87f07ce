import { ZError } from './z-error.js';

const MAX_LENGTH = 1_000_000;
const NAME = /^[^\s="']+$/;

/** The text between the quote at `start` and its partner, and the index after that. */
function readQuoted(text: string, start: number): [string, number] | undefined {
  const quote = text[start];
  let value = '';
  for (let i = start + 1; i < text.length; i++) {
    if (text[i] === quote) return [value, i + 1];
    if (text[i] === '\\' && (text[i + 1] === quote || text[i + 1] === '\\')) i++;
    value += text[i];
  }
  return undefined;
}

/**
 * Reads `name=value` pairs, separated by white space, in the order written. A value with spaces goes in single or
 * double quotes; there a backslash escapes that quote or a backslash, and is otherwise itself.
 * Errors name the parameter but never show a value, which may be a secret.
 *
 * ```ts
 * import { parseParameters } from '@zdir/core';
 *
 * parseParameters('HOW=PERCENT title="Half size"').get('title'); // => 'Half size'
 * ```
 *
 * @throws `INVALID_FORMAT` for text that is not such pairs.
 */
export function parseParameters(text: string): Map<string, string> {
  const refuse = (reason: string): ZError => new ZError('INVALID_FORMAT', `Cannot parse parameters: ${reason}`);
  if (typeof text !== 'string') throw new ZError('INVALID_ARGUMENT', 'Cannot parse parameters: they are not text');
  if (text.length > MAX_LENGTH) {
    throw new ZError('LIMIT_EXCEEDED', `Cannot parse parameters: they are longer than ${MAX_LENGTH} characters`);
  }
  let index = 0;
  const take = (pattern: RegExp): string => {
    pattern.lastIndex = index;
    const taken = pattern.exec(text)?.[0] ?? '';
    index += taken.length;
    return taken;
  };
  const parameters = new Map<string, string>();
  for (take(/\s*/y); index < text.length; take(/\s*/y)) {
    const start = index;
    const name = take(/[^\s="']+/y);
    if (!name || !take(/=/y)) throw refuse(`name=value is expected at character ${start + 1}`);
    if (parameters.has(name)) throw refuse(`${ZError.quote(name)} is given twice`);
    if (text[index] !== '"' && text[index] !== "'") {
      parameters.set(name, take(/\S*/y));
      continue;
    }
    const quoted = readQuoted(text, index);
    if (!quoted) throw refuse(`the value of ${ZError.quote(name)} has no closing quote`);
    parameters.set(name, quoted[0]);
    index = quoted[1];
    if (take(/\S/y)) throw refuse(`text follows the closing quote of ${ZError.quote(name)}`);
  }
  return parameters;
}

export function tryParseParameters(text: string): Map<string, string> | undefined {
  return ZError.attempt(() => parseParameters(text));
}

/**
 * Writes what `parseParameters` reads, quoting only where needed. An undefined value is left out.
 *
 * ```ts
 * import { formatParameters } from '@zdir/core';
 *
 * formatParameters({ size: 50, title: 'Half size' }); // => 'size=50 title="Half size"'
 * ```
 */
export function formatParameters(
  parameters: ReadonlyMap<string, string> | Readonly<Record<string, string | number | boolean | undefined>>,
): string {
  const entries: [string, unknown][] = parameters instanceof Map ? [...parameters] : Object.entries(parameters);
  return entries
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => {
      if (!NAME.test(name)) {
        const reason = 'a name is one word with no quote or equals sign';
        throw new ZError('INVALID_ARGUMENT', `Cannot format parameter ${ZError.quote(name)}: ${reason}`);
      }
      const text = String(value);
      return /^[^\s"']+$/.test(text) ? `${name}=${text}` : `${name}="${text.replace(/["\\]/g, '\\$&')}"`;
    })
    .join(' ');
}
