import { expect, test } from 'vitest';
import { listCountries, lookupCountry } from './country.js';

test.each([
  ['US', ['us', 'U.S.A.', 'America', 'the United States', 'Estados Unidos', 840]],
  ['GB', ['UK', 'U.K.', 'GBR', 'Scotland']],
  ['DE', ['Deutschland', 'Allemagne', '276']],
  ['MX', ['México', 'Me\u0301xico', 'MEXICO']],
  ['AF', [4, '004']],
  ['CI', ['Côte d’Ivoire', 'Ivory Coast']],
  ['TR', ['TÜRKİYE', 'Turkey']],
  ['KN', ['St. Kitts & Nevis']],
  ['JP', ['日本']],
  ['NA', ['NA', 'Namibia']],
  [undefined, ['Congo', 'Atlantis', 'ZZ']],
])('%s is %j', (code, texts) => {
  expect(texts.map((text) => lookupCountry(text)?.code)).toEqual(texts.map(() => code));
});

test('finds every country by its codes and names', () => {
  const lost = listCountries().filter((row) =>
    [row.code, row.alpha3, row.numericCode, row.name, row.nativeName].some((text) => lookupCountry(text) !== row),
  );
  expect(lost).toEqual([]);
});
