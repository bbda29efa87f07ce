import { describe, expect, test } from 'vitest';
import { testReadings } from '../testing/cases.js';
import { WEIGHTS } from './weights.js';

const oak = { number: '12', street: 'Oak', streetType: 'St' };
const reno = { city: 'Reno', region: 'NV', postCode: '89501' };

test('every weight is a multiple of a quarter, as the cache of shapes needs', () => {
  expect(Object.entries(WEIGHTS).filter(([, weight]) => !Number.isInteger(weight * 4))).toEqual([]);
});

describe('where a street ends and a city starts', () =>
  testReadings({
    '18 NE 12th Street North Miami FL 33181': {
      number: '18',
      preDirection: 'NE',
      street: '12th',
      streetType: 'Street',
      city: 'North Miami',
      region: 'FL',
      postCode: '33181',
      doubts: ['city-uncertain'],
    },
    '9 Oak Pike Suite 2 Crescent Springs KY 41017': {
      number: '9',
      street: 'Oak',
      streetType: 'Pike',
      unitType: 'Suite',
      unit: '2',
      city: 'Crescent Springs',
      region: 'KY',
      postCode: '41017',
    },
    '12 N Oak St Louis MO 63101': {
      number: '12',
      preDirection: 'N',
      street: 'Oak',
      city: 'St Louis',
      region: 'MO',
      postCode: '63101',
    },
    '12 Oak St S E Grand Rapids MI 49503': {
      ...oak,
      postDirection: 'SE',
      city: 'Grand Rapids',
      region: 'MI',
      postCode: '49503',
    },
    '12 Oak St, Reno NV, NV 89501': { ...oak, ...reno },
    '12 rue Peel Zorbl (Québec) G0A 1A0': {
      number: '12',
      streetType: 'rue',
      streetTypeFirst: true,
      street: 'Peel',
      city: 'Zorbl',
      region: 'QC',
      postCode: 'G0A 1A0',
      country: 'CA',
      doubts: ['city-uncertain'],
    },
  }));

describe('whose number it is', () =>
  testReadings({
    '12 Sideroad 60, Chatsworth ON': {
      number: '12',
      street: 'Sideroad 60',
      city: 'Chatsworth',
      region: 'ON',
      country: 'CA',
    },
    '2025 21 Street Close, Lloydminster AB': {
      number: '2025',
      street: '21 Street',
      streetType: 'Close',
      city: 'Lloydminster',
      region: 'AB',
      country: 'CA',
    },
    '40 Old Country Rd 210, Mineola NY 11501': {
      number: '40',
      street: 'Old Country',
      streetType: 'Rd',
      unit: '210',
      city: 'Mineola',
      region: 'NY',
      postCode: '11501',
    },
    'Ref 88231, PO Box 12, Reno NV 89501': { recipient: 'Ref 88231', poBox: '12', ...reno },
    '12 State Highway No 9': { number: '12', street: 'State Highway No 9' },
    '12 N 400 E Rd': { number: '12', preDirection: 'N', street: '400 E', streetType: 'Rd' },
    '10 - 250 Oak St': { ...oak, number: '250', unit: '10' },
    '5 Elm Plaza 12 Oak St': { ...oak, building: '5 Elm Plaza' },
    'One Elm Center, Suite 4': { building: 'One Elm Center', unitType: 'Suite', unit: '4' },
  }));

describe('words with two uses', () =>
  testReadings({
    '12 St Thomas': { number: '12', street: 'St Thomas', doubts: ['street-uncertain'] },
    '12 S Dr Ann Lee Blvd': { number: '12', preDirection: 'S', street: 'Dr Ann Lee', streetType: 'Blvd' },
    '12 C Maple Glen Dr': { number: '12 C', street: 'Maple Glen', streetType: 'Dr' },
    '12 Oak St Elm Commons, Reno NV 89501': { ...oak, ...reno, building: 'Elm Commons' },
    '12 Oak St, Main Conference Room': { ...oak, unitType: 'Room', unit: 'Main Conference' },
    '12 Oak St, Upper Zorbl, NY': { ...oak, city: 'Upper Zorbl', region: 'NY' },
    '12 Oak St / Suite 5': { ...oak, unitType: 'Suite', unit: '5' },
    '4th and Oak': { street: '4th', crossStreet: 'Oak' },
    '12 Oak Hill Reno NV 89501': { number: '12', street: 'Oak Hill', ...reno },
    '12 N 10 Reno NV 89501': { number: '12', preDirection: 'N', street: '10', ...reno },
    '12 Elm Park West': { number: '12', street: 'Elm Park', postDirection: 'West' },
    'Rt # 2 Box 9': { route: 'Rt 2', poBox: '9' },
    'c/o Ann Lee & Partners Reno NV 89501': {
      recipient: 'c/o Ann Lee & Partners',
      ...reno,
      doubts: ['street-uncertain'],
    },
    'Elm Mall, Reno NV 89501': { building: 'Elm Mall', ...reno },
    'Acme Inc c/o Jo Doe 12 Oak St': { ...oak, recipient: 'Acme Inc, c/o Jo Doe' },
  }));
