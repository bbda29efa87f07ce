import { ZError } from '@zdir/core';
import type { Model, Rival } from '../model.js';
import type { Column } from '../records/column.js';
import type { Pattern } from '../records/comparer.js';
import { badModel, EQUAL, NO_EVIDENCE } from '../records/levels.js';
import type { Table } from '../records/table.js';

/** A first guess at the number of duplicate pairs for each record. */
const DUPLICATE_RATE = 0.1;
/** The share of a level that a rival does not list, so that no one field can rule it out. */
const UNLISTED_SHARE = 1e-4;

/** One explanation of a pair other than chance: a duplicate, or a rival. */
export interface Explanation {
  readonly name: string;
  readonly firstRate: number;
  /** The number of the explanation that it is tied to. */
  readonly tiedTo: number | undefined;
  /** The number of the field without which it explains nothing. */
  readonly needs: number | undefined;
  /** The number of such pairs among all. */
  count: number;
  /** For each field, how often it is as between duplicates. Else it is as between unrelated records. */
  readonly likeness: Float64Array;
  /** For the fields that have them, the fixed share of each level instead. */
  readonly shares: readonly (readonly number[] | undefined)[];
}

export const SAME = 0;

function readRival(table: Table, [name, rival]: [string, Rival], names: readonly string[]): Explanation {
  const likeness = new Float64Array(table.columns.length);
  const shares: (number[] | undefined)[] = table.columns.map(() => undefined);
  for (const [field, given] of Object.entries(rival.fields)) {
    const number = table.columnNumber(field);
    const { levels } = table.columns[number] as Column;
    if (typeof given === 'number') likeness[number] = given;
    else {
      levels.flags(Object.keys(given));
      shares[number] = levels.names.map((level) => given[level] ?? UNLISTED_SHARE);
    }
  }
  const tiedTo = rival.tiedTo === undefined ? undefined : names.indexOf(rival.tiedTo) + 1;
  if (tiedTo === 0)
    throw badModel(`${ZError.quote(name)} is tied to ${ZError.quote(String(rival.tiedTo))}, which is no rival`);
  if (!(rival.rate > 0) || !likeness.every((share) => share >= 0 && share <= 1)) {
    throw badModel(`the rate of ${ZError.quote(name)} must be above 0, and its shares between 0 and 1`);
  }
  const needs = rival.needs === undefined ? undefined : table.columnNumber(rival.needs);
  return { name, firstRate: rival.rate, tiedTo, needs, count: 0, likeness, shares };
}

/** Weighs the explanations of a pair against each other, by Fellegi and Sunter's method with rivals added. */
export class Scorer {
  /** For each field, the share of each level between duplicates and between unrelated records. */
  readonly same: Float64Array[];
  readonly chance: Float64Array[];
  readonly explanations: readonly Explanation[];
  /** Of the last pair: the probability of each explanation. What they leave is that of chance. */
  readonly probabilities: Float64Array;
  /** Of the last pair: for each field, how much likelier its level is between duplicates than by chance. */
  readonly ratios: Float64Array;
  readonly #chances: Float64Array;

  /** `pairs` counts all the pairs that could be duplicates, compared or not, and `records` those that they are about. */
  constructor(
    readonly table: Table,
    rivals: Model<never>['rivals'],
    readonly scope: { readonly pairs: number; readonly records: number },
  ) {
    const { columns } = table;
    this.same = columns.map(({ levels }) => Float64Array.from(levels.same));
    this.chance = columns.map(({ levels }) => Float64Array.from(levels.chance));
    const same = { rate: DUPLICATE_RATE, fields: Object.fromEntries(columns.map(({ name }) => [name, 1])) };
    const all: [string, Rival][] = [['same', same], ...Object.entries(rivals ?? {})];
    this.explanations = all.map((entry) => readRival(table, entry, Object.keys(rivals ?? {})));
    this.probabilities = new Float64Array(all.length);
    this.ratios = new Float64Array(columns.length);
    this.#chances = new Float64Array(columns.length);
    this.setCounts(({ firstRate }) => firstRate * scope.records);
  }

  /** A tied explanation's count follows the other's. */
  setCounts(countOf: (explanation: Explanation, number: number) => number): void {
    for (const [number, explanation] of this.explanations.entries()) {
      if (explanation.tiedTo === undefined) explanation.count = countOf(explanation, number);
    }
    for (const explanation of this.explanations) {
      const { tiedTo, firstRate } = explanation;
      if (tiedTo !== undefined) explanation.count = firstRate * (this.explanations[tiedTo] as Explanation).count;
    }
  }

  /** Gives the probability that a pair is a duplicate. Its pattern starts at `offset`. */
  score({ levels, frequencies }: Pattern, offset = 0): number {
    const { ratios, probabilities, explanations } = this;
    const chances = this.#chances;
    for (let field = 0; field < ratios.length; field++) {
      const level = levels[offset + field] as number;
      if (level === NO_EVIDENCE) {
        ratios[field] = 1;
        continue;
      }
      const byLevel = this.chance[field] as Float64Array;
      const frequency = frequencies[offset + field] as number;
      let chance = byLevel[level] as number;
      // A typo in a common value tells no more than the value itself would.
      if (level === EQUAL || (level < byLevel.length - 1 && frequency > chance)) chance = frequency;
      chances[field] = chance;
      ratios[field] = ((this.same[field] as Float64Array)[level] as number) / chance;
    }
    let total = this.scope.pairs;
    for (let number = 0; number < explanations.length; number++) {
      const { count, needs, likeness, shares } = explanations[number] as Explanation;
      const applies = needs === undefined || levels[offset + needs] !== NO_EVIDENCE;
      let weight = applies ? count : 0;
      for (let field = 0; field < ratios.length; field++) {
        const level = levels[offset + field] as number;
        if (level === NO_EVIDENCE) continue;
        const fixed = shares[field];
        const share = likeness[field] as number;
        weight *= fixed
          ? (fixed[level] as number) / (chances[field] as number)
          : share * (ratios[field] as number) + 1 - share;
      }
      probabilities[number] = weight;
      total += weight;
    }
    for (let number = 0; number < probabilities.length; number++) (probabilities[number] as number) /= total;
    return probabilities[SAME] as number;
  }

  /** Of the last pair: the probability that it is anything but chance. */
  related(): number {
    let sum = 0;
    for (const probability of this.probabilities) sum += probability;
    return sum;
  }
}
