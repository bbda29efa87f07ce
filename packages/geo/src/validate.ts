import assert from 'node:assert/strict';
import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import { lookupAreaCode } from './area-code.js';
import { lookupContinent } from './continent.js';
import { lookupCountry } from './country.js';
import { lookupLandmarkCode } from './landmark-code.js';
import { lookupPhoneCode } from './phone-code.js';
import { lookupSchoolCode } from './school-code.js';

/** Checks a known answer from every table, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  // The large tables are imported by their checks, so that importing this entry stays quick.
  return new TestDriver('geo')
    .check('countries and states', async () => {
      const { lookupState } = await import('./state.js');
      assert.equal(lookupContinent('OC')?.name, 'Oceania');
      assert.equal(lookupCountry('MÉXICO')?.code, 'MX');
      assert.equal(lookupState('Nouvelle-Écosse', { country: 'CA' })?.code, 'NS');
    })
    .check('post codes', async () => {
      const { lookupPostCode } = await import('./post-code.js');
      const { lookupPostCodeLocation } = await import('./post-code-location.js');
      assert.equal(lookupPostCode('73102')?.city, 'Oklahoma City');
      assert.equal(lookupPostCode('00000'), undefined);
      assert.equal(lookupPostCodeLocation('60601')?.county, 'Cook');
    })
    .check('phone codes', () => {
      assert.equal(lookupPhoneCode('+7')?.countries[0], 'RU');
      assert.equal(lookupAreaCode('787')?.country, 'PR');
    })
    .check('airports and landmarks', async () => {
      const { lookupAirport } = await import('./airport.js');
      assert.equal(lookupAirport('LHR')?.icao, 'EGLL');
      assert.equal(lookupLandmarkCode('S.AIRP')?.name, 'airport');
    })
    .check('schools', async () => {
      const { lookupSchool } = await import('./school.js');
      assert.equal(lookupSchool('ox.ac.uk')?.name, 'University of Oxford');
      assert.equal(lookupSchoolCode(1)?.name, 'Primary education');
    })
    .check('languages and first names', async () => {
      const { lookupLanguage } = await import('./language-code.js');
      const { lookupFirstName } = await import('./first-name.js');
      assert.equal(lookupLanguage('ger')?.code, 'de');
      assert.ok((lookupFirstName('mary')?.female ?? 0) > 4_000_000);
    })
    .validate(options);
}
