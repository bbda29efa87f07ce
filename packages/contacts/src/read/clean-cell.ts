/** Text that a spreadsheet would run as a formula or round as a number, or that would be read back as empty. */
const UNSAFE = /^'*(?:[=+\-@\t\r＝＋－＠]|0\d+$|\d{12,}$|\d+e\d+$|(#?n\/a|n\.a\.|[–—]+)$)/i;

/** An apostrophe keeps a cell as text. `cleanCell` takes it off again. */
export const guardCell = (text: string): string => (UNSAFE.test(text) ? `'${text}` : text);

/** Composes accents, and removes outer space, invisible marks, colour codes and control characters. */
export function cleanText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return (
    text
      .normalize('NFC')
      .replace(/\r\n?|[\v\u0085\u2028]/g, '\n')
      .replace(/[\u00a0\u202f]/g, ' ')
      // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it removes
      .replace(/\x1b\[[\d;]*m|[\0-\x08\x0c\x0e-\x1f\x7f\u200b\u200e\u200f\u202a-\u202e\ufeff]/g, '')
      .trim()
  );
}

/** A cell's value, less the two ways of keeping it text in a spreadsheet. What stands for "nothing" becomes empty. */
export function cleanCell(cell: string): string {
  const text = cell && cleanText(cell);
  if (text.length <= 4 && /^(#?n\/a|n\.a\.|[-–—]+)$/i.test(text)) return '';
  if (text[0] === "'" && UNSAFE.test(text.slice(1))) return text.slice(1);
  return text[0] === '=' ? text.replace(/^="([^"]*)"$/, '$1') : text;
}
