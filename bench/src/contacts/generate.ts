import { appendFileSync, writeFileSync } from 'node:fs';
import { listAreaCodes } from '@zdir/geo/area-code';
import { listFirstNames } from '@zdir/geo/first-name';
import { listPostCodes } from '@zdir/geo/post-code';

const FIRST_NAMES = 5000;
const SURNAMES = 60_000;
const STREETS = 8000;
const SYLLABLES =
  `bar cot den fal gar hol kin lam mor nes pel ros sut tan vik wen ash bro cal dun ell fer gri har jen kel
  lor mac nor ort par qui ram sel tor ulm var wil yar zim ton son ley man ford berg ez ski ard ing`.split(/\s+/);
const STREET_TYPES = ['St', 'Ave', 'Rd', 'Dr', 'Ct', 'Blvd', 'Lane', 'Street'];
const DOMAINS = ['example.com', 'example.org', 'example.net', 'mail.example.com'];
/** One row in so many is an earlier person again, typed otherwise. */
const DUPLICATE_EVERY = 20;
/** One person in so many lives with the one before, and shares the surname, the address and the phone. */
const RELATIVE_EVERY = 8;
const DAYS_OF_BIRTHS = 24_000;
const ROWS_AT_ONCE = 10_000;

/** A number from 0 up to 1 that depends only on a row and a purpose, so that any row can be made again. */
function chance(row: number, purpose: number): number {
  let hash = Math.imul(row + 1, 0x9e3779b1) ^ Math.imul(purpose + 1, 0x7feb352d);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}

const pick = <T>(list: readonly T[], share: number): T => list[Math.floor(share * list.length)] as T;
/** The first of 60,000 gets about one in a hundred, as Smith does. */
const pickSkewed = <T>(list: readonly T[], share: number): T => pick(list, share ** 2.4);

function madeUpWords(count: number, purpose: number): string[] {
  return Array.from({ length: count }, (_, n) => {
    const syllables = [0, 1, 2].slice(0, n % 20 ? 3 : 2).map((i) => pick(SYLLABLES, chance(n, purpose + i)));
    return syllables.join('').replace(/^./, (letter) => letter.toUpperCase());
  });
}

const firstNames = listFirstNames()
  .toSorted((a, b) => b.female + b.male - a.female - a.male)
  .slice(0, FIRST_NAMES)
  .map(({ name }) => name);
const surnames = madeUpWords(SURNAMES, 100);
const streets = madeUpWords(STREETS, 200);
const places = listPostCodes();
const areaCodes = listAreaCodes().filter(({ kind, country }) => kind === 'geographic' && country === 'US');

interface Person {
  first: string;
  last: string;
  phone: string[];
  email: string;
  address: string;
  born: string;
}

function person(row: number): Person {
  const home = row % RELATIVE_EVERY === 1 ? row - 1 : row;
  const first = pickSkewed(firstNames, chance(row, 0));
  const last = pickSkewed(surnames, chance(home, 1));
  const { city, region, code } = pick(places, chance(Math.floor(chance(home, 2) ** 2 * places.length), 3));
  const unit = chance(home, 4) < 0.2 ? ` Apt ${1 + (home % 97)}` : '';
  const street = `${pickSkewed(streets, chance(home, 5))} ${pick(STREET_TYPES, chance(home, 6))}`;
  const digits = (from: number, count: number, purpose: number): string =>
    String(from + Math.floor(chance(home, purpose) * count));
  return {
    first,
    last,
    phone: [pick(areaCodes, chance(home, 7)).code, digits(220, 780, 8), digits(1000, 9000, 9)],
    email: `${first}.${last}${row % 1000}@${pick(DOMAINS, chance(row, 10))}`.toLowerCase(),
    address: `${digits(1, 9000, 11)} ${street}${unit}, ${city}, ${region} ${code}`,
    born: new Date(Date.UTC(1940, 0, 1 + chance(row, 12) * DAYS_OF_BIRTHS)).toISOString().slice(0, 10),
  };
}

const withTypo = (word: string): string => word.slice(0, -2) + word.slice(-1) + word.slice(-2, -1);

/** Two in five are for the import's rules to merge, and the rest for dedupe. */
function nearDuplicate(row: number): Person {
  const earlier = Math.floor((chance(row, 13) * row) / DUPLICATE_EVERY) * DUPLICATE_EVERY + (row % 7);
  const again = person(earlier);
  const variants: Partial<Person>[] = [
    { email: '' },
    { address: person(row).address },
    { last: withTypo(again.last) },
    { first: withTypo(again.first), email: '' },
    { last: person(row).last },
  ];
  return { ...again, ...pick(variants, chance(row, 14)) };
}

function line(row: number): string {
  const isDuplicate = row % DUPLICATE_EVERY === DUPLICATE_EVERY - 1;
  const { first, last, phone, email, address, born } = isDuplicate ? nearDuplicate(row) : person(row);
  const [area, exchange, rest] = phone;
  const names = [`${first} ${last}`, `${first} Q. ${last}`, `"${last}, ${first}"`, `Dr. ${first} ${last}`];
  const phones = [`(${area}) ${exchange}-${rest}`, phone.join('.'), `+1${phone.join('')}`];
  return `${pick(names, chance(row, 15))},${pick(phones, chance(row, 16))},${email},"${address}",${born}\n`;
}

/** Writes a contact file in which one row in twenty is a near-duplicate. Gives the number of people, and one's name. */
export function generateContacts(path: string, rows: number): { people: number; name: string } {
  writeFileSync(path, 'name,phone,email,address,born\n');
  for (let start = 0; start < rows; start += ROWS_AT_ONCE) {
    appendFileSync(path, Array.from({ length: ROWS_AT_ONCE }, (_, i) => line(start + i)).join(''));
  }
  const { first, last } = person(2);
  return { people: rows - rows / DUPLICATE_EVERY, name: `${first} ${last}` };
}
