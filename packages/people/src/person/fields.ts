import type { Time } from '@zdir/time';
import type { Name } from '../name/name.js';
import type { Sex } from '../name/titles.js';
import type { PhoneNumber } from '../phone/phone-number.js';
import type { SocialSecurityNumber } from './social-security-number.js';

export interface PersonEvent {
  /** Such as `graduation`. */
  readonly type: string;
  readonly date?: Time | undefined;
  readonly description?: string | undefined;
}

/** Any fact that has no field. A name may repeat. */
export interface ExtendedDatum {
  readonly name: string;
  readonly value: string;
}

/** Countries are ISO 3166 alpha-2 codes and languages ISO 639 codes; a name is taken for its code. */
export interface PersonFields {
  /** Its row in a database. */
  readonly id?: number | undefined;
  readonly name?: Name | undefined;
  readonly maidenName?: string | undefined;
  readonly otherName?: string | undefined;
  readonly socialSecurityNumber?: SocialSecurityNumber | undefined;
  readonly sex?: Sex | undefined;
  /** A code of your own. */
  readonly race?: number | undefined;
  /** The ids of other persons. */
  readonly father?: number | undefined;
  readonly mother?: number | undefined;
  readonly spouse?: number | undefined;
  readonly citizenship?: string | undefined;
  readonly currentCountry?: string | undefined;
  readonly nationality?: string | undefined;
  /** -100 to 100. */
  readonly friendly?: number | undefined;
  readonly birthDate?: Time | undefined;
  readonly deathDate?: Time | undefined;
  readonly birthPlace?: string | undefined;
  readonly deathPlace?: string | undefined;
  /** The ids of a stored address and phone number. */
  readonly currentAddress?: number | undefined;
  readonly currentPhone?: number | undefined;
  readonly nativeLanguage?: string | undefined;
  readonly secondLanguage?: string | undefined;
  readonly otherLanguage?: string | undefined;
  readonly degrees?: string | undefined;
  readonly awards?: string | undefined;
  readonly publications?: string | undefined;
  readonly education?: string | undefined;
  /** Married, unmarried or separated. */
  readonly maritalStatus?: 'M' | 'U' | 'S' | undefined;
  readonly previousMarriage?: boolean | undefined;
  readonly marriageDate?: Time | undefined;
  readonly felonies?: number | undefined;
  readonly misdemeanors?: number | undefined;
  readonly description?: string | undefined;
  readonly phones?: readonly PhoneNumber[] | undefined;
  readonly emails?: readonly string[] | undefined;
  readonly events?: readonly PersonEvent[] | undefined;
  readonly extendedData?: readonly ExtendedDatum[] | undefined;
}

export type Kind =
  'text' | 'ssn' | 'sex' | 'count' | 'id' | 'country' | 'friendly' | 'date' | 'language' | 'marital' | 'boolean';

export type ScalarField = Exclude<keyof PersonFields, 'name' | 'phones' | 'emails' | 'events' | 'extendedData'>;

/** Each single-valued field's kind, its external name, and its column where that differs. */
export const SCALARS: Readonly<Record<ScalarField, readonly [kind: Kind, external: string, column?: string]>> = {
  id: ['id', 'id'],
  maidenName: ['text', 'maiden_name'],
  otherName: ['text', 'other_name', 'oname'],
  socialSecurityNumber: ['ssn', 'social_security_number', 'ssno'],
  sex: ['sex', 'sex'],
  race: ['count', 'race'],
  father: ['id', 'father'],
  mother: ['id', 'mother'],
  spouse: ['id', 'spouse'],
  citizenship: ['country', 'citizenship', 'cco_citizen'],
  currentCountry: ['country', 'current_country', 'cco_current'],
  nationality: ['country', 'nationality', 'cco_national'],
  friendly: ['friendly', 'friendly'],
  birthDate: ['date', 'birth_date'],
  deathDate: ['date', 'death_date'],
  birthPlace: ['text', 'birth_place'],
  deathPlace: ['text', 'death_place'],
  currentAddress: ['id', 'unassigned_1', 'curr_addr'],
  currentPhone: ['id', 'unassigned_2', 'curr_phone'],
  nativeLanguage: ['language', 'language_native', 'lang0'],
  secondLanguage: ['language', 'language_second', 'lang1'],
  otherLanguage: ['language', 'language_other', 'lang2'],
  degrees: ['text', 'degrees', 'degree'],
  awards: ['text', 'awards'],
  publications: ['text', 'publications', 'papers'],
  education: ['text', 'education'],
  maritalStatus: ['marital', 'marital_status', 'is_married'],
  previousMarriage: ['boolean', 'previous_marriage', 'was_married'],
  marriageDate: ['date', 'marriage_date', 'married_on'],
  felonies: ['count', 'num_felonies', 'indict_big'],
  misdemeanors: ['count', 'num_misdemeanors', 'indict_small'],
  description: ['text', 'description'],
};

/** The parts of the name, by their external names. */
export const NAME_EXTERNALS: Readonly<Record<string, keyof Name>> = {
  prefix: 'prefix',
  first_name: 'first',
  middle_name: 'middle',
  last_name: 'last',
  suffix: 'suffix',
  nickname: 'nickname',
};
