import { ZError } from '@zdir/core';

/** Quoted text, a directive of strftime, a run of one letter, or what lies between them. */
const PIECE = /'[^']*'?|%[a-zA-Z]|Do(?![a-z])|([a-zA-Z])\1*|[^a-zA-Z'%]+|%/g;

/** What strftime, Moment and spreadsheets write, where luxon has another token or none. */
const FOREIGN_TOKENS: Readonly<Record<string, string>> = {
  '%Y': 'yyyy',
  '%y': 'yy',
  '%m': 'MM',
  '%d': 'dd',
  '%b': 'MMM',
  '%B': 'MMMM',
  '%H': 'HH',
  '%I': 'hh',
  '%M': 'mm',
  '%S': 'ss',
  '%p': 'a',
  YYYY: 'yyyy',
  YY: 'yy',
  yyy: 'yyyy',
  Do: 'd',
  ddd: 'EEE',
  dddd: 'EEEE',
  mmm: 'MMM',
  mmmm: 'MMMM',
};

/** A token, with the tokens on either side of it and the text that parts it from the one before. */
interface Place {
  readonly token: string;
  readonly before: string;
  readonly after: string;
  readonly gap: string;
  /** Whether the format has an hour anywhere. */
  readonly hasHour: boolean;
}

const isDatePart = (token: string): boolean => /^(?:[yYdDML])/.test(token);
const isHour = (token: string): boolean => /^[Hh]/.test(token);

/** The token that was surely meant, for one that luxon would read as something else. */
function meantToken({ token, before, after, gap, hasHour }: Place): string {
  if (Object.hasOwn(FOREIGN_TOKENS, token)) return FOREIGN_TOKENS[token] as string;
  const isInDate = isDatePart(before) || isDatePart(after);
  // A capital D is a whole date in the locale's form, so it has no place beside a month or a year.
  if (/^DD?$/.test(token) && [before, after].some((other) => /^[yYML]/.test(other) || (/^m/.test(other) && !hasHour)))
    return token.toLowerCase();
  if (/^mm?$/.test(token) && isInDate && !isHour(before) && !/^s/i.test(after)) return token.toUpperCase();
  if (/^MM?$/.test(token) && isHour(before) && (gap === ':' || gap === '') && !isDatePart(after))
    return token.toLowerCase();
  if (token === 'SS' && /^m/i.test(before)) return 'ss';
  if (token === 'A' && /^[hms]/i.test(before)) return 'a';
  if (token === 'T' && gap === '' && isHour(after)) return "'T'";
  // The year of the ISO week is a day or two off at New Year.
  return token === 'kkkk' && /^[ML]/.test(after) ? 'yyyy' : token;
}

function mend(format: string): string {
  const pieces = format.match(PIECE) ?? [];
  const isToken = (piece: string): boolean => /^%?[a-zA-Z]/.test(piece);
  const mended = pieces.map((token, i) => {
    if (!isToken(token)) return token;
    const previous = pieces[i - 1] ?? '';
    const before = pieces.slice(0, i).findLast(isToken) ?? '';
    const after = pieces.slice(i + 1).find(isToken) ?? '';
    return meantToken({ token, before, after, gap: isToken(previous) ? '' : previous, hasHour: pieces.some(isHour) });
  });
  return mended.join('');
}

/** A program uses one format for many values. */
let latestSound = '';

/** Refuses a format in the tokens of another library, which luxon would obey in silence with a wrong result. */
export function checkFormat(format: string): void {
  if (format === latestSound) return;
  if (typeof format !== 'string')
    throw new ZError('INVALID_ARGUMENT', `Cannot use the format ${format}: it is not text`);
  const mended = mend(format);
  if (mended !== format) {
    const advice = `in luxon's tokens it is ${ZError.quote(mended)}; put letters that are plain text in single quotes`;
    throw new ZError('INVALID_ARGUMENT', `Cannot use the format ${ZError.quote(format)}: ${advice}`);
  }
  latestSound = format;
}

/** Refuses to print a time stamp in which 14:05 would be `02:05`. A reader takes `hh` for either clock, so it needs no such check. */
export function checkHalfOfDay(format: string): void {
  if (!format.includes('hh')) return;
  const pieces: string[] = format.match(PIECE) ?? [];
  const isTimeStamp = pieces.includes('hh') && pieces.some((piece) => piece.startsWith('y'));
  if (!isTimeStamp || pieces.includes('a')) return;
  const advice = 'hh is the hour from 1 to 12; write HH for 24 hours, or add a for AM and PM';
  throw new ZError('INVALID_ARGUMENT', `Cannot use the format ${ZError.quote(format)}: ${advice}`);
}

/** Replaces the tokens of four to nine `S`, which luxon lacks. `replacement` is given the number of digits. */
export function replaceLongFractions(format: string, replacement: (digits: number) => string): string {
  return format.replace(/'[^']*'|S{4,9}/g, (piece) => (piece.startsWith('S') ? replacement(piece.length) : piece));
}
