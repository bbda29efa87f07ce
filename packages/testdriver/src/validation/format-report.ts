import type { Finding, Validation, ValidationStatus } from './validation.js';

export interface Outcome extends Finding {
  readonly status: ValidationStatus;
  readonly notes: readonly string[];
}

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;
const isError = ({ status }: Outcome): boolean => status === 'failed' || status === 'misconfigured';

function describe({ id, check, status, message, notes }: Outcome, copious: boolean): string[] {
  const [first = '', ...more] = message.split('\n');
  const text = copious ? first : [first, ...more].join(' ').replace(/\s+/g, ' ').trim();
  const line = `[${String(id).padStart(2, '0')}] ${check} ${status}${text && `: ${text}`}`;
  return copious ? [line, ...[...more, ...notes].map((detail) => `     ${detail}`)] : [line];
}

/**
 * The lines to print. Below volume 10, none. From 10, the result and the errors in at most 4 lines; from 20,
 * skipped checks too, in at most 15; from 30, a line for each check; from 60, whole messages and the checks' notes.
 */
export function formatReport(validation: Validation, outcomes: readonly Outcome[], volume: number): string[] {
  if (volume < 10) return [];
  const { name, status, passed, errors, skipped } = validation;
  const shown = outcomes.filter((outcome) => volume >= 30 || isError(outcome) || (volume >= 20 && outcome.message));
  const room = volume >= 30 ? Number.POSITIVE_INFINITY : volume >= 20 ? 14 : 3;
  const tally = [
    status === 'dry' ? `${count(outcomes.length, 'check')} not run` : `${count(passed, 'check')} passed`,
    errors.length > 0 && count(errors.length, 'error'),
    skipped.length > 0 && `${skipped.length} skipped`,
  ].filter(Boolean);
  const details = shown.slice(0, room).flatMap((outcome) => describe(outcome, volume >= 60));
  return [...details, `${status} (${tally.join(', ')})`].map((line) => `VALIDATION (${name}): ${line}`);
}
