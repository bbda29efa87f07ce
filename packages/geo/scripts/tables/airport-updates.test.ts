import { expect, test } from 'vitest';
import { mergeNewer } from './airport-updates.js';

const known = [
  { code: 'XAAA', icao: 'XAAA', iata: 'OLD', latitude: 10, longitude: 10 },
  { code: 'XBBB', icao: 'XBBB', iata: 'BBB', latitude: 20, longitude: 20 },
];
const newer = {
  icao: 'XAAA',
  iata: 'NEW',
  airport: 'Elm',
  latitude: 10,
  longitude: 10,
  type: 'large_airport',
  scheduled_service: 'TRUE',
};

test.each([
  [{}, ['NEW', 'BBB']],
  [{ latitude: 11 }, ['OLD', 'BBB']],
  [{ iata: 'BBB' }, ['OLD', 'BBB']],
  [{ iata: 'QAA' }, ['OLD', 'BBB']],
  [{ icao: 'XCCC', latitude: 30 }, ['OLD', 'BBB', 'NEW']],
  [{ icao: 'XCCC', latitude: 30, scheduled_service: 'FALSE' }, ['OLD', 'BBB']],
])('a newer row with %j gives the codes %j', (change, codes) => {
  expect(mergeNewer(known, [{ ...newer, ...change }]).map(({ iata }) => iata)).toEqual(codes);
});
