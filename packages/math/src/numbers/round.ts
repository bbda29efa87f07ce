import { ZError } from '@zdir/core';
import { type Integer, type SameKind, toBigInt, toKindOf } from './integer.js';

/** The decimal that a number prints as: its digits, and their power of ten. */
function toDecimal(value: number): [bigint, number] {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

function toMultiple(value: bigint, step: bigint, up: boolean): bigint {
  const excess = ((value % step) + step) % step;
  return value - excess + (up && excess > 0n ? step : 0n);
}

function round<T extends Integer>(value: T, step: T, up: boolean): SameKind<T> {
  const action = `round ${value} to a multiple of ${step}`;
  if (!(step > 0)) throw new ZError('OUT_OF_RANGE', `Cannot ${action}: the step must be above 0`);
  if (typeof value === 'bigint' || typeof step === 'bigint' || (Number.isInteger(value) && Number.isInteger(step))) {
    return toKindOf([value, step], toMultiple(toBigInt(value, action), toBigInt(step, action), up), action);
  }
  if (!Number.isFinite(value) || !Number.isFinite(step)) {
    throw new ZError('INVALID_ARGUMENT', `Cannot ${action}: both must be finite numbers`);
  }
  // 0.1 + 0.2 is 0.3 plus dust past the 15th digit, which must not push it up a whole step.
  const dusted = Number(value.toPrecision(15));
  const [digits, power] = toDecimal(Math.abs(dusted - value) < step * 1e-9 ? dusted : value);
  const [stepDigits, stepPower] = toDecimal(step);
  const unit = Math.min(power, stepPower);
  const multiple = toMultiple(digits * 10n ** BigInt(power - unit), stepDigits * 10n ** BigInt(stepPower - unit), up);
  const result = Number(`${multiple}e${unit}`);
  if (Math.abs(result) <= Number.MAX_SAFE_INTEGER) return result as SameKind<T>;
  throw new ZError('OUT_OF_RANGE', `Cannot ${action}: the result is past the safe integers`);
}

/**
 * The least multiple of `step` that is not below the value. Fractions are taken as decimals: 0.3 is a multiple of 0.1.
 *
 * ```ts
 * import { roundUp } from '@zdir/math';
 *
 * roundUp(1.01, 0.05); // => 1.05
 * ```
 *
 * @throws `OUT_OF_RANGE` for a step that is not above 0, or a result past the safe integers.
 */
export function roundUp<T extends Integer>(value: T, step: T): SameKind<T> {
  return round(value, step, true);
}

/**
 * The greatest multiple of `step` that is not above the value. Fractions are taken as decimals.
 *
 * ```ts
 * import { roundDown } from '@zdir/math';
 *
 * roundDown(17, 5); // => 15
 * ```
 */
export function roundDown<T extends Integer>(value: T, step: T): SameKind<T> {
  return round(value, step, false);
}
