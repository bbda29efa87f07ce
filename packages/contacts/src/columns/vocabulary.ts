/** Each field that a column can hold, with its usual headers: lower case, words only, less any number or label. */
export const HEADERS = {
  name: 'name|full name|fullname|contact|contact name|display name|person|customer|customer name|client|client name|member|member name|employee|employee name|nombre completo|nom complet',
  prefix: 'prefix|name prefix|title|salutation|honorific|anrede',
  first: 'first|first name|firstname|given name|given names|given|forename|fname|christian name|vorname|prenom|nombre',
  middle: 'middle|middle name|middlename|middle initial|mi|additional name|mname',
  last: 'last|last name|lastname|surname|family name|lname|nachname|nom|apellido|apellidos',
  suffix: 'suffix|name suffix|generation',
  nickname: 'nickname|nick name|nick|preferred name',
  organization:
    'organization|organisation|organization name|organisation name|company|company name|business|business name|employer|org|firm|firma|account name|empresa',
  birthDate:
    'birthday|birth date|birthdate|date of birth|dob|d o b|born|birth|bday|geburtstag|geburtsdatum|fecha de nacimiento|date de naissance',
  birthPlace: 'birth place|birthplace|place of birth',
  sex: 'sex|gender',
  socialSecurityNumber: 'ssn|ssno|social security|social security number|social security no',
  phone:
    'phone|phones|phone number|phone numbers|phonenumber|phone no|phone num|phone value|telephone|telephone number|telephone no|tel|tel no|ph|number|contact number|contact no|telefon|telefono',
  phoneLabel: 'phone label|phone type',
  phoneExtension: 'ext|extension|phone ext|phone extension',
  email:
    'email|emails|e mail|email address|e mail address|emailaddress|email addresses|mail|email value|e mail value|correo|courriel',
  address: 'address|addr|addresses|full address|address formatted|formatted address|adresse|direccion',
  street: 'street|street address|address street|address line|addr line|street line|street name|line|strasse',
  streetNumber: 'street number|street no|house number|house no',
  unit: 'unit|apt|apartment|suite|unit number|apt number|apt suite|apt unit|address extended address|extended address',
  poBox: 'po box|p o box|pobox|address po box',
  city: 'city|town|city town|locality|address city|ciudad|ville|ort',
  region:
    'state|province|region|st|state province|state or province|state region|province state|state code|address state|address region',
  postCode:
    'zip|zip code|zipcode|zip postal code|zip postal|postal code|postalcode|post code|postcode|postal|address zip|address postal code|plz',
  cityLine: 'city state zip|city st zip|city state|csz',
  country: 'country|country region|country name|address country|pais|pays',
  addressLabel: 'address label|address type',
  addressParts: 'address parts',
  extra: '',
} as const;

/** What a column holds. `extra` keeps it as it is, under its header. */
export type Field =
  | 'name'
  | 'prefix'
  | 'first'
  | 'middle'
  | 'last'
  | 'suffix'
  | 'nickname'
  | 'organization'
  | 'birthDate'
  | 'birthPlace'
  | 'sex'
  | 'socialSecurityNumber'
  | 'phone'
  | 'phoneLabel'
  | 'phoneExtension'
  | 'email'
  | 'address'
  | 'street'
  | 'streetNumber'
  | 'unit'
  | 'poBox'
  | 'city'
  | 'region'
  | 'postCode'
  | 'cityLine'
  | 'country'
  | 'addressLabel'
  | 'addressParts'
  | 'extra';

export const PHONE_FIELDS: readonly Field[] = ['phone', 'phoneLabel', 'phoneExtension'];
export const ADDRESS_FIELDS: readonly Field[] = [
  'address',
  'street',
  'streetNumber',
  'unit',
  'poBox',
  'city',
  'region',
  'postCode',
  'cityLine',
  'country',
  'addressLabel',
  'addressParts',
];

/** Words that by themselves head a column of phone numbers. */
export const PHONE_KINDS = 'mobile mobil cell cellular cellphone fax pager landline callback isdn';

/** Words that tell one phone, e-mail or address from another. */
export const LABELS =
  'home work business office company other personal primary secondary main alternate alternative alt day daytime evening night direct car radio mailing billing shipping permanent current physical residential';

/** Words that may stand before any header and add nothing. */
export const FILLERS = 'contact customer client member employee your';
