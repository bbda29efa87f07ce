import type { Time } from '@zdir/time';
import type { Name } from '../name/parse-name.js';
import type { PhoneNumber } from '../phone/phone-number.js';

export interface PersonFields {
  readonly name?: Name;
  readonly birthDate?: Time;
  readonly phones?: readonly PhoneNumber[];
  readonly emails?: readonly string[];
  readonly extendedData?: readonly { readonly name: string; readonly value: string }[];
}

export class Person {
  readonly name: Name;
  readonly birthDate: Time | undefined;
  readonly phones: readonly PhoneNumber[];
  readonly emails: readonly string[];
  readonly extendedData: readonly { readonly name: string; readonly value: string }[];

  private constructor({ name = {}, birthDate, phones = [], emails = [], extendedData = [] }: PersonFields) {
    this.name = name;
    this.birthDate = birthDate;
    this.phones = phones;
    this.emails = emails;
    this.extendedData = extendedData;
    Object.freeze(this);
  }

  static of(fields: PersonFields): Person {
    return new Person(fields);
  }
}
