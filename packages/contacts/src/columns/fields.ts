/** What a column holds. `extra` keeps it as it is, under its header. */
export type Field =
  | 'name'
  | 'prefix'
  | 'first'
  | 'middle'
  | 'particle'
  | 'last'
  | 'secondLast'
  | 'suffix'
  | 'nickname'
  | 'organization'
  | 'birthDate'
  | 'birthYear'
  | 'birthMonth'
  | 'birthDay'
  | 'birthPlace'
  | 'sex'
  | 'socialSecurityNumber'
  | 'phone'
  | 'phoneLabel'
  | 'phoneExtension'
  | 'email'
  | 'emailLabel'
  | 'address'
  | 'street'
  | 'streetNumber'
  | 'unit'
  | 'poBox'
  | 'district'
  | 'city'
  | 'region'
  | 'postCode'
  | 'cityLine'
  | 'country'
  | 'addressLabel'
  | 'addressParts'
  | 'extra';

/** Each field, with a header that the import knows it by. */
export const FIELD_TITLES: Readonly<Record<Field, string>> = {
  name: 'Full name',
  prefix: 'Name prefix',
  first: 'First name',
  middle: 'Middle name',
  particle: 'Surname particle',
  last: 'Last name',
  secondLast: 'Second surname',
  suffix: 'Name suffix',
  nickname: 'Nickname',
  organization: 'Organization',
  birthDate: 'Birth date',
  birthYear: 'Birth year',
  birthMonth: 'Birth month',
  birthDay: 'Birth day of month',
  birthPlace: 'Birth place',
  sex: 'Sex',
  socialSecurityNumber: 'Social security number',
  phone: 'Phone',
  phoneLabel: 'Phone label',
  phoneExtension: 'Phone extension',
  email: 'E-mail',
  emailLabel: 'E-mail label',
  address: 'Address',
  street: 'Street',
  streetNumber: 'House number',
  unit: 'Unit',
  poBox: 'PO box',
  district: 'Neighborhood',
  city: 'City',
  region: 'Region',
  postCode: 'Post code',
  cityLine: 'City, state and ZIP',
  country: 'Country',
  addressLabel: 'Address label',
  addressParts: 'Address parts',
  extra: 'Extra',
};

export const NAME_FIELDS: readonly Field[] = ['name', 'first', 'last'];
export const PHONE_FIELDS: readonly Field[] = ['phone', 'phoneLabel', 'phoneExtension'];
export const EMAIL_FIELDS: readonly Field[] = ['email', 'emailLabel'];
export const ADDRESS_FIELDS: readonly Field[] = [
  'address',
  'street',
  'streetNumber',
  'unit',
  'poBox',
  'district',
  'city',
  'region',
  'postCode',
  'cityLine',
  'country',
  'addressLabel',
  'addressParts',
];

/** Whether a contact has at most one value of a field. */
export function isSingle(field: Field): boolean {
  if (field === 'extra') return false;
  return !PHONE_FIELDS.includes(field) && !EMAIL_FIELDS.includes(field) && !ADDRESS_FIELDS.includes(field);
}
