import { describe } from 'vitest';
import { testReadings } from '../testing/cases.js';

const oak = { number: '12', street: 'Oak', streetType: 'St' };

describe('units', () =>
  testReadings({
    '12 Oak St Apt. #4-B': { ...oak, unitType: 'Apt', unit: '4-B' },
    '12 Oak St #4': { ...oak, unitType: '#', unit: '4' },
    '12 Oak St 4B': { ...oak, unit: '4B' },
    '12 Oak St C': { ...oak, unit: 'C' },
    '12 Oak St Rear': { ...oak, unitType: 'Rear' },
    '12 Oak St Lower Unit': { ...oak, unitType: 'Unit', unit: 'Lower' },
    '12 Oak St Suites 200 & 201': { ...oak, unitType: 'Suites', unit: '200 & 201' },
    '12 Oak St Suite 4 Room 12': { ...oak, unitType: 'Suite', unit: '4 Room 12' },
    '12 Oak St, Mail Stop 4-B': { ...oak, unitType: 'Mail Stop', unit: '4-B' },
    '12 Oak St, Board Room': { ...oak, unitType: 'Room', unit: 'Board' },
    '12 Oak St, Conference Room D': { ...oak, unitType: 'Conference Room', unit: 'D' },
    '12 Oak St, Warehouse # 3': { ...oak, unitType: 'Warehouse', unit: '3' },
    '12 Oak St, Suite 4, A & B Tower': { ...oak, unitType: 'Suite', unit: '4', building: 'A & B Tower' },
    '12 N Oak B': { number: '12', preDirection: 'N', street: 'Oak', unit: 'B' },
    'Suite 200 12 Oak St': { ...oak, unitType: 'Suite', unit: '200' },
    '#4 12 Oak St': { ...oak, unitType: '#', unit: '4' },
  }));

describe('floors and buildings', () =>
  testReadings({
    '12 Oak St 3rd Fl': { ...oak, floor: '3' },
    '12 Oak St Second Floor': { ...oak, floor: 'Second' },
    '12 Oak St Ground Floor': { ...oak, floor: 'Ground' },
    '12 Oak St Bldg A Fl 2 Ste 200': { ...oak, buildingNumber: 'A', floor: '2', unitType: 'Ste', unit: '200' },
  }));

describe('boxes and routes', () =>
  testReadings({
    'P.O.Box 55': { poBox: '55' },
    'Post Office Box No. 55': { poBox: '55' },
    'P 0 Box 55': { poBox: '55' },
    '12 Oak St, P.O. Drawer B': { ...oak, poBox: 'B' },
    'Lockbox 7 PO Box 55': { unitType: 'Lockbox', unit: '7', poBox: '55' },
    'Acct # 991 PO Box 55': { recipient: 'Acct # 991', poBox: '55' },
    'RR2 Box 14A': { route: 'RR 2', poBox: '14A' },
    'Star Route 5 Box 9': { route: 'Star Route 5', poBox: '9' },
    '12 Route 9 Box 5': { number: '12', street: 'Route 9', poBox: '5' },
    'General Delivery, Tampa FL 33602': { route: 'General Delivery', city: 'Tampa', region: 'FL', postCode: '33602' },
  }));

describe('military mail', () =>
  testReadings({
    'SGT Jo Doe PSC 802 Box 74 APO AE 09499-0074': {
      recipient: 'SGT Jo Doe',
      route: 'PSC 802',
      poBox: '74',
      city: 'APO',
      region: 'AE',
      postCode: '09499',
      zip4: '0074',
    },
    'Unit 2050 Box 4190 APO AP 96278': {
      route: 'Unit 2050',
      poBox: '4190',
      city: 'APO',
      region: 'AP',
      postCode: '96278',
    },
  }));

describe('Puerto Rico', () =>
  testReadings({
    'URB LAS FLORES 150 CALLE A SAN JUAN PR 00926': {
      urbanization: 'URB LAS FLORES',
      number: '150',
      street: 'CALLE A',
      city: 'SAN JUAN',
      region: 'PR',
      postCode: '00926',
    },
    'Calle Luna #150, San Juan, Puerto Rico 901': {
      number: '150',
      street: 'Calle Luna',
      city: 'San Juan',
      region: 'PR',
      postCode: '00901',
    },
    'Carr 2 Km 5.5, Bayamón, PR 00959': {
      number: 'Km 5.5',
      street: 'Carr 2',
      city: 'Bayamón',
      region: 'PR',
      postCode: '00959',
    },
  }));
