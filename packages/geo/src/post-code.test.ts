import { expect, test } from 'vitest';
import { findCities, listPostCodes, lookupPostCode } from './post-code.js';
import { lookupPostCodeLocation } from './post-code-location.js';

test.each([
  ['00501', 'Holtsville', 'NY'],
  ['99950', 'Ketchikan', 'AK'],
  ['10017', 'New York', 'NY'],
  ['00901', 'San Juan', 'PR'],
  ['96910', 'Hagatna', 'GU'],
  ['96799', 'Pago Pago', 'AS'],
  ['96960', 'Majuro', 'MH'],
  ['00601', 'Adjuntas', 'PR'],
  ['00820', 'Christiansted', 'VI'],
  ['72643', 'Lead Hill', 'AR'],
  ['73960', 'Texhoma', 'TX'],
  ['09001', 'APO', 'AE'],
  ['34006', 'APO', 'AA'],
  ['96379', 'FPO', 'AP'],
  ['96860', 'JBPHH', 'HI'],
  ['78501', 'McAllen', 'TX'],
  ['63366', "O'Fallon", 'MO'],
  ['19406', 'King of Prussia', 'PA'],
])('%s is %s, %s', (code, city, region) => {
  expect(lookupPostCode(code)).toMatchObject({ code, city, region });
});

test.each(['02134-1000', '021341000', '02134 1000', '02134 – 1000', ' 02134\r\n', '０２１３４', 2134, 21341000])(
  'reads %j',
  (code) => expect(lookupPostCode(code)?.code).toBe('02134'),
);

test.each(['00000', '99999', '2134', '021345', '02134-10', '02134|', 'K1A 0B1', -2134, 2134.5, Number.NaN])(
  'does not know %j',
  (code) => expect(lookupPostCode(code)).toBeUndefined(),
);

test('finds every row, and its city by every name', () => {
  const lost = listPostCodes().filter(
    ({ code, city, region, aliases }) =>
      lookupPostCode(code)?.city !== city ||
      [city, ...aliases].some((name) => !findCities(name, { region })[0]?.postCodes.includes(code)),
  );
  expect(lost).toEqual([]);
});

test.each([
  ['ST. LOUIS', 'MO', 'Saint Louis'],
  ['Ft Worth', 'tx', 'Fort Worth'],
  ['mt. vernon', 'NY', 'Mount Vernon'],
  ['N. Las Vegas', 'NV', 'North Las Vegas'],
  ['Sault Ste. Marie', 'MI', 'Sault Sainte Marie'],
  ['Lee’s Summit', 'MO', 'Lees Summit'],
  ['Winston Salem', 'NC', 'Winston-Salem'],
  ['Mayagüez', 'PR', 'Mayaguez'],
  ['E St Louis', 'IL', 'East Saint Louis'],
  ['Queens', 'NY', 'Queens'],
  ['Mc Allen', 'TX', 'McAllen'],
  ['New York City', 'NY', 'New York City'],
])('finds %s in %s', (name, region, found) => {
  expect(findCities(name, { region })).toMatchObject([{ name: found, region: region.toUpperCase() }]);
});

test('lists the states of a city, the largest first', () => {
  const regions = findCities('Portland').map((city) => city.region);
  expect(regions.slice(0, 2)).toEqual(['OR', 'ME']);
  expect(new Set(regions).size).toBe(regions.length);
  expect(findCities('Chicago', { region: 'TX' })).toEqual([]);
  expect(findCities('Us Bank')).toEqual([]);
});

test('locates a code, unless it is military', () => {
  expect(lookupPostCodeLocation('90210-1234')).toEqual({
    code: '90210',
    county: 'Los Angeles',
    latitude: expect.closeTo(34.1, 1),
    longitude: expect.closeTo(-118.4, 1),
  });
  expect(lookupPostCodeLocation('09001')).toBeUndefined();
});
