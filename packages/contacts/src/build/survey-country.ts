import { lookupCountry } from '@zdir/geo/country';
import { callingCodeOf, countryOfCallingCode, tryParsePhones } from '@zdir/people';
import { cutHeader } from '../columns/header-terms.js';
import type { Entry } from '../read/entry.js';
import { readEntry } from './read-entry.js';
import { AMERICAN_SHAPE, INTERNATIONAL } from './read-phones.js';
import { type Row, splitJoined } from './row.js';

export interface CountrySurvey {
  readonly message: string;
  readonly suggested: string | undefined;
  /** Whether numbers with no calling code must not be taken for North American ones. */
  readonly isAbroad: true | undefined;
}

/** The countries to try where nothing in the file hints at one. Of two that fit alike, the earlier is named. */
const USUAL_COUNTRIES =
  'US GB IN AU FR DE ES IT BR MX NL PT BE CH AT IE NZ ZA SE NO DK PL PH NG PK ID JP CN RU TR AR CO SG'.split(' ');
const ROWS_WEIGHED = 200;
const NUMBERS_TRIED = 40;
/** Shorter numbers are local ones, extensions or service codes, and show no country. */
const FEWEST_DIGITS = 8;
const MOST_DIGITS = 12;
/** One or two odd numbers say nothing of the others. */
const FEWEST_TO_REFUSE = 3;
const LEAST_FIT = 0.8;
/** What each sign adds to the share of numbers that fit a country. */
const WEIGHTS = { sameDigits: 0.3, sameGroups: 0.2, hinted: 0.5 };

const digitsOf = (text: string): string => text.replace(/\D/g, '');
const groupsOf = (text: string): string => text.match(/\d+/g)?.join(' ') ?? '';

function nationalNumbersOf(row: Row): string[] {
  const cells = row.layout.phones.flatMap(({ at }) => splitJoined(row.value(at.phone)));
  return cells.filter((cell) => {
    const { length } = digitsOf(cell.replace(/\.0$/, ''));
    return length >= FEWEST_DIGITS && length <= MOST_DIGITS && !INTERNATIONAL.test(cell) && !/e\+/i.test(cell);
  });
}

function fits(text: string, country: string | undefined): boolean {
  // The exchange 555 is kept for made-up North American numbers.
  const isMadeUp = /^1?(?:[2-5]\d\d555\d{4}|555\d{7})$/.test(digitsOf(text));
  if ((country === undefined || callingCodeOf(country) === '1') && (AMERICAN_SHAPE.test(text) || isMadeUp)) return true;
  const hasLostPlus = /^[2-9]\d{10,}$/.test(text) && tryParsePhones(`+${text}`, { strict: true }) !== undefined;
  return hasLostPlus || tryParsePhones(text, { country, strict: true }) !== undefined;
}

/** The countries that the file's other values point to: calling codes, the domains of e-mail addresses, and its language. */
function hintsIn(rows: readonly Row[]): string[] {
  const named = rows.flatMap(({ contact, country }) => [
    country,
    ...contact.phones.map(({ countryCode }) => (countryCode === '1' ? undefined : countryOfCallingCode(countryCode))),
    ...contact.emails.map((email) => lookupCountry(/\.((?!co|io|me|tv)[a-z]{2})$/.exec(email)?.[1])?.code),
    ...contact.addresses.map((address) => (address.country === 'US' ? undefined : address.country)),
  ]);
  const terms = (rows[0]?.layout.columns ?? []).flatMap(({ header, field }) =>
    field === 'extra' ? [] : cutHeader(header).terms,
  );
  const ofLanguage = terms.flatMap(({ language, kind }) => (kind === 'filler' ? [] : language.countries));
  return [...new Set([...named, ...ofLanguage])].filter(
    (code): code is string => code !== undefined && callingCodeOf(code) !== undefined,
  );
}

function scoreOf(numbers: readonly string[], country: string, isHinted: boolean): number {
  let fitting = 0;
  let signs = 0;
  for (const text of numbers) {
    const [phone] = tryParsePhones(text, { country, strict: true }) ?? [];
    if (!phone || phone.countryCode !== callingCodeOf(country)) continue;
    fitting++;
    // Indians write their mobile numbers with no trunk zero.
    if (digitsOf(phone.national) === digitsOf(text) || (country === 'IN' && /^[6-9]/.test(text)))
      signs += WEIGHTS.sameDigits;
    if (groupsOf(phone.national) === groupsOf(text)) signs += WEIGHTS.sameGroups;
  }
  if (fitting < numbers.length * LEAST_FIT) return 0;
  return (fitting + signs) / numbers.length + (isHinted ? WEIGHTS.hinted : 0);
}

function suggestCountry(numbers: readonly string[], rows: readonly Row[]): string | undefined {
  const hints = hintsIn(rows);
  const countries = [...new Set([...hints, ...USUAL_COUNTRIES])];
  const scores = countries.map((country) => scoreOf(numbers.slice(0, NUMBERS_TRIED), country, hints.includes(country)));
  const best = Math.max(...scores);
  return best > 0 ? countries[scores.indexOf(best)] : undefined;
}

/** Looks at the phone numbers in the first rows that name no country. Undefined unless most do not fit the default. */
export function surveyCountry(entries: readonly Entry[], country: string | undefined): CountrySurvey | undefined {
  const withPhones = entries.filter(
    (entry) => 'cells' in entry && entry.layout.phones.some(({ at }) => entry.cells[at.phone ?? -1]),
  );
  const rows = withPhones.slice(0, ROWS_WEIGHED).map((entry) => readEntry(entry, { country }));
  const numbers = rows.filter((row) => row.country === undefined).flatMap(nationalNumbersOf);
  const unfit = numbers.filter((text) => !fits(text, country));
  if (unfit.length * 2 <= numbers.length) return undefined;

  const suggested = suggestCountry(numbers, rows);
  const home = country === undefined ? 'North American' : `numbers of ${lookupCountry(country)?.name ?? country}`;
  const advice = suggested
    ? `They fit ${lookupCountry(suggested)?.name}: if that is right, import the file again with the option country set to ${suggested}.`
    : 'Import the file again, and name their country with the option country.';
  const isAbroad = country === undefined && unfit.length >= FEWEST_TO_REFUSE;
  return {
    message: `Most phone numbers (${unfit.length} of ${numbers.length} looked at) are not ${home}, and their rows name no country. ${advice}`,
    suggested,
    isAbroad: isAbroad || undefined,
  };
}
