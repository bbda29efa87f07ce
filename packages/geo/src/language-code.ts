import readText from './data/language_code.unl';
import { fold } from './reading/fold.js';
import { lazy } from './reading/lazy.js';
import { NameIndex } from './reading/name-index.js';
import { readQuery } from './reading/read-query.js';
import { Table } from './reading/table.js';
import { LANGUAGE_CODE } from './schemas.js';

export interface Language {
  /** The shortest code, as a language tag has it: ISO 639-1 where there is one, and otherwise `alpha3`. */
  readonly code: string;
  /** ISO 639-3, which is also 639-2/T; for a collection, 639-5. */
  readonly alpha3: string;
  /** ISO 639-2/B, for the languages of that standard. */
  readonly bibliographic: string | undefined;
  /** In English. */
  readonly name: string;
  readonly scope: 'individual' | 'macrolanguage' | 'collection' | 'special';
  readonly aliases: readonly string[];
  /** Retired codes that this one replaces. */
  readonly formerCodes: readonly string[];
}

const table = new Table(LANGUAGE_CODE, readText);
const names = (row: Language): string[] => [row.name, ...row.aliases];
const index = lazy(
  () =>
    new NameIndex(table.all(), fold, [
      (row) => [row.code, row.alpha3, row.bibliographic],
      (row) => row.formerCodes,
      (row) => (row.code.length === 2 ? names(row) : []),
      (row) => [row.name],
      (row) => row.aliases,
    ]),
);

// A language, then a script or a region or both, as in `zh-Hant-TW` and `en_US.UTF-8`.
const TAG = /^([a-z]{2,3})(?:[-_][A-Z][a-z]{3}|(?:[-_][A-Za-z]{4})?[-_](?:[A-Za-z]{2}|\d{3})(?:[-.@][\w-]+)?)$/;

/**
 * A language by an ISO 639-1, 639-2 or 639-3 code, a tag such as `pt-BR`, or its name. A code beats a name: `Ga` is Irish.
 *
 * ```ts
 * import { lookupLanguage } from '@zdir/geo/language-code';
 *
 * lookupLanguage('pt-BR')?.alpha3; // => 'por'
 * ```
 *
 * @throws `INVALID_ARGUMENT` if the query is of a type that it cannot be, such as an object.
 */
export function lookupLanguage(codeOrName: string | undefined): Language | undefined {
  const query = readQuery(codeOrName, 'a language');
  return index().get(TAG.exec(query)?.[1] ?? query);
}

/** All the records of the table. The list and its records are frozen. */
export function listLanguages(): readonly Language[] {
  return table.all();
}
