import { MONTHS, WEEKDAYS } from './english-names.js';
import type { LocaleWords } from './locale-words.js';

const MIN_STEM = 3;
/** How many letters of a name an ending may replace, and how long it may be. */
const MAX_REPLACED = 2;
const MAX_ENDING = 4;

/** The endings of ordinal numbers: `1er`, `1º`, `3:e`, `3-го`, `3-án`. */
const ORDINAL_ENDING =
  /(?<=(?:^|[ ,.])\d\d?)(?:\.?[o°]|er|re|:?[ae]|ste|de|-(?:го|е|[ae]n|j?[ae]n?|en))(?=[ ,.]|$)(?!\.? ?m\b)/g;

/** The one place that all these candidates agree on. */
function onlyOne(places: readonly number[]): number | undefined {
  return new Set(places).size === 1 ? places[0] : undefined;
}

function shortened(names: ReadonlyMap<string, number>, word: string): number | undefined {
  if (word.length < MIN_STEM) return undefined;
  return onlyOne([...names].filter(([name]) => name.startsWith(word)).map(([, place]) => place));
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The name with the longest stem in common with the word, if the rest of the word can be an ending. */
function inflected(names: ReadonlyMap<string, number>, word: string): number | undefined {
  const candidates = [...names]
    .map(([name, place]) => ({ name, place, stem: sharedLength(name, word) }))
    .filter(
      ({ name, stem }) => stem >= MIN_STEM && name.length - stem <= MAX_REPLACED && word.length - stem <= MAX_ENDING,
    );
  const longest = Math.max(...candidates.map(({ stem }) => stem));
  return onlyOne(candidates.filter(({ stem }) => stem === longest).map(({ place }) => place));
}

interface Meaning {
  readonly month?: number | undefined;
  readonly weekday?: number | undefined;
}

function meaningOf(word: string, { months, weekdays, fillers, dayPeriods, inflects }: LocaleWords): Meaning {
  if (months.has(word) || weekdays.has(word)) return { month: months.get(word), weekday: weekdays.get(word) };
  if (fillers.has(word) || dayPeriods.has(word)) return {};
  const month = shortened(months, word);
  const weekday = shortened(weekdays, word);
  if (!inflects || (month ?? weekday) !== undefined) return { month, weekday };
  return { month: inflected(months, word), weekday: inflected(weekdays, word) };
}

/**
 * Puts the English names for a locale's months, days and halves of the day, and drops its fillers. Other words stay, for
 * the reader to know or refuse. The day of the week moves to the start.
 */
export function translate(text: string, words: LocaleWords): string {
  const bare = text.replace(ORDINAL_ENDING, '');
  const meanings = Array.from(bare.matchAll(words.pattern), ([word]) => meaningOf(word, words));
  // Spanish `mar` is Tuesday and March. A sure month, or else the last word that can be one, settles it.
  const sure = meanings.findIndex(({ month, weekday }) => month !== undefined && weekday === undefined);
  const monthAt = sure >= 0 ? sure : meanings.findLastIndex(({ month }) => month !== undefined);
  let weekdayName = '';
  let index = -1;
  const english = bare.replace(words.pattern, (word) => {
    index++;
    const { month, weekday } = meanings[index] as Meaning;
    if (index === monthAt) return ` ${MONTHS[month as number]} `;
    if (weekday !== undefined && !weekdayName) {
      weekdayName = WEEKDAYS[weekday] as string;
      return ' ';
    }
    // The German and Welsh `am` is a filler, though `Intl` has it for the morning too.
    if (words.fillers.has(word)) return ' ';
    const period = words.dayPeriods.get(word);
    return period ? ` ${period} ` : word;
  });
  const tidy = english
    .replace(/\(\s*\)|(?<= )[.']+(?=[ ,]|$)/g, ' ')
    .replace(/ +/g, ' ')
    .replace(/^[ ,.]+|[ ,]+$/g, '');
  return `${weekdayName} ${tidy}`.trim();
}
