import { byCode, byDate, bySpelling, byText, type Comparison } from '@zdir/match';
import { areNicknames, isCommonFirstName } from '../match/nicknames.js';

// In each level, `same` is how often two rows of one person agree just so, and `chance` how often two strangers' do.

/** A shorter start, such as `Al`, fits too many names. */
const SHORT_FORM_FROM = 3;
const RESPELT_FROM = 6;

const isInitialOf = (a: string, b: string): boolean => (a.length === 1 || b.length === 1) && a[0] === b[0];

function isPartOf(a: string, b: string, least: number): boolean {
  if (a.length > b.length) return isPartOf(b, a, least);
  return a.length >= least && (b.startsWith(a) || b.endsWith(a));
}

/** Different names differ at an end, or are short. Inside a long one, a letter makes only another spelling, as in Margret. */
const isRespelling = (a: string, b: string): boolean =>
  Math.min(a.length, b.length) >= RESPELT_FROM && a[0] === b[0] && a.at(-1) === b.at(-1);

export const byFirstName: Comparison = {
  levels: {
    nickname: { same: 0.07, chance: 2e-3 },
    swapped: { same: 0.01, chance: 1e-4 },
    typo: { same: 0.06, chance: 5e-4 },
    initial: { same: 0.04, chance: 3e-3 },
    near: { same: 0.02, chance: 3e-3 },
    // Two names in their own right, such as Maria and Mario.
    lookalike: { same: 0.005, chance: 4e-3 },
  },
  compare(a, b, values) {
    if (areNicknames(a, b)) return 'nickname';
    if (a.length === 1 || b.length === 1) return isInitialOf(a, b) ? 'initial' : undefined;
    const level = bySpelling.compare(a, b, values) ?? (isPartOf(a, b, SHORT_FORM_FROM) ? 'near' : undefined);
    if (level === 'typo' && isRespelling(a, b)) return level;
    return level && isCommonFirstName(a) && isCommonFirstName(b) ? 'lookalike' : level;
  },
};

export const byMiddleName: Comparison = {
  levels: { initial: { same: 0.25, chance: 0.03 }, typo: { same: 0.03, chance: 1e-3 } },
  compare(a, b, values) {
    if (a.length === 1 || b.length === 1) return isInitialOf(a, b) ? 'initial' : undefined;
    return areNicknames(a, b) || isPartOf(a, b, SHORT_FORM_FROM) || byCode.compare(a, b, values) ? 'typo' : undefined;
  },
};

export const bySurname: Comparison = {
  levels: {
    swapped: { same: 0.01, chance: 1e-4 },
    typo: { same: 0.06, chance: 4e-4 },
    // One of two surnames, or a name with or without its particle.
    part: { same: 0.015, chance: 3e-4 },
    near: { same: 0.02, chance: 2e-3 },
  },
  compare(a, b, values) {
    const level = bySpelling.compare(a, b, values);
    return level !== 'typo' && isPartOf(a, b, SHORT_FORM_FROM + 1) ? 'part' : level;
  },
};

export const byGeneration: Comparison = {
  levels: { 'one side': { same: 0.015, chance: 0.04 } },
  compare: (a, b) => (a === 'none' || b === 'none' ? 'one side' : undefined),
};

/** The fewest years between a parent and a child. */
const GENERATION_YEARS = 14;

export const byBirthDate: Comparison = {
  levels: {
    // One has no year.
    day: { same: 0.01, chance: 1e-4 },
    ...byDate.levels,
    // The same day a generation apart, which one digit can make.
    generation: { same: 0.004, chance: 1.5e-3 },
  },
  compare(a, b, values) {
    const isSameDay = a.endsWith(b.slice(-5));
    if (a[0] === '-' || b[0] === '-') return isSameDay ? 'day' : undefined;
    const isGenerationApart =
      isSameDay && Math.abs(Number.parseInt(a, 10) - Number.parseInt(b, 10)) >= GENERATION_YEARS;
    return isGenerationApart ? 'generation' : byDate.compare(a, b, values);
  },
};

export const byPhone: Comparison = {
  levels: { local: { same: 0.02, chance: 1e-6 }, typo: { same: 0.02, chance: 1e-4 } },
  // One may lack the area code.
  compare: (a, b, values) => (isPartOf(a, b, 7) ? 'local' : byCode.compare(a, b, values)),
};

const withoutNumber = (mailbox: string): string => mailbox.replace(/\d+$/, '');

/** A number at the end is how a second Ann Lee gets a mailbox, so another one is no slip of the pen. */
const differInNumber = (a: string, b: string): boolean => a !== b && withoutNumber(a) === withoutNumber(b);

export const byEmail: Comparison = {
  levels: {
    typo: { same: 0.04, chance: 1e-5 },
    mailbox: { same: 0.04, chance: 1e-4 },
    close: { same: 0.02, chance: 5e-4 },
  },
  compare(a, b, values) {
    const own = a.slice(0, a.lastIndexOf('@'));
    const other = b.slice(0, b.lastIndexOf('@'));
    if (byCode.compare(a, b, values)) return differInNumber(own, other) ? 'close' : 'typo';
    if (own === other) return 'mailbox';
    // Strangers share domains, so only the mailboxes count.
    const level = byText.compare(own, other, values);
    return level === 'typo' || level === 'close' ? 'close' : undefined;
  },
};

const agree = (a: string, b: string): boolean => a === b || a === '' || b === '';

/** Cuts a value at its bars. It is several times quicker than `split`. */
function partsOf(value: string): [string, string, string] {
  const first = value.indexOf('|');
  const last = value.lastIndexOf('|');
  return [value.slice(0, first), value.slice(first + 1, last), value.slice(last + 1)];
}

export const byStreet: Comparison = {
  levels: {
    typo: { same: 0.1, chance: 1e-5 },
    // The same house, and another flat.
    house: { same: 0.02, chance: 1e-5 },
    // The same street, and another house.
    street: { same: 0.03, chance: 1e-3 },
    near: { same: 0.02, chance: 3e-3 },
  },
  compare(a, b, values) {
    const [number, unit, words] = partsOf(a);
    const [otherNumber, otherUnit, otherWords] = partsOf(b);
    const sameNumber = number === otherNumber && number !== '';
    const isWithin = words === otherWords || isPartOf(words, otherWords, SHORT_FORM_FROM + 2);
    const likeness = isWithin ? 'typo' : byText.compare(words, otherWords, values);
    if (likeness === undefined || (likeness === 'near' && !sameNumber)) return likeness;
    if (!agree(number, otherNumber)) return 'street';
    return agree(unit, otherUnit) ? 'typo' : 'house';
  },
};

export const byArea: Comparison = {
  levels: {
    typo: { same: 0.08, chance: 1e-4 },
    'post code': { same: 0.04, chance: 1e-3 },
    city: { same: 0.06, chance: 0.02 },
    near: { same: 0.02, chance: 0.01 },
  },
  compare(a, b, values) {
    const [code, , city] = partsOf(a);
    const [otherCode, , otherCity] = partsOf(b);
    const hasCities = city !== '' && otherCity !== '';
    const sameCity = hasCities && (city === otherCity || bySpelling.compare(city, otherCity, values) !== undefined);
    if (code !== '' && code === otherCode) return sameCity ? 'typo' : 'post code';
    if (sameCity) return 'city';
    return code !== '' && otherCode !== '' && byCode.compare(code, otherCode, values) ? 'near' : undefined;
  },
};
