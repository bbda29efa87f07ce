import type { OptionSpec } from './spec.js';
import { nearest } from './suggest.js';
import { UsageError } from './usage-error.js';

type Constraints = Partial<Pick<OptionSpec, 'type' | 'choices' | 'min' | 'max'>>;

/** Checks typed text against a declaration and gives its value. `label` names it in errors. */
export function convert(text: string, { type, choices, min, max }: Constraints, label: string): string | number {
  const refuse = (wanted: string): UsageError => new UsageError(`Cannot use "${text}" for ${label}: ${wanted}`);
  if (type === 'number' || type === 'integer') {
    const value = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
    if (type === 'integer' && !Number.isSafeInteger(value)) throw refuse('it must be a whole number');
    if (!Number.isFinite(value)) throw refuse('it must be a number');
    if (min !== undefined && value < min) throw refuse(`it must be at least ${min}`);
    if (max !== undefined && value > max) throw refuse(`it must be at most ${max}`);
    return value;
  }
  if (choices && !choices.includes(text)) {
    const meant = nearest(text, choices);
    throw refuse(`it must be one of ${choices.join(', ')}${meant ? `. Did you mean ${meant}?` : ''}`);
  }
  return text;
}
