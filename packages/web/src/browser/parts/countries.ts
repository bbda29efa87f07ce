import type { Choice } from './menu.js';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
/** Regions that a browser names, but that are no countries or have no telephone plan of their own. */
const NO_COUNTRIES = 'AC AQ BV CP CQ DG EA EU EZ GS HM IC PN QO TA TF UM UN XA XB ZZ'.split(' ');

const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });

export const countryName = (code: string): string => names.of(code) ?? code;

/** A withdrawn code leads to its successor. */
const isCountry = (code: string): boolean =>
  names.of(code) !== undefined && new Intl.Locale(`und-${code}`).region === code && !NO_COUNTRIES.includes(code);

export const COUNTRIES: readonly Choice[] = [
  ['', 'Not given (North America)'],
  ...LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
    .filter(isCountry)
    .map((code): Choice => [code, countryName(code)])
    .sort(([, a], [, b]) => a.localeCompare(b)),
];
