import type { KeyPath } from './key-path.js';
import type { RawValue } from './value.js';

/** One statement of a .reg file, which is also how a registry is changed. */
export type Change =
  | { readonly kind: 'key'; readonly path: KeyPath }
  | { readonly kind: 'no-key'; readonly path: KeyPath }
  /** With no `raw`, the value is deleted. */
  | { readonly kind: 'value'; readonly path: KeyPath; readonly name: string; readonly raw?: RawValue | undefined };

export interface KeyContents {
  readonly keys: string[];
  /** By folded name. */
  readonly values: ReadonlyMap<string, { readonly name: string; readonly raw: RawValue }>;
}

/** Where a registry is kept. */
export interface Backend {
  /** Whether removing what is not there still has an effect. */
  readonly recordsDeletions?: boolean | undefined;
  exists(path: KeyPath): Promise<boolean>;
  read(path: KeyPath): Promise<KeyContents | undefined>;
  apply(change: Change): Promise<void>;
}
