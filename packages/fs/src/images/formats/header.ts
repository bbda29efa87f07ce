/** What a format's header says, with the size as stored. */
export interface Header {
  readonly width: number;
  readonly height: number;
  readonly orientation?: number | undefined;
  /** For WebP: compressed without loss. */
  readonly lossless?: boolean;
  /** For PNG: it has frames. */
  readonly animated?: boolean;
}
