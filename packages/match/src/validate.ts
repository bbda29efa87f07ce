import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';

/** Checks known answers on this machine, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('match').validate(options);
}
