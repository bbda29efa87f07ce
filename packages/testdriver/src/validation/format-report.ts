import type { Finding, Validation, ValidationStatus } from './validation.js';

export interface Outcome extends Finding {
  readonly status: ValidationStatus;
  readonly notes: readonly string[];
}

/** The least volume at which each part of the report is printed. */
const SHOWN_FROM = { errors: 10, skipped: 20, everyCheck: 30, notes: 60 } as const;
/** How many checks may be listed above the result, when not every one is. */
const MOST_LINES = { errors: 3, skipped: 14 } as const;

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;
export const isError = ({ status }: Outcome): boolean => status === 'failed' || status === 'misconfigured';

function describe({ id, check, status, message, notes }: Outcome, copious: boolean): string[] {
  const [first = '', ...more] = message.split('\n');
  const text = copious ? first : [first, ...more].join(' ').replace(/\s+/g, ' ').trim();
  const line = `[${String(id).padStart(2, '0')}] ${check} ${status}${text && `: ${text}`}`;
  return copious ? [line, ...[...more, ...notes].map((detail) => `     ${detail}`)] : [line];
}

function shownAt(volume: number, outcomes: readonly Outcome[]): readonly Outcome[] {
  if (volume >= SHOWN_FROM.everyCheck) return outcomes;
  if (volume < SHOWN_FROM.skipped) return outcomes.filter(isError).slice(0, MOST_LINES.errors);
  return outcomes.filter((outcome) => isError(outcome) || outcome.message).slice(0, MOST_LINES.skipped);
}

/**
 * The lines to print. Below volume 10, none. From 10, the result and the errors in at most 4 lines; from 20,
 * skipped checks too, in at most 15; from 30, a line for each check; from 60, whole messages and the checks' notes.
 */
export function formatReport(validation: Validation, outcomes: readonly Outcome[], volume: number): string[] {
  if (volume < SHOWN_FROM.errors) return [];
  const { name, status, passed, errors, skipped } = validation;
  const tally = [
    status === 'dry' ? `${count(outcomes.length, 'check')} not run` : `${count(passed, 'check')} passed`,
    errors.length > 0 && count(errors.length, 'error'),
    skipped.length > 0 && `${skipped.length} skipped`,
  ].filter(Boolean);
  const details = shownAt(volume, outcomes).flatMap((outcome) => describe(outcome, volume >= SHOWN_FROM.notes));
  return [...details, `${status} (${tally.join(', ')})`].map((line) => `VALIDATION (${name}): ${line}`);
}
