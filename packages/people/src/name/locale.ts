import { ZError } from '@zdir/core';

const LANGUAGE_TAG = /^([a-z]{2}|yue|fil)(?:[-_][a-z\d]+)*$/i;
/** The original's names for its languages. */
const OLD_NAMES: Readonly<Record<string, string>> = { ENG: 'en', ESP: 'es' };

/** An import asks about the same locale for every row. */
let latest = { locale: 'en', language: 'en' };

/** The language of a tag such as `es-MX`. The original's ENG, ESP and ALL are understood too. */
export function languageOf(locale: string | undefined): string | undefined {
  if (locale === undefined || locale === 'ALL') return undefined;
  if (locale === latest.locale) return latest.language;
  const language = LANGUAGE_TAG.exec(locale)?.[1]?.toLowerCase() ?? OLD_NAMES[String(locale).toUpperCase()];
  if (!language) {
    const shown = ZError.quote(String(locale));
    throw new ZError('INVALID_ARGUMENT', `Cannot use the locale ${shown}: give a language tag such as es-MX`);
  }
  latest = { locale, language };
  return language;
}
