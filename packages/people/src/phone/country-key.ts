import { foldText } from '@zdir/strings';

/** A country's name or code as our table lists it. */
export const countryKey = (name: string): string =>
  foldText(
    name
      .replace(/^the\s+/i, '')
      .replace('&', 'and')
      .replace(/\bSt\b/i, 'Saint'),
  );

/** The languages in which `Intl` names the countries for us, so that our table need not. */
const LANGUAGES = ['de', 'es', 'fr', 'it', 'pt'];

let namers: Intl.DisplayNames[] | undefined;

/** The keys of a country's names in those languages and in its own. */
export function translatedKeysOf(code: string): string[] {
  namers ??= LANGUAGES.map((language) => new Intl.DisplayNames(language, { type: 'region' }));
  const own = new Intl.DisplayNames([new Intl.Locale(`und-${code}`).maximize().language, 'en'], { type: 'region' });
  return [...namers, own].map((namer) => countryKey(namer.of(code) ?? code));
}
