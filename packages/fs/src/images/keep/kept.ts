// sharp writes some of a file's metadata, changes some and drops the rest. So each format's keeper takes only the new
// pixels from sharp, and all else from the original.

export interface Kept {
  readonly bytes: Buffer;
  /** What the original has and `bytes` lacks, each in words that can follow "it would lose". */
  readonly losses: readonly string[];
}

export type Keeper = (
  original: Buffer,
  scaled: Buffer,
  size: { width: number; height: number },
) => Kept | Promise<Kept>;
