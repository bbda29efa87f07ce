const LINE_BYTES = 75;
/** The labels that Apple's programs translate, if they are marked so. */
const APPLE_LABEL =
  /^(?:HomePage|Anniversary|Spouse|Partner|Child|Mother|Father|Parent|Brother|Sister|Friend|Manager|Assistant|AssistantPhone)$/;

export const escapeText = (value = ''): string => value.replace(/[\\,;]/g, '\\$&').replace(/\r\n?|\n/g, '\\n');

/** A parameter's value, by RFC 6868. */
export function quoteParameter(value: string): string {
  const escaped = value
    .replaceAll('^', '^^')
    .replaceAll('"', "^'")
    .replace(/\r\n?|\n/g, '^n');
  return `"${escaped}"`;
}

/** Breaks between characters, never inside one. */
function foldLine(line: string): string {
  if (Buffer.byteLength(line) <= LINE_BYTES) return line;
  let folded = '';
  let bytes = 0;
  for (const character of line) {
    const size = character < '\x80' ? 1 : Buffer.byteLength(character);
    if (bytes + size > LINE_BYTES) {
      folded += '\r\n ';
      bytes = 1;
    }
    folded += character;
    bytes += size;
  }
  return folded;
}

/** The properties of a card that is being written. */
export class CardLines {
  readonly #lines = ['BEGIN:VCARD', 'VERSION:3.0'];
  #groups = 0;

  /** A label is written as Apple and Google write it, on a line of its own. */
  add(line: string, label?: string): void {
    if (!label) {
      this.#lines.push(line);
      return;
    }
    const group = `item${++this.#groups}`;
    const text = APPLE_LABEL.test(label) ? `_$!<${label}>!$_` : escapeText(label);
    this.#lines.push(`${group}.${line}`, `${group}.X-ABLabel:${text}`);
  }

  toString(): string {
    return `${this.#lines.map(foldLine).join('\r\n')}\r\nEND:VCARD\r\n`;
  }
}
