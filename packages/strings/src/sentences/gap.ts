/** No rule looks further than this to either side of a gap, which keeps the work linear. */
export const REACH = 64;

/** A place between two words where a sentence might end. */
export interface Gap {
  /** The text before the gap, back to the start of the sentence or to the limit of the reach. */
  readonly before: string;
  /** The text after the gap's white space, up to the limit of the reach. */
  readonly after: string;
  /** The first characters of the sentence. */
  readonly opening: string;
  /** Whether `before` is the whole sentence so far. */
  readonly whole: boolean;
}
