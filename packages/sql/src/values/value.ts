/**
 * What every engine gives back. An integer is a `number` where that is exact, and otherwise a `bigint`. A decimal is
 * text, as are a date (`2016-08-26`) and a timestamp (`2016-08-26 20:00:00.000001`).
 */
export type Value = string | number | bigint | boolean | Uint8Array | null;

/** What can be bound: a value, a `Date`, or a `Time` of `@zdir/time`. An instant is stored as its time in UTC. */
export type Parameter = Value | Date | { readonly hasTime: boolean; toISO(): string };

export type Row = Record<string, Value>;

/** A row to store. A column that is left out, or undefined, gets its default or NULL. */
export type NewRow = Readonly<Record<string, Parameter | undefined>>;

/** Why a value cannot be stored. Whoever knows the table, row or line makes a `ZError` of it. */
export class Refusal extends Error {}

/** The digits that a float always keeps. */
export const EXACT_DIGITS = 15;

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export const narrowInteger = (value: bigint): number | bigint =>
  value <= SAFE && value >= -SAFE ? Number(value) : value;

export const readInteger = (digits: string): number | bigint =>
  digits.length < 16 ? Number(digits) : narrowInteger(BigInt(digits));

/** A decimal with no decimal places is an integer, so that `sum` over integers is one on every engine. */
export const readDecimal = (text: string): Value => (/^-?\d+$/.test(text) ? readInteger(text) : text);

export const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** Text that is equal for equal values of one column. */
export function valueKey(value: Value | undefined): string {
  if (value === null || value === undefined) return '';
  return `=${typeof value === 'object' ? asBuffer(value).toString('hex') : value}`;
}
