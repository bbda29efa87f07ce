import { normalize, withoutAccents } from './normalize.js';
import type { DateOrder } from './options.js';

/** How a locale writes dates, as learnt from `Intl`. All words are normalized and have no accents. */
export interface LocaleWords {
  readonly order: DateOrder;
  /** The calendar that its people count years by, such as `gregory` or `buddhist`. */
  readonly calendar: string;
  readonly isEnglish: boolean;
  /** Whether a month's name changes with its place in a sentence. */
  readonly inflects: boolean;
  /** Whether it writes half past two as 14.30. */
  readonly hasDottedClock: boolean;
  /** January is 0. */
  readonly months: ReadonlyMap<string, number>;
  /** Sunday is 0. */
  readonly weekdays: ReadonlyMap<string, number>;
  readonly dayPeriods: ReadonlyMap<string, 'am' | 'pm'>;
  /** Words that stand between the parts, such as the `de` of `3 de abril`. */
  readonly fillers: ReadonlySet<string>;
  /** Finds the names and fillers, which may have several words, and then any other word. */
  readonly pattern: RegExp;
}

/** What people write around a date, beyond the forms that `Intl` prints. */
const MORE_FILLERS: Readonly<Record<string, string>> = {
  ca: 'de del el',
  da: 'd den',
  de: 'am den der dem um vom',
  es: 'a de del el la las dia',
  fr: 'a le du',
  it: 'il alle ore del',
  nb: 'den',
  nl: 'op om',
  pl: 'r roku dnia godz o',
  pt: 'a as de do em dia',
  ru: 'г года год в',
  sv: 'den',
  uk: 'р року о',
};
/** Spellings of a month, by its number, that are in everyday use and that `Intl` has for another region or not at all. */
const MORE_MONTHS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  de: { janner: 1, januar: 1, feber: 2, maerz: 3, mrz: 3 },
  es: { septiembre: 9, setiembre: 9 },
};
/** Languages that add endings to a month's name, though `Intl` prints only one form of it. */
const ADD_ENDINGS = ['az', 'et', 'eu', 'hu', 'is', 'ka', 'kk', 'lv', 'sl', 'sr', 'tr', 'uz'];

const WIDTHS = ['long', 'short'] as const;
/** A year that starts on a Sunday, so that its first days are the days of the week in order. */
const YEAR = 2023;
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

const toKey = (name: string): string => withoutAccents(normalize(name)).replace(/[.,]+$/, '');

function formatter(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC', ...options });
}

const partOf = (format: Intl.DateTimeFormat, date: number, type: string): string =>
  format.formatToParts(date).find((part) => part.type === type)?.value ?? '';

/** A name as it is printed, and with the letters that are joined to its start, as Hebrew joins its word for `in`. */
function formsOf(parts: Intl.DateTimeFormatPart[], type: string): string[] {
  const at = parts.findIndex((part) => part.type === type);
  const name = toKey(parts[at]?.value ?? '');
  if (!/^\p{L}/u.test(name)) return [];
  const joined = /\p{sc=Hebrew}+$/u.exec(parts[at - 1]?.value ?? '')?.[0];
  return joined ? [name, joined + name] : [name];
}

/** The names of months or days, each with its place in `dates`. A month that is only a number has no name. */
function learnNames(formats: Intl.DateTimeFormat[], dates: number[], type: 'month' | 'weekday'): Map<string, number> {
  const names = new Map<string, number>();
  for (const format of formats) {
    for (const [index, date] of dates.entries()) {
      for (const key of formsOf(format.formatToParts(date), type)) {
        if (!names.has(key)) names.set(key, index);
      }
    }
  }
  return names;
}

