import { describe } from 'vitest';
import { testReadings } from '../testing/cases.js';

const oak = { number: '12', street: 'Oak', streetType: 'St' };

describe('house numbers', () =>
  testReadings({
    '12 1/2 Oak St': { ...oak, number: '12 1/2' },
    '12½ N Oak': { number: '12 1/2', preDirection: 'N', street: 'Oak' },
    '242-09 Oak St': { ...oak, number: '242-09' },
    'N6W23001 Oak St': { ...oak, number: 'N6W23001' },
    'W180 N8085 Oak St': { ...oak, number: 'W180 N8085' },
    '12 B Oak St': { ...oak, number: '12 B' },
    '120 124 Oak St': { ...oak, number: '120 124' },
    'Twenty-One Oak St': { ...oak, number: 'Twenty-One' },
    '1200 Mile 9 Rd': { number: '1200', street: 'Mile 9', streetType: 'Rd' },
    'Mile 42 Oak St': { ...oak, number: 'Mile 42' },
  }));

describe('directions', () =>
  testReadings({
    '12 N and E Oak St': { ...oak, street: 'N and E Oak' },
    '12 N.W. Oak St': { ...oak, preDirection: 'NW' },
    '12 Oak St, S E': { ...oak, postDirection: 'SE' },
    '12 South St W': { number: '12', street: 'South', streetType: 'St', postDirection: 'W' },
    '12 E North St': { number: '12', preDirection: 'E', street: 'North', streetType: 'St' },
    '12 West End Ave': { number: '12', street: 'West End', streetType: 'Ave' },
    '12 E 300 S': { number: '12', preDirection: 'E', street: '300', postDirection: 'S' },
  }));

describe('names and types', () =>
  testReadings({
    '12 B St': { number: '12', street: 'B', streetType: 'St' },
    '12 K Avenue Ct SW': { number: '12', street: 'K Avenue', streetType: 'Ct', postDirection: 'SW' },
    '12 B St John Rd': { number: '12 B', street: 'St John', streetType: 'Rd' },
    '12 St Charles Ave': { number: '12', street: 'St Charles', streetType: 'Ave' },
    '12 Dr Martin Luther King Jr Dr': { number: '12', street: 'Dr Martin Luther King Jr', streetType: 'Dr' },
    '12 Office Park Dr': { number: '12', street: 'Office Park', streetType: 'Dr' },
    '12 Post Office Rd': { number: '12', street: 'Post Office', streetType: 'Rd' },
    '12 E 8 Mile Rd': { number: '12', preDirection: 'E', street: '8 Mile', streetType: 'Rd' },
    '12 Oak Stret': { number: '12', street: 'Oak', streetType: 'Stret' },
    '12 Avenue of the Stars': { number: '12', street: 'Avenue of the Stars' },
    '12 Via Del Mar': { number: '12', street: 'Via Del Mar' },
    '12 Hartford Ct': { number: '12', street: 'Hartford', streetType: 'Ct' },
    '12 W Washington': { number: '12', preDirection: 'W', street: 'Washington' },
    '12 Zorbl': { number: '12', street: 'Zorbl', doubts: ['street-uncertain'] },
  }));

describe('numbered roads', () =>
  testReadings({
    '12 Old Highway 8 NW': { number: '12', street: 'Old Highway 8', postDirection: 'NW' },
    '12 County Road MN': { number: '12', street: 'County Road MN' },
    '12 Farm to Market Road 1960 W': { number: '12', street: 'Farm to Market Road 1960', postDirection: 'W' },
    '12 US Hwy 19 Business Lot 4': { number: '12', street: 'US Hwy 19 Business', unitType: 'Lot', unit: '4' },
    '12 I-35 N': { number: '12', street: 'I-35', postDirection: 'N' },
    '12 N Interstate 35 Frontage Rd': {
      number: '12',
      preDirection: 'N',
      street: 'Interstate 35 Frontage',
      streetType: 'Rd',
    },
    '12 Old NC 86': { number: '12', street: 'Old NC 86' },
    '12 F 1/4 Rd': { number: '12', street: 'F 1/4', streetType: 'Rd' },
    '12 Avenue N': { number: '12', street: 'Avenue N' },
  }));

describe('intersections', () =>
  testReadings({
    'Hollywood Blvd & Vine St, Los Angeles, CA': {
      street: 'Hollywood',
      streetType: 'Blvd',
      crossStreet: 'Vine St',
      city: 'Los Angeles',
      region: 'CA',
    },
    'Main St at Elm Ave Springfield IL': {
      street: 'Main',
      streetType: 'St',
      crossStreet: 'Elm Ave',
      city: 'Springfield',
      region: 'IL',
    },
    '5th Ave/W 42nd St': { street: '5th', streetType: 'Ave', crossStreet: 'W 42nd St' },
    'Corner of 5th Ave and Main': { street: '5th', streetType: 'Ave', crossStreet: 'Main' },
    '12 Lewis and Clark Rd': { number: '12', street: 'Lewis and Clark', streetType: 'Rd' },
  }));

describe('recipients and buildings', () =>
  testReadings({
    'Smith & Jones LLP, 12 Oak St': { ...oak, recipient: 'Smith & Jones LLP' },
    '7-Eleven Inc 12 Oak St': { ...oak, recipient: '7-Eleven Inc' },
    'Main Street Bank 12 Oak St': { ...oak, recipient: 'Main Street Bank' },
    '12 Oak St c/o Jo Doe': { ...oak, recipient: 'c/o Jo Doe' },
    'Two Penn Center, 12 Oak St': { ...oak, building: 'Two Penn Center' },
    '12 Oak St Maple Apartments': { ...oak, building: 'Maple Apartments' },
    '900 Union Tower': { building: '900 Union Tower' },
    'G50 Ford House Office Building Washington DC 20515': {
      number: 'G50',
      building: 'Ford House Office Building',
      city: 'Washington',
      region: 'DC',
      postCode: '20515',
    },
  }));
