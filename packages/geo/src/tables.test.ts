import { describe, expect, test } from 'vitest';
import { listStandardTables } from './tables.js';

const tables = listStandardTables();
const rowsOf = (name) => tables.find((table) => table.name === name).rows();

const ABOUT = {
  continent: 7,
  country: 250,
  state: 3900,
  phone_code: 245,
  area_code: 470,
  post_code: 42_000,
  airport: 5200,
  school_code: 9,
  school: 24_000,
  language_code: 8000,
  first_name: 40_000,
  landmark_code: 690,
};

test('there are twelve', () => {
  expect(tables.map((table) => table.name)).toEqual(Object.keys(ABOUT));
});

describe.each(tables)('$name', ({ name, columns, key, rows }) => {
  test('is whole, and fits its columns', async () => {
    const all = await rows();
    expect(all.length / ABOUT[name]).toBeCloseTo(1, 1);
    const fits = (value, { type, nullable }) => {
      if (value === null) return nullable;
      if (type === 'text') return /^\S(?:.*\S)?$/.test(value) && !/Ã[\x80-\xbf]|â€|\ufffd|&amp;/.test(value);
      return type === 'integer' ? Number.isInteger(value) : Number.isFinite(value);
    };
    expect(Object.keys(all[0])).toEqual(columns.map((column) => column.name));
    expect(all.filter((row) => columns.some((column) => !fits(row[column.name], column)))).toEqual([]);
  });

  test('has short ASCII keys, sorted, and unique in any case', async () => {
    const keys = (await rows()).map((row) => key.map((column) => row[column]).join(' '));
    expect(keys.filter((text, i) => !/^[ -~]{1,99}$/.test(text) || text <= keys[i - 1])).toEqual([]);
    expect(new Set(keys.map((text) => text.toLowerCase())).size).toBe(keys.length);
  });
});

test('a post code has its location, or nulls', async () => {
  const rows = await rowsOf('post_code');
  expect(rows.find((row) => row.code === '60601')).toMatchObject({ city: 'Chicago', county: 'Cook', aliases: null });
  expect(rows.find((row) => row.code === '09001')).toMatchObject({ region: 'AE', county: null, latitude: null });
});

test('the tables refer to rows that exist', async () => {
  const missing = async (name, references, known) =>
    [...new Set((await rowsOf(name)).flatMap(references))].filter((value) => value && !known.has(value));
  const continents = new Set((await rowsOf('continent')).map((row) => row.code));
  const countries = new Set((await rowsOf('country')).map((row) => row.code));
  const languages = new Set((await rowsOf('language_code')).map((row) => row.code));
  const states = new Set((await rowsOf('state')).map((row) => `${row.country}-${row.code}`));

  expect(await missing('country', (row) => row.continent, continents)).toEqual([]);
  expect(await missing('country', (row) => row.languages?.split(';'), languages)).toEqual([]);
  for (const name of ['state', 'area_code', 'airport', 'school']) {
    expect(await missing(name, (row) => row.country, countries)).toEqual([]);
  }
  // Ascension and Tristan da Cunha have calling codes of their own, but ISO 3166 counts them with Saint Helena.
  expect(await missing('phone_code', (row) => row.country, countries)).toEqual(['AC', 'TA']);
  expect(await missing('post_code', (row) => `US-${row.region}`, states)).toEqual([]);
  expect(await missing('airport', (row) => row.region && `${row.country}-${row.region}`, states)).toEqual([]);
  const regions = (row) => row.regions?.split(';').map((code) => `${row.country === 'CA' ? 'CA' : 'US'}-${code}`);
  expect(await missing('area_code', regions, states)).toEqual([]);
});
