import { describe } from 'vitest';
import { testReadings } from '../testing/cases.js';

const unknown = { country: undefined, doubts: ['country-unknown'] };

describe('a country that is named', () =>
  testReadings({
    '10 Downing Street London SW1A 2AA UK': {
      lines: ['10 Downing Street London'],
      postCode: 'SW1A 2AA',
      country: 'GB',
    },
    '221B Baker Street, London, England': { lines: ['221B Baker Street'], city: 'London', country: 'GB' },
    'Unter den Linden 77 10117 Berlin Germany': {
      lines: ['Unter den Linden 77'],
      city: 'Berlin',
      postCode: '10117',
      country: 'DE',
    },
    'Hauptstraße 5, 80331 München, DE': { lines: ['Hauptstraße 5'], city: 'München', postCode: '80331', country: 'DE' },
    '55 Rue du Bac, Paris 75007, France': { lines: ['55 Rue du Bac'], city: 'Paris', postCode: '75007', country: 'FR' },
    'Via del Corso 12, 00186 Roma RM, Italia': {
      lines: ['Via del Corso 12'],
      city: 'Roma',
      region: 'RM',
      postCode: '00186',
      country: 'IT',
    },
    'Av. Reforma 222, Col. Juárez, 06600 Ciudad de México, CDMX, Mexico': {
      lines: ['Av. Reforma 222', 'Col. Juárez'],
      city: 'Ciudad de México',
      region: 'CDMX',
      postCode: '06600',
      country: 'MX',
    },
    '1-1 Chiyoda, Chiyoda-ku, Tokyo 100-8111, Japan': {
      lines: ['1-1 Chiyoda', 'Chiyoda-ku'],
      city: 'Tokyo',
      postCode: '100-8111',
      country: 'JP',
    },
    'Damrak 1, 1012 LG Amsterdam, The Netherlands': {
      lines: ['Damrak 1'],
      city: 'Amsterdam',
      postCode: '1012 LG',
      country: 'NL',
    },
    '12 Rustaveli Ave, Tbilisi, Georgia': { lines: ['12 Rustaveli Ave'], city: 'Tbilisi', country: 'GE' },
    '12 MG Road, Mumbai 400001, IN': { lines: ['12 MG Road'], city: 'Mumbai', postCode: '400001', country: 'IN' },
    '1 Raffles Place, Singapore 048616': { lines: ['1 Raffles Place'], postCode: '048616', country: 'SG' },
  }));

describe('a country that the post code gives away', () =>
  testReadings({
    '10 Downing Street, London SW1A 2AA': {
      lines: ['10 Downing Street'],
      city: 'London',
      postCode: 'SW1A 2AA',
      country: 'GB',
    },
    '10 Hay St, Perth WA 6000': { lines: ['10 Hay St'], city: 'Perth', region: 'WA', postCode: '6000', country: 'AU' },
    '12 MG Road, Bengaluru, Karnataka 560001': {
      lines: ['12 MG Road'],
      city: 'Bengaluru',
      region: 'Karnataka',
      postCode: '560001',
      country: 'IN',
    },
  }));

describe('a country that stays unknown', () =>
  testReadings({
    'Unter den Linden 77, 10117 Berlin': {
      ...unknown,
      lines: ['Unter den Linden 77'],
      city: 'Berlin',
      postCode: '10117',
    },
    '55 Rue du Bac, 75007 Paris': { ...unknown, lines: ['55 Rue du Bac'], city: 'Paris', postCode: '75007' },
    'Via Roma 1, 20121 Milano MI': { ...unknown, lines: ['Via Roma 1'], city: 'Milano MI', postCode: '20121' },
    '15 Queen Street, Auckland 1010': { ...unknown, lines: ['15 Queen Street'], city: 'Auckland', postCode: '1010' },
    '10 Downing Street, London': { ...unknown, number: '10', street: 'Downing', streetType: 'Street', city: 'London' },
  }));
