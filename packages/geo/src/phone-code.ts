import readText from './data/phone_code.unl';
import { groupBy } from './reading/group-by.js';
import { lazy } from './reading/lazy.js';
import { readCode } from './reading/read-query.js';
import { Table } from './reading/table.js';
import { PHONE_CODE } from './schemas.js';

/** An international calling code. */
export interface PhoneCode {
  /** Digits, with no `+`. */
  readonly code: string;
  /** The countries that share it, the main one first. */
  readonly countries: readonly string[];
}

const table = new Table(PHONE_CODE, readText);
const phoneCodes = lazy(() => {
  const mainFirst = table.all().toSorted((a, b) => Number(a.code) - Number(b.code) || b.main - a.main);
  const groups = [...groupBy(mainFirst, (row) => row.code)];
  return Object.freeze(
    groups.map(([code, rows]) => Object.freeze({ code, countries: Object.freeze(rows.map((row) => row.country)) })),
  );
});
const index = lazy(
  () => new Map(phoneCodes().flatMap((row) => [row.code, ...row.countries].map((key) => [key, row] as const))),
);

/**
 * A calling code by its digits (`44`, `+44`, `0044`) or by a country that uses it (`GB`).
 *
 * ```ts
 * import { lookupPhoneCode } from '@zdir/geo/phone-code';
 *
 * lookupPhoneCode('+7')?.countries; // => ['RU', 'KZ']
 * ```
 *
 * @throws `INVALID_ARGUMENT` if the query is of a type that it cannot be, such as an object.
 */
export function lookupPhoneCode(codeOrCountry: string | number | undefined): PhoneCode | undefined {
  const query = readCode(codeOrCountry, 'a calling code');
  return index().get(query) ?? index().get(query.replace(/^(?:\+|00) ?(?=\d)/, '').toUpperCase());
}

export function listPhoneCodes(): readonly PhoneCode[] {
  return phoneCodes();
}
