import type { Context } from '@zdir/testdriver';
import widthOf from 'string-width';

/** Text that goes to a file or a pipe is not wrapped. */
export function widthOfTerminal({ stdout }: Pick<Context, 'stdout'>): number {
  return (stdout.isTTY && stdout.columns) || Number.POSITIVE_INFINITY;
}

const NARROWEST = 10;

/** Breaks a word that is wider than a line. */
function piecesOf(word: string, room: number): string[] {
  if (widthOf(word) <= room) return [word];
  const pieces = [''];
  for (const character of word) {
    if (widthOf(pieces.at(-1) + character) > room) pieces.push('');
    pieces[pieces.length - 1] += character;
  }
  return pieces;
}

/** Breaks text into lines at its spaces. `lead` stands before the first line, and as many spaces before the others. */
export function wrap(text: string, { width, lead = '' }: { readonly width: number; readonly lead?: string }): string[] {
  const indent = widthOf(lead);
  const room = Math.max(NARROWEST, width - indent);
  const lines: string[] = [];
  for (const word of text.split(' ').flatMap((each) => piecesOf(each, room))) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer) <= room) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((line, i) => ((i === 0 ? lead : ' '.repeat(indent)) + line).trimEnd());
}

export const padTo = (text: string, width: number): string => text + ' '.repeat(Math.max(0, width - widthOf(text)));
