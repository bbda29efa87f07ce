import type { Contact } from '../../contact.js';

/** A header's place among the others, the header, and a contact's value under it. */
export type Cell = readonly [rank: number, header: string, value: string | undefined];

/** The first rank of each part of a row. The n-th of a list has the ranks from `n * PER_ITEM` after it. */
export const RANKS = { name: 0, phones: 1e7, emails: 2e7, addresses: 3e7, links: 4e7, extras: 5e7, parts: 6e7 };
export const PER_ITEM = 20;

/** Ranks some headers and their values in their order. */
export const ranked = (first: number, values: Readonly<Record<string, string | undefined>>, lead = ''): Cell[] =>
  Object.entries(values).map(([header, value], index) => [first + index, lead + header, value]);

export interface LayoutContext {
  readonly isCsv: boolean;
  /** Told of each contact with values that the layout has no column for, and what became of them. */
  onOverflow(outcome: string): void;
}

/** How contacts are set out in columns. */
export interface TableLayout {
  /** The columns that a file has even if no contact has a value for them. */
  readonly always: readonly Cell[];
  cellsOf(contact: Contact, context: LayoutContext): Cell[];
  /** Values that the layout's program needs as they are, with no apostrophe before them. */
  readonly unguarded?: RegExp;
}
