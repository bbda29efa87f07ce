import { ZError } from '@zdir/core';
import { misspellingCheck } from '../check-options.js';
import { wordSet } from '../word-lists.js';
import { languageOf } from './locale.js';
import { EITHER_SEX, TITLES } from './title-words.js';
import { keyOf } from './words.js';

/** Male, female, either (`B`), or unknown. */
export type Sex = 'M' | 'F' | 'B' | '?';

export interface Title {
  readonly name: string;
  readonly abbreviation: string | undefined;
  readonly sex: Sex;
  readonly locale: 'en' | 'es' | 'de' | 'fr' | 'it' | 'pt' | 'nl';
}

let byKey: Map<string, Title[]> | undefined;

/** The titles of one list, each under the keys of all its forms. */
function entriesOf(list: string, sex: Sex, locale: Title['locale']): [key: string, title: Title][] {
  return list.split(/\s+/).flatMap((entry) => {
    const forms = entry.split('/');
    const [name = '', abbreviation] = forms;
    return forms.map(keyOf).map((key): [string, Title] => {
      return [key, Object.freeze({ name, abbreviation, sex: EITHER_SEX.includes(key) ? 'B' : sex, locale })];
    });
  });
}

function index(): Map<string, Title[]> {
  const titles = new Map<string, Title[]>();
  for (const [locale, lists] of Object.entries(TITLES)) {
    for (const [sex, list] of Object.entries(lists)) {
      for (const [key, title] of entriesOf(list, sex as Sex, locale as Title['locale'])) {
        titles.set(key, [...(titles.get(key) ?? []), title]);
      }
    }
  }
  return titles;
}

export function titlesOf(key: string): readonly Title[] | undefined {
  byKey ??= index();
  return byKey.get(key);
}

export const isTitleWord = /* @__PURE__ */ wordSet(() => [...index().keys()].join(' '));

const checkOptions = /* @__PURE__ */ misspellingCheck(['locale']);

/**
 * A title, short or spelled out, with or without its dot and accents. With no `locale`, English is tried first, and then
 * Spanish, German, French, Italian, Portuguese and Dutch.
 *
 * ```ts
 * import { lookupTitle } from '@zdir/people';
 *
 * lookupTitle('Dott.ssa')?.name; // => 'Dottoressa'
 * ```
 *
 * @throws `UNSUPPORTED` for a language that has no titles here, and `INVALID_ARGUMENT` for a bad option.
 */
export function lookupTitle(text: string, options: { readonly locale?: string | undefined } = {}): Title | undefined {
  checkOptions(options);
  const language = languageOf(options.locale);
  if (language && !Object.hasOwn(TITLES, language)) {
    const known = Object.keys(TITLES).join(', ');
    throw new ZError('UNSUPPORTED', `Cannot look up a title in ${options.locale}: there are titles for ${known}`);
  }
  const key = keyOf(String(text).trim());
  // With no language, a single letter is an initial.
  if (language === undefined) return key.length > 1 ? titlesOf(key)?.[0] : undefined;
  return titlesOf(key)?.find((title) => title.locale === language);
}
