import type { Label, Place } from '../labels/span.js';

export type NewPlace = { -readonly [Key in keyof Place]: Place[Key] };

/** Every place has the same fields, which keeps the code that reads them fast. */
export function place(label: Label, start: number, end: number, weight: number): NewPlace {
  return {
    label,
    start,
    end,
    weight,
    value: undefined,
    zip4: undefined,
    country: undefined,
    isConfirmed: false,
    isLarge: false,
  };
}
