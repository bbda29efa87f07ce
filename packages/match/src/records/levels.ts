import { ZError } from '@zdir/core';
import type { Field, Level } from '../model.js';

export const EQUAL = 0;
/** The level of a pair in which a value is missing, or is a crowd's. */
export const NO_EVIDENCE = 255;

const DEFAULT_DIFFERS = 0.05;
const DEFAULT_CHANCE = 0.01;

export const badModel = (reason: string): ZError => new ZError('INVALID_ARGUMENT', `Cannot use the model: ${reason}`);

/** The levels of one field, numbered from `equal` to `different`. */
export class Levels {
  readonly names: readonly string[];
  readonly different: number;
  /** The first guesses, by level. */
  readonly same: readonly number[];
  readonly chance: readonly number[];
  readonly #field: string;
  readonly #numbers: Map<string, number>;

  constructor(name: string, field: Field<never>) {
    const between: Level[] = Object.values(field.comparison?.levels ?? {});
    const differs = field.differs ?? DEFAULT_DIFFERS;
    const total = (shares: number[]): number => shares.reduce((sum, share) => sum + share, 0);
    const same = between.map((level) => level.same);
    const chance = between.map((level) => level.chance);
    const equal = field.chance ?? DEFAULT_CHANCE;
    this.#field = name;
    this.names = ['equal', ...Object.keys(field.comparison?.levels ?? {}), 'different'];
    this.different = this.names.length - 1;
    this.same = [1 - differs - total(same), ...same, differs];
    this.chance = [equal, ...chance, 1 - equal - total(chance)];
    this.#numbers = new Map(this.names.map((level, number) => [level, number]));
    if (![...this.same, ...this.chance].every((share) => share > 0 && share <= 1)) {
      throw badModel(`the shares of the levels of ${ZError.quote(name)} must be above 0, and add up to less than 1`);
    }
  }

  numberOf(level: string | undefined): number {
    if (level === undefined) return this.different;
    const number = this.#numbers.get(level);
    if (number !== undefined) return number;
    throw badModel(`${ZError.quote(this.#field)} has no level ${ZError.quote(level)}; it has ${this.names.join(', ')}`);
  }

  /** For each level, whether it is among the named ones. */
  flags(named: readonly string[] = []): boolean[] {
    const numbers = named.map((level) => this.numberOf(level));
    return this.names.map((_, number) => numbers.includes(number));
  }
}
