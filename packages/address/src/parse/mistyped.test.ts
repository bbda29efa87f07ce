import { describe, expect, test } from 'vitest';
import { testReadings } from '../testing/cases.js';
import { parseAddress } from './parse-address.js';

const oak = { number: '12', street: 'Oak', streetType: 'St' };
const waco = { city: 'Waco', region: 'TX' };

describe('misspelt words', () =>
  testReadings({
    '12 Oak Drve Waco TX': { ...oak, streetType: 'Drve', ...waco },
    '12 Oak Raod Suiet 4': { ...oak, streetType: 'Raod', unitType: 'Suiet', unit: '4' },
    'PO Boxx 331 Waco TX': { poBox: '331', ...waco },
    '12 Oak St Fresno Califronia 93701': { ...oak, city: 'Fresno', region: 'CA', postCode: '93701' },
    '12 Oak St Nashua New Hamshire': { ...oak, city: 'Nashua', region: 'NH' },
  }));

describe('parts of several words', () => {
  testReadings({
    '12 & 14 Oak St': { ...oak, number: '12 & 14' },
    'One Hundred Oak St': { ...oak, number: 'One Hundred' },
    '12 Oak St Suite Two Hundred': { ...oak, unitType: 'Suite', unit: 'Two Hundred' },
  });

  test.each([
    ['12 Oak St 22 Fl NY NY 10013', { floor: '22', city: 'NY' }],
    ['12 Oak St North York ON', { postDirection: undefined, city: 'North York' }],
    ['12 Oak St Santa Fe', { streetType: 'St', city: 'Santa Fe' }],
    ['12 Oak St West Lafayette', { postDirection: undefined, city: 'West Lafayette' }],
    ['12 Oak St Oak Tower 2 Suite 5', { building: 'Oak Tower 2', unit: '5' }],
    ['12 Oak St 3rd Floor East', { floor: '3', unit: 'East', city: undefined }],
    ['12 Oak St Concourse Level', { floor: 'Concourse', city: undefined }],
    ['12 Oak St Trlr', { unitType: 'Trlr', city: undefined }],
    ['12 Oak St #', { unparsed: '#', city: undefined }],
    ['12 4th Street Dr NW', { street: '4th Street', streetType: 'Dr', postDirection: 'NW' }],
    ['12 N Ave NW', { street: 'N', streetType: 'Ave', postDirection: 'NW' }],
    ['12 Oak Square Village Apt 2', { unit: '2', city: undefined }],
    ['12 Oak Road Route 9 Waco TX', { unit: undefined, city: 'Waco' }],
    ['Acct 1234 5678 90 PO Box 12 Waco TX', { recipient: 'Acct 1234 5678 90', unit: undefined }],
    ['Caller Service 12 Waco TX', { poBox: '12' }],
    ['Oak at Elm St, Waco TX', { street: 'Oak', crossStreet: 'Elm St' }],
    ['Oak Center Waco TX', { building: 'Oak Center', street: undefined }],
    ['12 Oak St Elm Square', { building: 'Elm Square', city: undefined }],
    ['12 Oak St Shed A', { unit: 'A', city: undefined }],
    ['Oak Mall', { building: 'Oak Mall' }],
    ['NW corner of Oak St and Elm Ave', { street: 'Oak', crossStreet: 'Elm Ave', recipient: undefined }],
    ['12 Oak Road Route 9, Waco TX', { street: 'Oak', streetType: 'Road', unparsed: 'Route 9' }],
  ])('%s', (text, parts) => {
    expect(parseAddress(text)).toMatchObject(parts);
  });
});

describe('spaces lost and added', () =>
  testReadings({
    '12 Oak St Apt.B Waco TX': { ...oak, unitType: 'Apt', unit: 'B', ...waco },
    '12 Oak St Unit-C': { ...oak, unitType: 'Unit', unit: 'C' },
    '12 Oak StSuite 4': { ...oak, unitType: 'Suite', unit: '4' },
    'W 5521 Oak St': { ...oak, number: 'W 5521' },
    '28 W 531 Oak St': { ...oak, number: '28 W 531' },
    '1200 - 1210 Oak St': { ...oak, number: '1200 1210' },
    '104 20 Oak St': { ...oak, number: '104 20' },
    '250 W 110 St': { number: '250', preDirection: 'W', street: '110', streetType: 'St' },
  }));

describe('what forms leave behind', () =>
  testReadings({
    '12 Oak St Apt 3 Apt 3': { ...oak, unitType: 'Apt', unit: '3' },
    '12 Oak St Waco TX Zip Code 76701': { ...oak, ...waco, postCode: '76701' },
    '12 Oak St Waco US': { ...oak, city: 'Waco' },
  }));

describe('words that look like other parts', () =>
  testReadings({
    'Pier 1 Imports 12 Oak St': { recipient: 'Pier 1 Imports', ...oak },
    '7-Eleven 12 Oak St': { recipient: '7-Eleven', ...oak },
    '12 Oak St Tower 2': { ...oak, unitType: 'Tower', unit: '2' },
    '12 Oak St Left, Waco TX': { ...oak, unitType: 'Left', ...waco },
    '12 Oak Laramie WY': { number: '12', street: 'Oak', city: 'Laramie', region: 'WY' },
    '8 The Green': { number: '8', street: 'The Green' },
    '12 W Court': { number: '12', preDirection: 'W', street: 'Court' },
    '12 S Loop W': { number: '12', preDirection: 'S', street: 'Loop', postDirection: 'W' },
    '12 Oak St Amherst New York': { ...oak, city: 'Amherst', region: 'NY' },
  }));
