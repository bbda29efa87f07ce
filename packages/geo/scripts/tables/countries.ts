import { existsSync } from 'node:fs';
import type { Continent } from '../../src/continent.js';
import type { Country } from '../../src/country.js';
import type { Downloads } from '../downloads.js';
import { newNames, tidy } from './names.js';

interface Listed {
  name: string;
  native: string;
  alias?: string[];
  continent: string;
  capital: string;
  currency: string[];
  languages: string[];
}

/** Every country gets its name in these languages, and in its own. */
const LANGUAGES = ['en', 'es', 'fr', 'de', 'pt', 'it'];

/** What people write on an envelope, and no source lists. */
const MORE_ALIASES: Record<string, string[]> = {
  CN: ['PRC', 'Mainland China'],
  DE: ['Federal Republic of Germany', 'Bundesrepublik Deutschland'],
  GB: ['England', 'Scotland', 'Wales', 'Northern Ireland', 'United Kingdom of Great Britain and Northern Ireland'],
  HK: ['Hong Kong SAR'],
  IE: ['Republic of Ireland'],
  KP: ["Democratic People's Republic of Korea", 'Korea, North'],
  KR: ['Korea, South'],
  SK: ['Slovak Republic'],
  US: ['U.S. of A.', 'EE. UU.', 'Estados Unidos de América', 'États-Unis'],
};

export function makeContinents(downloads: Downloads): Continent[] {
  const names = downloads.json<Record<string, string>>('countries-list', 'continents.min.json');
  return Object.entries(names).map(([code, name]) => ({ code, name }));
}

export function makeCountries(downloads: Downloads): Country[] {
  const listed = downloads.json<Record<string, Listed>>('countries-list', 'countries.min.json');
  const namesIn = (language: string, code: string): string[] => {
    const file = `langs/${language}.json`;
    if (!existsSync(downloads.path('i18n-iso-countries', file))) return [];
    const { countries } = downloads.json<{ countries: Record<string, string | string[]> }>('i18n-iso-countries', file);
    return [countries[code] ?? []].flat();
  };
  return downloads
    .json<[string, string, string][]>('i18n-iso-countries', 'codes.json')
    .map(([code, alpha3, numericCode]) => {
      const { name, native, alias = [], continent, capital, currency, languages } = listed[code] as Listed;
      const translations = [...LANGUAGES, ...languages].flatMap((language) => namesIn(language, code));
      return {
        code,
        alpha3,
        numericCode,
        name,
        nativeName: tidy(native),
        continent,
        capital: capital || undefined,
        currencies: currency.filter(Boolean),
        languages,
        aliases: newNames([code, alpha3, name, native], [...alias, ...(MORE_ALIASES[code] ?? []), ...translations]),
      };
    });
}
