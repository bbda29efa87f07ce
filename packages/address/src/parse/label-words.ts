import type { Label } from '../labels/span.js';
import type { Reading } from './reading.js';

/** A word of an address, and the label that the parser gave it. */
export interface AddressWord {
  /** As typed. A phrase such as `PO Box` is one word. */
  readonly text: string;
  /** The name of the part that it went to, or `filler` for a word such as `Zip` that only introduces one. */
  readonly label: string;
}

/** The labels that are not named after their part. */
const PART_NAMES: Readonly<Partial<Record<Label, string>>> = {
  leadingType: 'streetType',
  bareUnit: 'unit',
  station: 'route',
};

export function labelWords({ tokens, spans, profile }: Reading): AddressWord[] {
  return spans.flatMap(({ label, start, end }) => {
    const part = label === 'district' && !profile ? 'urbanization' : (PART_NAMES[label] ?? label);
    return tokens.slice(start, end).map(({ text }) => ({ text, label: part }));
  });
}
