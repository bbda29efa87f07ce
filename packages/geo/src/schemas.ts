import type { Airport } from './airport.js';
import type { AreaCode } from './area-code.js';
import type { Continent } from './continent.js';
import type { Country } from './country.js';
import type { FirstName } from './first-name.js';
import type { LandmarkCode } from './landmark-code.js';
import type { Language } from './language-code.js';
import type { PostCode } from './post-code.js';
import type { PostCodeLocation } from './post-code-location.js';
import type { Schema } from './reading/schema.js';
import type { School } from './school.js';
import type { SchoolCode } from './school-code.js';
import type { State } from './state.js';

/** One country's use of a calling code. `main` is 1 for the code's main country, and otherwise 0. */
export interface PhoneCodeRow {
  readonly country: string;
  readonly code: string;
  readonly main: number;
}

export const CONTINENT: Schema<Continent> = { name: 'continent', keyLength: 1, fields: { code: 'text', name: 'text' } };

export const COUNTRY: Schema<Country> = {
  name: 'country',
  keyLength: 1,
  fields: {
    code: 'text',
    alpha3: 'text',
    numericCode: 'text',
    name: 'text',
    nativeName: 'text',
    continent: 'text',
    capital: 'text?',
    currencies: 'list',
    languages: 'list',
    aliases: 'list',
  },
};

export const STATE: Schema<State> = {
  name: 'state',
  keyLength: 2,
  fields: { country: 'text', code: 'text', name: 'text', aliases: 'list', postCodePattern: 'text?' },
};

export const PHONE_CODE: Schema<PhoneCodeRow> = {
  name: 'phone_code',
  keyLength: 1,
  fields: { country: 'text', code: 'text', main: 'integer' },
};

export const AREA_CODE: Schema<AreaCode> = {
  name: 'area_code',
  keyLength: 1,
  fields: { code: 'text', kind: 'text', country: 'text?', regions: 'list', location: 'text?' },
};

export const POST_CODE: Schema<PostCode> = {
  name: 'post_code',
  keyLength: 1,
  fields: { code: 'text', city: 'text', region: 'text', aliases: 'list' },
};

export const POST_CODE_LOCATION: Schema<PostCodeLocation> = {
  name: 'post_code_location',
  keyLength: 1,
  fields: { code: 'text', county: 'text?', latitude: 'real', longitude: 'real' },
};

export const AIRPORT: Schema<Airport> = {
  name: 'airport',
  keyLength: 1,
  fields: {
    code: 'text',
    iata: 'text?',
    icao: 'text?',
    name: 'text',
    city: 'text?',
    country: 'text',
    region: 'text?',
    latitude: 'real',
    longitude: 'real',
    elevationFeet: 'integer?',
  },
};

export const SCHOOL_CODE: Schema<SchoolCode> = {
  name: 'school_code',
  keyLength: 1,
  fields: { code: 'integer', name: 'text' },
};

export const SCHOOL: Schema<School> = {
  name: 'school',
  keyLength: 1,
  fields: { domain: 'text', name: 'text', country: 'text?' },
};

export const LANGUAGE_CODE: Schema<Language> = {
  name: 'language_code',
  keyLength: 1,
  fields: {
    code: 'text',
    alpha3: 'text',
    bibliographic: 'text?',
    name: 'text',
    scope: 'text',
    aliases: 'list',
    formerCodes: 'list',
  },
};

export const FIRST_NAME: Schema<FirstName> = {
  name: 'first_name',
  keyLength: 1,
  fields: { name: 'text', female: 'integer', male: 'integer' },
};

export const LANDMARK_CODE: Schema<LandmarkCode> = {
  name: 'landmark_code',
  keyLength: 1,
  fields: { fullCode: 'text', category: 'text', code: 'text', name: 'text', description: 'text?' },
};
