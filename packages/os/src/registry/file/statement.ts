import type { Change } from '../backend.js';

/** A change, with the comment lines that stand above it. */
export type Statement = Change & { readonly comments?: readonly string[] | undefined };

export interface RegFile {
  /** 5 is UTF-16. 4 is REGEDIT4, in a Windows code page. */
  readonly version: 4 | 5;
  /** The code page of version 4. The default is Windows-1252. */
  readonly encoding?: string | undefined;
  readonly statements: readonly Statement[];
  readonly closingComments?: readonly string[];
}

export const HEADERS = { 4: 'REGEDIT4', 5: 'Windows Registry Editor Version 5.00' } as const;
