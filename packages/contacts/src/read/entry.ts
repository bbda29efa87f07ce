import type { ColumnMap, Layout } from '../columns/layout.js';

/** A row of a table as it was read. */
export interface TableRow {
  /** Where it starts, from 1. */
  readonly line: number;
  readonly cells: string[];
}

interface Place {
  readonly line: number;
  readonly sheet?: string | undefined;
}

/** One contact's worth of a file: cells with their meanings, or a line of JSON. */
export type Entry = Place &
  ({ readonly layout: Layout; readonly cells: readonly string[] } | { readonly json: string });

export interface ReadContext {
  readonly map: ColumnMap;
  readonly encoding: string | undefined;
  readonly sheet: string | undefined;
  /** Says what was assumed or passed over. */
  note(message: string): void;
  onLayout(layout: Layout, sheet: string | undefined): void;
}

/** No contact comes near this. Past it, a quote was most likely left open. */
export const MAX_ENTRY_LENGTH = 16 * 1024 * 1024;
