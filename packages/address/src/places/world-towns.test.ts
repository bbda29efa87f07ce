import { expect, test } from 'vitest';
import readTable from '../data/world_town.unl';
import { findNamesakes } from './world-towns.js';

test('the search finds the first line, the last, and a sample of those between', () => {
  const lines = readTable().trimEnd().split('\n');
  for (const line of lines.filter((_, i) => i % 97 === 0 || i === lines.length - 1)) {
    const [key, codes] = line.split(' ');
    expect(findNamesakes(key).countries.join(''), key).toBe(codes.toUpperCase());
  }
});

test('it tells large towns, the starts of names, and keys that are neither', () => {
  expect(findNamesakes('berlin').large).toEqual(['DE']);
  expect(findNamesakes('riode')).toMatchObject({ countries: [], isPrefix: true });
  for (const key of ['aaaaaa', 'zzzzzz', '東京'])
    expect(findNamesakes(key)).toMatchObject({ countries: [], isPrefix: false });
});
