import { ZError } from '@zdir/core';
import { foldText } from '@zdir/strings';
import { Time } from '@zdir/time';
import { formatName, generationOf, type Name, sameName } from '../name/name.js';
import { GENERATIONS, keyOf } from '../name/words.js';
import type { PhoneNumber } from '../phone/phone-number.js';
import { checkField } from './check-field.js';
import {
  type ExtendedDatum,
  NAME_EXTERNALS,
  type PersonEvent,
  type PersonFields,
  SCALARS,
  type ScalarField,
} from './fields.js';

/** The fields, of which any may be given as text: a whole name, a date, a phone number. */
export type PersonInput = {
  readonly [Field in keyof PersonFields]?: Field extends 'phones'
    ? readonly (PhoneNumber | string)[] | undefined
    : PersonFields[Field] | (NonNullable<PersonFields[Field]> extends readonly unknown[] ? never : string);
};

export interface FormatPersonOptions {
  /** Start with the person's title or, with none, Mr., Ms. or Mrs. if their sex is stated. */
  readonly salutation?: boolean;
  /** End with the generation and degrees of their name. */
  readonly title?: boolean;
}

const NONE: readonly never[] = Object.freeze([]);
const NO_NAME: Name = Object.freeze({});

/** Makes a person of fields that this package stored itself, with no checks: a code that has since been retired must still load. */
export let fromStored: (fields: PersonFields) => Person;

/** Gives the class the optional fields of `PersonFields` as types alone: a field that is not set is no property. */
const WithFields: new () => PersonFields = class {};

/**
 * An immutable person. `PersonFields` describes each field, and only those that are set are present.
 *
 * ```ts
 * import { Person } from '@zdir/people';
 *
 * Person.of({ name: 'Ann Lee', birthDate: '1980-03-25' }).birthDate?.year; // => 1980
 * ```
 */
export class Person extends WithFields {
  override readonly name: Name = NO_NAME;
  override readonly phones: readonly PhoneNumber[] = NONE;
  override readonly emails: readonly string[] = NONE;
  override readonly events: readonly PersonEvent[] = NONE;
  override readonly extendedData: readonly ExtendedDatum[] = NONE;

  static {
    fromStored = (fields) => Object.freeze(Object.assign(new Person(), fields));
  }

  private constructor() {
    super();
  }

  /** @throws `INVALID_VALUE` for a value that does not fit its field, and `INVALID_ARGUMENT` for an unknown field. */
  static of(fields: PersonInput): Person {
    if (typeof fields !== 'object')
      throw new ZError('INVALID_ARGUMENT', 'Cannot make a person: give fields, as in { name: "Ann Lee" }');
    const person = new Person();
    for (const field in fields) {
      const value = fields[field as keyof PersonInput];
      if (value !== undefined && value !== null)
        (person as unknown as Record<string, unknown>)[field] = checkField(field, value);
    }
    if (person.birthDate && person.deathDate && Time.compare(person.birthDate, person.deathDate) > 0) {
      throw new ZError('INVALID_VALUE', "Cannot set a person's deathDate: it is before the birth");
    }
    return Object.freeze(person);
  }

  /**
   * A copy with some fields changed; undefined removes one.
   *
   * @throws What `Person.of` throws.
   */
  with(changes: PersonInput): Person {
    return Person.of({ ...this, ...changes });
  }

  /** A field by its external name, such as `first_name` or `num_felonies`; also `full_name`. */
  getValue(external: string): PersonFields[ScalarField] {
    if (external === 'full_name') return this.toString();
    if (external === 'generation') return generationOf(this.name);
    return Object.hasOwn(NAME_EXTERNALS, external)
      ? this.name[NAME_EXTERNALS[external] as keyof Name]
      : this[fieldOf(external)];
  }

  /** A copy with one field changed, by its external name. The value may be text, and empty text removes it. */
  withValue(external: string, given: PersonFields[ScalarField]): Person {
    const value = given === '' ? undefined : given;
    if (external === 'full_name') return this.with({ name: value as string });
    if (external === 'generation') {
      if (value !== undefined && !generationOf({ suffix: String(value) })) {
        throw new ZError('INVALID_VALUE', "Cannot set a person's generation: it must be Jr., Sr. or a Roman numeral");
      }
      return this.with({ name: { ...this.name, suffix: withGeneration(this.name.suffix, value?.toString()) } });
    }
    // The generation has an external name of its own, so new degrees leave it in place.
    if (external === 'suffix' && typeof value === 'string' && !generationOf({ suffix: value })) {
      const suffix = [generationOf(this.name), value].filter(Boolean).join(', ');
      return this.with({ name: { ...this.name, suffix } });
    }
    if (!Object.hasOwn(NAME_EXTERNALS, external)) return this.with({ [fieldOf(external)]: value });
    return this.with({ name: { ...this.name, [NAME_EXTERNALS[external] as string]: value } });
  }

  /**
   * Whether both are known to be one person: by id if both have one, else by social security number if both have one,
   * else by name with birth date and birth place. With too little to go on, they are not.
   */
  equals(other: Person): boolean {
    if (this.id !== undefined && other.id !== undefined) return this.id === other.id;
    if (this.socialSecurityNumber && other.socialSecurityNumber)
      return this.socialSecurityNumber.equals(other.socialSecurityNumber);
    const place = foldText(this.birthPlace ?? '');
    const sameBirth =
      place !== '' &&
      place === foldText(other.birthPlace ?? '') &&
      other.birthDate &&
      this.birthDate?.equals(other.birthDate);
    return Boolean(sameBirth) && this.sameName(other);
  }

  /** Compares the first and last names only. */
  sameName(other: Person): boolean {
    return sameName(this.name, other.name);
  }

  /** The first, middle and last names. */
  override toString({ salutation, title }: FormatPersonOptions = {}): string {
    const { prefix, first, middle, last, suffix } = this.name;
    return formatName({
      prefix: salutation ? (prefix ?? salutationOf(this)) : undefined,
      first,
      middle,
      last,
      suffix: title ? suffix : undefined,
    });
  }

  /** The fields that are set. A social security number in it still serialises masked. */
  toJSON(): PersonFields {
    return { ...this };
  }
}

function salutationOf({ sex, maritalStatus }: PersonFields): string | undefined {
  if (sex === 'F') return maritalStatus === 'M' ? 'Mrs.' : 'Ms.';
  return sex === 'M' ? 'Mr.' : undefined;
}

/** Where one suffix ends and the next starts: at a comma, or at a space that is not the one in `Ph. D.` */
const SUFFIX_GAP = /,\s*|(?<!\.)\s+|\s+(?!\w\.?(?:,|$))/;

/** A suffix of the given generation and of the degrees in `suffix`. */
function withGeneration(suffix: string | undefined, generation: string | undefined): string | undefined {
  const degrees = suffix?.split(SUFFIX_GAP).filter((word) => !GENERATIONS.has(keyOf(word))) ?? [];
  return [generation, ...degrees].filter(Boolean).join(', ') || undefined;
}

function fieldOf(external: string): ScalarField {
  const field = (Object.keys(SCALARS) as ScalarField[]).find((name) => SCALARS[name][1] === external);
  if (field) return field;
  throw new ZError(
    'NOT_FOUND',
    `Cannot find ${ZError.quote(String(external))}: a person has no field of that external name`,
  );
}
