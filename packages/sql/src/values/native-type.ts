import type { Column } from '../tables/table.js';
import { Refusal, type Value } from './value.js';

/** How the type that a database gave a column differs from the type of ours that stands for it. */
export interface NativeType {
  /** Gives the stored form of a value that the column holds although our type does not, or else undefined. */
  admit?(value: unknown): Value | undefined;
  /** As `admit`, for a field of a load file, which does not say what kind of value it is. */
  admitField?(field: string): Value | undefined;
  /** Throws a `Refusal` for a value of our type that the column would change. */
  check?(value: Value): void;
  /** How to select the column so that nothing of a value is lost. */
  select?(quoted: string): string;
  /** As `select`, for a load file. */
  selectForFile?(quoted: string): string;
  /** The column may hold any kind of value, whatever its type. */
  readonly isLoose?: boolean;
}

/** These facts are kept beside a described column, since a definition has no words for them. */
export const nativeTypes = new WeakMap<Column, NativeType>();

export const admitting = (pattern: RegExp): NativeType['admit'] => {
  return (value) => (typeof value === 'string' && pattern.test(value) ? value : undefined);
};

/** For a time, or a list of numbers, of which the column keeps only so many decimal places. */
export function keepingPlaces(places: number): NativeType['check'] {
  const excess = new RegExp(`\\.\\d{${places}}0*[1-9]`);
  return (value) => {
    if (excess.test(String(value)))
      throw new Refusal(`${value} has more than the ${places} decimal places that the column keeps`);
  };
}

/** Nine digits tell any two 32-bit floats apart. */
const SINGLE_DIGITS = 9;

/** A 32-bit float gives back what it holds exactly, and what is the shortest way to write that. */
export function checkSingle(value: Value): void {
  const held = Math.fround(value as number);
  if (held === value) return;
  for (let digits = 1; digits <= SINGLE_DIGITS; digits++) {
    const written = Number(held.toPrecision(digits));
    if (written === value && Math.fround(written) === held) return;
  }
  throw new Refusal(`${value} has more digits than a 32-bit float keeps`);
}
