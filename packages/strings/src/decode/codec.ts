/** Bytes that are not text in the chosen encoding. */
export interface Fault {
  /** Counted from the first byte that the codec was given. Code pages that a library reads do not tell it. */
  readonly offset?: number;
  readonly truncated: boolean;
}

/** The text up to the fault, if there is one. */
export interface Decoded {
  readonly text: string;
  readonly fault?: Fault;
}

/** Reads one encoding, a chunk at a time. It keeps no reference to `bytes`, which the caller may fill again. */
export type Codec = (bytes: Uint8Array, last: boolean) => Decoded;

export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}
