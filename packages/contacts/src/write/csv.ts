import { guardCell } from '../read/clean-cell.js';

/** It tells Excel that the file is UTF-8. */
export const BYTE_ORDER_MARK = '\ufeff';

/** Quoted also for the separators that other locales split on, so that no part of a cell can become a formula. */
function csvCell(text: string, unguarded: RegExp | undefined): string {
  if (text === '' || unguarded?.test(text)) return text;
  const guarded = guardCell(text.trim());
  return /[",;\t\r\n|]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

export const csvLine = (cells: readonly string[], unguarded?: RegExp): string =>
  `${cells.map((cell) => csvCell(cell, unguarded)).join(',')}\r\n`;
