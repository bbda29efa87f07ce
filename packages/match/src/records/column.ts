import { ZError } from '@zdir/core';
import type { Field, FieldValues, Values } from '../model.js';
import { GrowingList } from './growing-list.js';
import { hashOf } from './hash.js';
import { badModel, Levels } from './levels.js';

export const MISSING = -1;
/** A record with more values in one field is compared by its first. */
const MOST_VALUES = 12;
/** How many records' worth of trust the first guess at a value's frequency has, in units of one over that guess. */
const TRUST = { skewed: 0.2, even: 2 };
/** In a short list, no word counts as common. */
const WORD_PRIOR = 50;

export function listOf(values: Values): string[] {
  const list = typeof values === 'string' ? [values] : (values ?? []);
  return [...new Set(list)].filter(Boolean).slice(0, MOST_VALUES) as string[];
}

/** The values of one field for all records. Each different text is kept once, under a number. */
export class Column implements FieldValues {
  readonly levels: Levels;
  readonly isVeto: readonly boolean[];
  readonly isAnchor: readonly boolean[];
  readonly texts: string[] = [];
  /** How many records have each text. */
  readonly counts: GrowingList<Int32Array> = new GrowingList(Int32Array);
  /** For each record its text's number, or `MISSING`, or below that the place of its several numbers in `#several`. */
  readonly cells: GrowingList<Int32Array> = new GrowingList(Int32Array);
  /** The records that have a value. */
  filled = 0;
  readonly #several: number[][] = [];
  #numbers = new Map<string, number>();
  #wordCounts: Map<string, number> | undefined;
  #priorCount = 0;
  #total = 1;

  constructor(
    readonly name: string,
    readonly field: Field<never>,
  ) {
    this.levels = new Levels(name, field);
    this.isVeto = this.levels.flags(field.vetoes);
    this.isAnchor = this.levels.flags(field.anchors);
  }

  /** Adds the next record's values, and gives a hash of them. */
  add(values: Values): number {
    if (typeof values !== 'string' && values !== undefined && values !== null && !Array.isArray(values)) {
      throw badModel(`the value of ${ZError.quote(this.name)} must be text, a list of texts or undefined`);
    }
    const texts = Array.isArray(values) && values.length > 1 ? listOf(values) : undefined;
    const only = Array.isArray(values) ? (texts ?? values)[0] : values;
    if (!only) {
      this.cells.push(MISSING);
      return 0;
    }
    this.filled++;
    if (!texts || texts.length === 1) {
      this.cells.push(this.#count(only));
      return hashOf(only);
    }
    this.cells.push(MISSING - this.#several.push(texts.sort().map((text) => this.#count(text))));
    return hashOf(texts.join('\n'));
  }

  /** No record is added after this. */
  close(): void {
    this.#numbers = new Map();
    const { chance, isEven } = this.field;
    this.#priorCount = isEven || chance === undefined ? TRUST.even : TRUST.skewed;
    this.#total = this.filled + this.#priorCount / (chance ?? 1 / (this.texts.length + 1));
  }

  /** The numbers of a cell's texts. */
  numbersIn(cell: number): readonly number[] {
    if (cell === MISSING) return [];
    return cell >= 0 ? [cell] : (this.#several[MISSING - 1 - cell] as number[]);
  }

  /** The chance that an unrelated record has a text, judged by the records other than the `held` ones that are being compared. */
  frequencyOf(number: number, held: number): number {
    return ((this.counts.items[number] as number) - held + this.#priorCount) / (this.#total - held);
  }

  weightOf(word: string): number {
    if (!this.#wordCounts) {
      this.#wordCounts = new Map();
      for (const text of this.texts) {
        for (const each of new Set(text.split(' '))) this.#wordCounts.set(each, (this.#wordCounts.get(each) ?? 0) + 1);
      }
    }
    return Math.log((this.texts.length + WORD_PRIOR) / (this.#wordCounts.get(word) ?? 1));
  }

  #count(text: string): number {
    let number = this.#numbers.get(text);
    if (number === undefined) {
      number = this.texts.push(text) - 1;
      this.#numbers.set(text, number);
      this.counts.push(0);
    }
    (this.counts.items[number] as number)++;
    return number;
  }
}
