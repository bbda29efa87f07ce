import { expect, test } from 'vitest';
import { listPostCodes } from './post-code.js';
import { findStatesByPostCode, listStates, lookupState } from './state.js';

test.each([
  ['ny', undefined, 'NY'],
  ['N.Y.', undefined, 'NY'],
  ['MT', undefined, 'MT'],
  ['W. Va.', undefined, 'WV'],
  ['N. Carolina', undefined, 'NC'],
  ['Calif.', undefined, 'CA'],
  ['Washington', undefined, 'WA'],
  ['Washington DC', undefined, 'DC'],
  ['Puerto Rico', 'US', 'PR'],
  ['Armed Forces Europe', 'us', 'AE'],
  ['QUÉBEC', 'CA', 'QC'],
  ['Colombie-Britannique', 'CA', 'BC'],
  ['Ile du Prince Edouard', 'CA', 'PE'],
  ['CA-ON', undefined, 'ON'],
  ['New South Wales', 'AU', 'NSW'],
  ['Bayern', 'DE', 'BY'],
  ['Brandenburg', 'DE', 'BB'],
  ['Maharashtra', 'IN', 'MH'],
  ['CDMX', 'MX', 'CMX'],
  ['Co. Cork', 'IE', 'CO'],
  ['Tokyo', 'JP', '13'],
  ['東京都', 'JP', '13'],
  ['Roma', 'IT', 'RM'],
])('%s in %s is %s', (text, country, code) => {
  expect(lookupState(text, { country })?.code).toBe(code);
});

test('keeps to the country, and does not choose between namesakes', () => {
  expect(lookupState('Ontario')).toBeUndefined();
  expect(lookupState('CA-ON', { country: 'US' })).toBeUndefined();
  expect(lookupState('NY', { country: 'ZZ' })).toBeUndefined();
  expect(lookupState('Moscow', { country: 'RU' })).toBeUndefined();
  expect(lookupState('Moscow Oblast', { country: 'RU' })?.code).toBe('MOS');
  expect(() => lookupState('ON', { country: 'Canada' })).toThrow(/"Canada": country is a two-letter code/);
});

test('finds every state by its code and by its name', () => {
  const lost = listStates().filter((state) =>
    [state.code, state.name].some((text) => lookupState(text, state) !== state),
  );
  expect(lost).toEqual([]);
  expect(listStates({ country: 'US' })).toHaveLength(50 + 1 + 8 + 3);
  expect(listStates({ country: 'CA' })).toHaveLength(13);
});

test('tells the state from the start of a post code', () => {
  const codes = (postCode, country) => findStatesByPostCode(postCode, { country }).map((state) => state.code);
  expect(codes('941')).toEqual(['CA']);
  expect(codes('00000')).toEqual([]);
  expect(codes('v8x 3x4', 'CA')).toEqual(['BC']);
  expect(codes('K1A 0B1', 'CA')).toEqual(['ON', 'QC']);
  expect(codes('3000', 'AU')).toEqual(['VIC']);
});

test('the prefixes agree with the ZIP codes, but for three that are served across a border', () => {
  const others = listPostCodes().filter(
    (zip) => !findStatesByPostCode(zip.code).some(({ code }) => code === zip.region),
  );
  expect(others.map((zip) => zip.code)).toEqual(['20588', '20598', '73960']);
});

test('no placeholder of the source is listed as a state', () => {
  expect(listStates().filter(({ name }) => /^[(*]|offshore|unassigned/i.test(name))).toEqual([]);
});
