import { describe } from 'vitest';
import { testReadings } from '../testing/cases.js';

const oak = { number: '12', street: 'Oak', streetType: 'St' };

describe('cities with no commas', () =>
  testReadings({
    '12 Oak St King of Prussia PA': { ...oak, city: 'King of Prussia', region: 'PA' },
    '12 Oak St Federal Way WA': { ...oak, city: 'Federal Way', region: 'WA' },
    '12 Oak St Sault Ste Marie MI': { ...oak, city: 'Sault Ste Marie', region: 'MI' },
    '12 Oak St West New York NJ': { ...oak, city: 'West New York', region: 'NJ' },
    '12 Oak St NE Minneapolis MN': { ...oak, postDirection: 'NE', city: 'Minneapolis', region: 'MN' },
    '12 Oak St Charleston West Virginia': { ...oak, city: 'Charleston', region: 'WV' },
    '12 Oak St Fort Washington': { ...oak, city: 'Fort Washington' },
    '12 Oak St Arlington Hts IL 60004': { ...oak, city: 'Arlington Hts', region: 'IL', postCode: '60004' },
    '12 N Washington Naperville IL': {
      number: '12',
      preDirection: 'N',
      street: 'Washington',
      city: 'Naperville',
      region: 'IL',
    },
    '12 Oak St Zorbl Falls NY': { ...oak, city: 'Zorbl Falls', region: 'NY', doubts: ['city-uncertain'] },
    '12 Oak St N Las Vegas NV': { ...oak, city: 'N Las Vegas', region: 'NV', doubts: ['city-uncertain'] },
  }));

describe('states that are also other things', () =>
  testReadings({
    '12 Oak St Lincoln NE': { ...oak, city: 'Lincoln', region: 'NE' },
    '12 Oak St Portland or': { ...oak, city: 'Portland', region: 'OR' },
    '12 Oak Ct 06103': { ...oak, streetType: 'Ct', postCode: '06103' },
    '12 Oak St New York': { ...oak, city: 'New York' },
    '12 Oak St, New York 10118': { ...oak, city: 'New York', region: 'NY', postCode: '10118' },
    '12 Oak St, Atlanta, Georgia': { ...oak, city: 'Atlanta', region: 'GA' },
    '12 Oak St, Santa Fe, New Mexico': { ...oak, city: 'Santa Fe', region: 'NM' },
    '12 Oak St, Ontario, CA': { ...oak, city: 'Ontario', region: 'CA' },
    '12 Oak St, Peru, IN': { ...oak, city: 'Peru', region: 'IN' },
    '12 Oak St Jamaica 11432': { ...oak, city: 'Jamaica', postCode: '11432' },
    '12 Oak St, Washington, D.C.': { ...oak, city: 'Washington', region: 'DC' },
  }));

describe('post codes', () =>
  testReadings({
    '12 Oak St Chicago IL 606011234': { ...oak, city: 'Chicago', region: 'IL', postCode: '60601', zip4: '1234' },
    '12 Oak St Chicago IL 60601 - 1234': { ...oak, city: 'Chicago', region: 'IL', postCode: '60601', zip4: '1234' },
    '12 Oak St Boston 2108': { ...oak, city: 'Boston', postCode: '02108' },
    '12 Oak St Boston MA 21081234': { ...oak, city: 'Boston', region: 'MA', postCode: '02108', zip4: '1234' },
    '12 Oak St, Portland, OR, US, 97201': { ...oak, city: 'Portland', region: 'OR', postCode: '97201' },
    '12 Oak St OR Portland 97201': { ...oak, city: 'Portland', region: 'OR', postCode: '97201' },
    '12 Oak St 2108': { ...oak, unit: '2108' },
    'PO Box 60601': { poBox: '60601' },
  }));

describe('partial addresses', () =>
  testReadings({
    Chicago: { city: 'Chicago' },
    '60601': { postCode: '60601' },
    'Reno NV': { city: 'Reno', region: 'NV' },
    'Elm, Reno, NV': { street: 'Elm', city: 'Reno', region: 'NV', doubts: ['street-uncertain'] },
  }));

describe('Canada', () =>
  testReadings({
    '1234 rue Sainte-Catherine Ouest, app. 5, Montréal (Québec) H3G 1P1': {
      number: '1234',
      streetType: 'rue',
      streetTypeFirst: true,
      street: 'Sainte-Catherine',
      postDirection: 'Ouest',
      unitType: 'app',
      unit: '5',
      city: 'Montréal',
      region: 'QC',
      postCode: 'H3G 1P1',
      country: 'CA',
    },
    '350, boul. Charest Est Québec QC g1k3h5': {
      number: '350',
      streetType: 'boul',
      streetTypeFirst: true,
      street: 'Charest',
      postDirection: 'Est',
      city: 'Québec',
      region: 'QC',
      postCode: 'G1K 3H5',
      country: 'CA',
    },
    '455 3e Avenue, 2e étage, Laval, Quebec, Canada': {
      number: '455',
      street: '3e',
      streetType: 'Avenue',
      floor: '2',
      city: 'Laval',
      region: 'QC',
      country: 'CA',
    },
    '10-12 Oak St NW Calgary AB T2P 1J9': {
      ...oak,
      unit: '10',
      postDirection: 'NW',
      city: 'Calgary',
      region: 'AB',
      postCode: 'T2P 1J9',
      country: 'CA',
    },
    'PO Box 4001 Stn A, Victoria BC V8X 3X4': {
      poBox: '4001',
      route: 'Stn A',
      city: 'Victoria',
      region: 'BC',
      postCode: 'V8X 3X4',
      country: 'CA',
    },
    'RR 2 Site 6 Comp 10, Millarville AB T0L 1K0': {
      route: 'RR 2 Site 6 Comp 10',
      city: 'Millarville',
      region: 'AB',
      postCode: 'T0L 1K0',
      country: 'CA',
    },
  }));
