import type { Change } from '../backend.js';

/** A change as it stands in a file. Lines count from 0. */
export type Statement = Change & {
  readonly firstLine: number;
  readonly lastLine: number;
  /** What follows it on its last line: white space and a comment. */
  readonly remark: string;
};

/** How a file writes its data. */
export interface Dialect {
  /** 4 is REGEDIT4, whose hexadecimal text is in a Windows code page. In 5 that is UTF-16. */
  readonly version: 4 | 5;
  /** The code page of version 4. The default is Windows-1252. */
  readonly encoding?: string | undefined;
}

export const HEADERS = { 4: 'REGEDIT4', 5: 'Windows Registry Editor Version 5.00' } as const;

export const DEFAULT_CODE_PAGE = 'windows-1252';
