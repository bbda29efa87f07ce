import { WEEKDAYS } from './english-names.js';

/** The days of the week from Sunday, in Japanese, Korean and Chinese. */
const WEEKDAY_SIGNS = ['日月火水木金土', '일월화수목금토', '日一二三四五六'];
const EAST_ASIAN_WEEKDAY = /\((.)\)|(.)(?:曜日?|요일)|(?:星期|[周週])(.)/u;
/** The year before the first of each Japanese era. */
const ERAS: Readonly<Record<string, number>> = { 明治: 1867, 大正: 1911, 昭和: 1925, 平成: 1988, 令和: 2018 };
const ERA_YEAR = new RegExp(`(${Object.keys(ERAS).join('|')}) ?(\\d\\d?|元)(?= ?年)`);
const EAST_ASIAN_DATE = /(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일号]/;
const EAST_ASIAN_CLOCK = /(\d\d?) ?[時时点點시](?: ?(\d\d?) ?[分분])?(?: ?(\d\d?) ?[秒초])?/;
const MORNING = /午前|上午|凌晨|清晨|早上|오전/;
const AFTERNOON = /午後|下午|傍晚|中午(?= ?12)|晚上(?! ?12)|오후/;

/** As cameras write a date. */
const EXIF_DATE = /^(\d{4}):(\d\d):(\d\d)(?= |$)/;
/** `14h30`, `14 h` and `14h30min15s`, and the Dutch `14u30`. */
const LETTERED_CLOCK = /(?<=^|[ ,])(\d\d?) ?[hu](?: ?(\d\d)(?: ?(?:min|m)(?: ?(\d\d) ?s)?)?)?(?![\p{L}\d])/u;
/** `14.30 Uhr`, `14 uur` and `14:30 hrs`. */
const NAMED_CLOCK = /(?<=^|[ ,])(\d\d?)(?:[.:](\d\d)(?:[.:](\d\d))?)? ?(?:uhr|uur|horas|hrs?|hs|h)\b\.?/;
/** A clock with dots, at the end of the text and after a date. */
const DOTTED_CLOCK = /(?<=\d\.?,? )(\d\d?)\.(\d\d)(?:\.(\d\d))?(?=(?: [ap]m)?$)/;
const PERIOD_BEFORE_CLOCK = /\b([ap]m) (\d\d?:\d\d(?::\d\d)?)/;

const toClock = (_: string, hour: string, minute = '0', second = '0'): string =>
  ` ${hour}:${minute.padStart(2, '0')}:${second.padStart(2, '0')}`;

function rewriteEastAsian(text: string): string {
  const [named = '', ...signs] = EAST_ASIAN_WEEKDAY.exec(text) ?? [];
  const sign = signs.find(Boolean)?.replace('天', '日') ?? '?';
  const weekday = WEEKDAYS[Math.max(...WEEKDAY_SIGNS.map((week) => week.indexOf(sign)))];
  return (weekday ? `${weekday} ${text.replace(named, ' ')}` : text)
    .replace(ERA_YEAR, (_, era: string, year: string) =>
      String((ERAS[era] as number) + (year === '元' ? 1 : Number(year))),
    )
    .replace(EAST_ASIAN_DATE, '$1-$2-$3 ')
    .replace(MORNING, ' am ')
    .replace(AFTERNOON, ' pm ')
    .replace(EAST_ASIAN_CLOCK, toClock);
}

const squeeze = (text: string): string => text.replace(/ +/g, ' ').trim();

/** Rewrites the forms that mean one thing in any locale as the ones that the readers know. */
export function rewriteWorldForms(text: string): string {
  if (!/[hu\u3000-\ud7ff]|^\d{4}:/.test(text)) return text;
  const western = /[\u3000-\ud7ff]/.test(text) ? rewriteEastAsian(text) : text;
  const clocked = western.replace(EXIF_DATE, '$1-$2-$3').replace(LETTERED_CLOCK, toClock).replace(NAMED_CLOCK, toClock);
  return withPeriodLast(squeeze(clocked));
}

/** Japanese calls the half hour after noon 0:30 in the afternoon. */
export function withPeriodLast(text: string): string {
  return text.replace(
    PERIOD_BEFORE_CLOCK,
    (_, period: string, clock: string) => `${clock.replace(/^0?0:/, '12:')} ${period}`,
  );
}

/** For the locales that write `14.30`. */
export const rewriteDottedClock = (text: string): string => squeeze(text.replace(DOTTED_CLOCK, toClock));
