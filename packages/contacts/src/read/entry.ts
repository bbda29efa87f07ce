import type { ColumnMap } from '../columns/column-map.js';
import type { Layout } from '../columns/layout.js';

/** A row of a table as it was read. */
export interface TableRow {
  /** Where it starts, from 1. */
  readonly line: number;
  readonly cells: string[];
  /** In a file of problems, which stored row it mends. */
  readonly origin?: string | undefined;
}

interface Place {
  readonly line: number;
  readonly sheet?: string | undefined;
  readonly origin?: string | undefined;
}

/** One contact's worth of a file: cells with their meanings, or a line of JSON. */
export type Entry = Place &
  ({ readonly layout: Layout; readonly cells: readonly string[] } | { readonly json: string });

export interface ReadContext {
  readonly map: ColumnMap;
  /** The map is meant for several tables, and so may name columns that this one lacks. */
  readonly isMapShared: boolean;
  /** A table in which nothing is recognised is read all the same, with every column as extra. */
  readonly isPreview: boolean;
  readonly country: string | undefined;
  readonly encoding: string | undefined;
  readonly sheet: string | undefined;
  /** Says what was assumed or passed over. */
  note(message: string): void;
  onLayout(layout: Layout, sheet: string | undefined): void;
}

/** No contact comes near this. Past it, a quote was most likely left open. */
export const MAX_ENTRY_LENGTH = 16 * 1024 * 1024;