function learnFillers(locale: string, language: string): Set<string> {
  const styles = (['full', 'long', 'medium', 'short'] as const).flatMap((dateStyle) => [
    { dateStyle },
    { dateStyle, timeStyle: 'short' as const },
  ]);
  const literals = styles
    .flatMap((style) => formatter(locale, style).formatToParts(Date.UTC(YEAR, 3, 3, 14, 30)))
    .filter(({ type }) => type === 'literal' || type === 'era')
    .flatMap(({ value }) => toKey(value).match(/[\p{L}\p{M}]+/gu) ?? []);
  return new Set([...literals, ...(MORE_FILLERS[language]?.split(' ') ?? [])]);
}

function learnDayPeriods(locale: string): Map<string, 'am' | 'pm'> {
  const format = formatter(locale, { hour: 'numeric', hourCycle: 'h12' });
  const at = (hour: number): string => toKey(partOf(format, Date.UTC(YEAR, 0, 1, hour), 'dayPeriod'));
  const periods = new Map<string, 'am' | 'pm'>().set(at(9), 'am').set(at(15), 'pm');
  periods.delete('');
  return periods;
}

function learnOrder(locale: string): DateOrder {
  const types = formatter(locale, { dateStyle: 'short' })
    .formatToParts(0)
    .map(({ type }) => type);
  const first = types.find((type) => type === 'year' || type === 'month' || type === 'day');
  if (first === 'year') return 'ymd';
  return first === 'day' ? 'dmy' : 'mdy';
}

function patternOf(names: string[]): RegExp {
  const alternatives = names
    .sort((a, b) => b.length - a.length)
    .map((name) => {
      const escaped = name.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
      if (/\d$/.test(name)) return `${escaped}(?!\\d)`;
      return UNSPACED_SCRIPT.test(name) ? escaped : `${escaped}(?![\\p{L}\\p{M}])`;
    });
  return new RegExp([...alternatives, '[\\p{L}\\p{M}]+'].join('|'), 'gu');
}

function learn(locale: string): LocaleWords {
  const { language } = new Intl.Locale(locale);
  const monthDates = Array.from({ length: 12 }, (_, month) => Date.UTC(YEAR, month, 15));
  const weekDates = Array.from({ length: 7 }, (_, day) => Date.UTC(YEAR, 0, day + 1));
  // Many languages have one form of a name for a date, and another for a heading.
  const inDates = WIDTHS.map((width) =>
    formatter(locale, { weekday: width, day: 'numeric', month: width, year: 'numeric' }),
  );
  const monthsAlone = WIDTHS.map((month) => formatter(locale, { month }));
  const daysAlone = WIDTHS.map((weekday) => formatter(locale, { weekday }));
  const styled = (['full', 'medium'] as const).map((dateStyle) => formatter(locale, { dateStyle }));
  const months = learnNames([...inDates, ...monthsAlone, ...styled], monthDates, 'month');
  for (const [name, month] of Object.entries(MORE_MONTHS[language] ?? {})) months.set(name, month - 1);
  const weekdays = learnNames([...inDates, ...daysAlone, ...styled], weekDates, 'weekday');
  const dayPeriods = learnDayPeriods(locale);
  const fillers = learnFillers(locale, language);
  const january = [inDates[0], monthsAlone[0]].map((format) =>
    toKey(partOf(format as Intl.DateTimeFormat, 0, 'month')),
  );
  return {
    order: learnOrder(locale),
    calendar: new Intl.DateTimeFormat(locale).resolvedOptions().calendar,
    isEnglish: language === 'en',
    inflects: january[0] !== january[1] || ADD_ENDINGS.includes(language),
    hasDottedClock: /\d\.\d/.test(formatter(locale, { timeStyle: 'short' }).format(0)),
    months,
    weekdays,
    dayPeriods,
    fillers,
    pattern: patternOf([...months.keys(), ...weekdays.keys(), ...dayPeriods.keys(), ...fillers]),
  };
}

const learnt = new Map<string, LocaleWords>();
const MAX_REMEMBERED = 500;

export function wordsOf(locale: string): LocaleWords {
  let words = learnt.get(locale);
  if (!words) {
    if (learnt.size >= MAX_REMEMBERED) learnt.clear();
    words = learn(locale);
    learnt.set(locale, words);
  }
  return words;
}
