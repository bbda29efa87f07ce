/** The six results, in the order of their exit codes. */
const STATUSES = ['passed', 'failed', 'not-implemented', 'not-possible', 'misconfigured', 'dry'] as const;

export type ValidationStatus = 'passed' | 'failed' | 'not-implemented' | 'not-possible' | 'misconfigured' | 'dry';

/** What one check had to say. */
export interface Finding {
  /** The check's position, from 1. */
  readonly id: number;
  readonly check: string;
  readonly message: string;
}

export interface Validation {
  readonly name: string;
  readonly status: ValidationStatus;
  /** How many checks passed. */
  readonly passed: number;
  /** The checks that failed or found the machine misconfigured. */
  readonly errors: readonly Finding[];
  /** The checks that are not implemented, or not possible here. */
  readonly skipped: readonly Finding[];
}

/**
 * 0 for `passed`, up to 5 for `dry`.
 *
 * ```ts
 * import { exitCodeOf } from '@zdir/testdriver';
 *
 * exitCodeOf('passed'); // => 0
 * ```
 */
export function exitCodeOf(status: ValidationStatus): number {
  return STATUSES.indexOf(status);
}
