import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listAirports, lookupAirport } from './airport.js';
import { listAreaCodes, lookupAreaCode } from './area-code.js';
import { listContinents, lookupContinent } from './continent.js';
import { listCountries, lookupCountry } from './country.js';
import { listFirstNames, lookupFirstName } from './first-name.js';
import { listLandmarkCodes, lookupLandmarkCode } from './landmark-code.js';
import { listLanguages, lookupLanguage } from './language-code.js';
import { listPhoneCodes, lookupPhoneCode } from './phone-code.js';
import { listPostCodes, lookupPostCode } from './post-code.js';
import { listSchools, lookupSchool } from './school.js';
import { listSchoolCodes, lookupSchoolCode } from './school-code.js';
import { listStates, lookupState } from './state.js';

const code = (row) => row.code;

describe.each([
  ['airport', lookupAirport, listAirports, (row) => row.icao ?? row.iata ?? row.name],
  ['area code', lookupAreaCode, listAreaCodes, code],
  ['continent', lookupContinent, listContinents, code],
  ['country', lookupCountry, listCountries, code],
  ['first name', lookupFirstName, listFirstNames, (row) => row.name],
  ['landmark code', lookupLandmarkCode, listLandmarkCodes, (row) => row.fullCode],
  ['language', lookupLanguage, listLanguages, (row) => row.alpha3],
  ['phone code', lookupPhoneCode, listPhoneCodes, code],
  ['post code', lookupPostCode, listPostCodes, code],
  ['school', lookupSchool, listSchools, (row) => row.domain],
  ['school code', lookupSchoolCode, listSchoolCodes, code],
  ['state', lookupState, listStates, (row) => `${row.country}-${row.code}`],
])('%s', (_, lookup, list, keyOf) => {
  test('finds every row by its key', () => {
    expect(list().filter((row) => JSON.stringify(lookup(keyOf(row))) !== JSON.stringify(row))).toEqual([]);
  });

  test('gives nothing that a caller could change', () => {
    const row = lookup(keyOf(list()[0]));
    expect([list(), row, ...Object.values(row)].every(Object.isFrozen)).toBe(true);
  });

  test('finds nothing for an absent or empty value, and refuses an object', () => {
    for (const query of [undefined, null, '', ' ', '|', '__proto__', 'constructor', 'a.'.repeat(1e6)]) {
      expect(lookup(query)).toBeUndefined();
    }
    expect(() => lookup({})).toThrow(expect.objectContaining({ code: 'INVALID_ARGUMENT' }));
  });

  test('gives a row of the table or nothing for any text', () => {
    const keys = new Set(list().map(keyOf));
    fc.assert(
      fc.property(fc.oneof(fc.string({ maxLength: 5 }), fc.string({ unit: 'binary' })), (query) => {
        const row = lookup(query);
        return row === undefined || keys.has(keyOf(row));
      }),
    );
  });
});

test.each([
  [lookupContinent, 'south america', { code: 'SA' }],
  [lookupPhoneCode, 39, { countries: ['IT', 'VA'] }],
  [lookupPhoneCode, '+7', { countries: ['RU', 'KZ'] }],
  [lookupPhoneCode, '0044', { countries: ['GB', 'GG', 'IM', 'JE'] }],
  [lookupPhoneCode, 'uz', { code: '998' }],
  [lookupAreaCode, '(202)', { country: 'US', regions: ['DC'], location: 'Washington, DC' }],
  [lookupAreaCode, 206, { regions: ['WA'], location: 'Washington' }],
  [lookupAreaCode, '718', { regions: ['NY'], location: 'New York' }],
  [lookupAreaCode, '787', { country: 'PR', regions: ['PR'] }],
  [lookupAreaCode, '939', { country: 'PR', regions: ['PR'] }],
  [lookupAreaCode, '902', { country: 'CA', regions: ['NS', 'PE'] }],
  [lookupAreaCode, '876', { country: 'JM', regions: [], location: 'Jamaica' }],
  [lookupAreaCode, '888', { kind: 'toll-free', country: undefined }],
  [lookupAirport, 'jfk', { icao: 'KJFK', city: 'New York', country: 'US', region: 'NY', elevationFeet: 13 }],
  [lookupAreaCode, '436', { country: 'US', regions: ['OH'] }],
  [lookupAreaCode, '861', { country: 'US', regions: ['IL'] }],
  [lookupAirport, 'LUKK', { iata: 'RMO' }],
  [lookupSchool, 'columbia.edu', { name: 'Columbia University' }],
  [lookupSchool, 'nyu.edu', { name: 'New York University' }],
  [lookupSchool, 'utoronto.ca', { name: 'University of Toronto' }],
  [lookupAirport, 'VABB', { iata: 'BOM', region: 'MH' }],
  [lookupSchool, 'Ann.Lee@CS.Stanford.edu', { name: 'Stanford University', country: undefined }],
  [lookupSchool, 'https://www.ox.ac.uk/about?x=1', { domain: 'ox.ac.uk', country: 'GB' }],
  [lookupSchool, 'wu.ac.at', { name: 'Wirtschaftsuniversität Wien' }],
  [lookupSchoolCode, 0, { name: 'Early childhood education' }],
  [lookupLanguage, 'fre', { code: 'fr', alpha3: 'fra', bibliographic: 'fre', name: 'French' }],
  [lookupLanguage, 'zh-Hant-TW', { code: 'zh', scope: 'macrolanguage' }],
  [lookupLanguage, 'en_US.UTF-8', { code: 'en' }],
  [lookupLanguage, 'es-419', { code: 'es' }],
  [lookupLanguage, 'YUE', { alpha3: 'yue', bibliographic: undefined }],
  [lookupLanguage, 'iw', { code: 'he' }],
  [lookupLanguage, 'Swahili', { code: 'sw' }],
  [lookupLanguage, 'greek', { code: 'el' }],
  [lookupFirstName, 'JOSÉ', { name: 'Jose' }],
  [lookupFirstName, 'Mary-Jane', { name: 'Maryjane', male: 0 }],
  [lookupLandmarkCode, 's.pklt', { name: 'parking lot', category: 'S' }],
  [lookupLandmarkCode, 'PRNQ', { name: 'abandoned prison' }],
  [lookupLandmarkCode, 'mountain', { fullCode: 'T.MT' }],
])('known answer %#: %o of %j', (lookup, query, row) => {
  expect(lookup(query)).toMatchObject(row);
});

test.each([
  [lookupPhoneCode, '999'],
  [lookupPhoneCode, -10],
  [lookupAreaCode, '555'],
  [lookupSchool, 'ann@gmail.com'],
  [lookupSchool, 'mit.edu@example.com'],
  [lookupSchool, 'not-a-listed-school.ac.uk'],
  [lookupSchoolCode, 9],
  [lookupFirstName, 'Unknown'],
])('unknown %#: %o of %j', (lookup, query) => {
  expect(lookup(query)).toBeUndefined();
});

test('a name with a hyphen is not taken for a tag', () => {
  const misled = listLanguages().filter(({ name }) => name.includes('-') && lookupLanguage(name)?.name !== name);
  expect(misled.filter(({ name }) => lookupLanguage(name))).toEqual([]);
});
