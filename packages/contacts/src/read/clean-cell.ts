/** What programs write in a cell that has no value. `Null` and `Nan` are names, so the case counts for those. */
const EMPTY = /^(?:#?[Nn]\/[Aa]|[Nn]\.[Aa]\.|[-–—]{1,4}|NULL|null|\((?:null|NULL)\)|\\N|NaN)$/;
const LONGEST_EMPTY = 6;

/** Text that a spreadsheet would run as a formula or round as a number, or that would be read back as empty. */
const UNSAFE = /^'*(?:[=+\-@\t\r＝＋－＠]|0\d+$|\d{12,}$|\d+e\d+$|(#?n\/a|n\.a\.|[–—]+)$)/i;

const isUnsafe = (text: string): boolean => UNSAFE.test(text) || EMPTY.test(text.replace(/^'+/, ''));

/** An apostrophe keeps a cell as text. `cleanCell` takes it off again. */
export const guardCell = (text: string): string => (isUnsafe(text) ? `'${text}` : text);

/** A terminal's colour codes. Only the escape character stands before one in real text. */
const COLOUR_CODE = /[^\P{Cc}\t\n]\[[\d;]*m/gu;
const INVISIBLE = /[^\P{Cc}\t\n\x80-\x9f]|[\u200b\u200e\u200f\u202a-\u202e\ufeff]/gu;
const NOT_PLAIN = /[^ -~]/;

/** Composes accents, and removes outer space, invisible marks, colour codes and control characters. */
export function cleanText(text: string): string {
  if (!NOT_PLAIN.test(text)) return text.trim();
  return text
    .normalize('NFC')
    .replace(/\r\n?|[\v\u0085\u2028]/g, '\n')
    .replace(/[\u00a0\u202f]/g, ' ')
    .replace(COLOUR_CODE, '')
    .replace(INVISIBLE, '')
    .trim();
}

/** A cell's value, less the two ways of keeping it text in a spreadsheet. What stands for "nothing" becomes empty. */
export function cleanCell(cell: string): string {
  if (cell === '') return cell;
  const text = cleanText(cell);
  if (text.length <= LONGEST_EMPTY && EMPTY.test(text)) return '';
  if (text[0] === "'" && isUnsafe(text.slice(1))) return text.slice(1);
  return text[0] === '=' ? text.replace(/^="([^"]*)"$/, '$1') : text;
}
