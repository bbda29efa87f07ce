import type { Context } from '@zdir/testdriver';
import widthOf from 'string-width';
import { padTo, widthOfTerminal, wrap } from './wrap.js';

/** The lines of each cell. */
type Row = readonly (readonly string[])[];

interface Layout {
  linesOf(row: Row): string[];
  /** Puts the head above the first lines. */
  start(lines: string[]): string[];
}

interface Sample {
  readonly headings: readonly string[];
  readonly rows: readonly Row[];
  /** Whether no more rows follow, so that an empty column stays empty. */
  readonly isAll: boolean;
}

const WIDEST = 64;
const GAP = '  ';

function columns(headings: readonly string[], widths: readonly number[]): Layout {
  const line = (texts: readonly string[]): string =>
    texts
      .flatMap((text, i) => (widths[i] ? padTo(text, widths[i]) : []))
      .join(GAP)
      .trimEnd();
  return {
    linesOf(row) {
      const height = Math.max(1, ...row.map((cell) => cell.length));
      return Array.from({ length: height }, (_, i) => line(row.map((cell) => cell[i] ?? '')));
    },
    start: (lines) => [line(headings), line(widths.map((width) => '-'.repeat(width))), ...lines],
  };
}

function records(headings: readonly string[], width: number): Layout {
  const labelWidth = Math.max(...headings.map((heading) => widthOf(heading)));
  const linesOfCell = (cell: readonly string[], column: number): string[] =>
    cell.filter(Boolean).flatMap((text, i) => {
      const lead = padTo(i === 0 ? (headings[column] ?? '') : '', labelWidth) + GAP;
      return wrap(text, { width, lead });
    });
  return { linesOf: (row) => ['', ...row.flatMap(linesOfCell)], start: (lines) => lines.slice(1) };
}

export function chooseLayout(context: Pick<Context, 'stdout'>, { headings, rows, isAll }: Sample): Layout {
  const widths = headings.map((heading, i) => {
    const widest = Math.max(0, ...rows.flatMap((row) => row[i]?.map((text) => widthOf(text)) ?? []));
    return widest === 0 && isAll ? 0 : Math.max(widest, heading.length);
  });
  const total = widths.reduce((sum, width) => sum + (width && width + GAP.length), -GAP.length);
  const available = widthOfTerminal(context);
  if (total > available) return records(headings, available);
  const limited = Number.isFinite(available) ? widths : widths.map((width) => Math.min(WIDEST, width));
  return columns(headings, limited);
}
