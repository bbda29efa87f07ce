import { isSuffix, keyOf } from './words.js';

/** A single quote opens a nickname only at the start of a word and closes it only at the end, unlike that of O'Neil. */
const ENCLOSED = /["“„][^"“”„]*["”“]|''.+?''|\([^()]*\)|\[[^[\]]*\]|«[^«»]*»|(?<=^|\s)['‘](?!t\s)\S.*?['’](?=$|[\s,])/g;

/** A former name or an alias after a whole name, which is read as if it stood in brackets. */
const OTHER_NAME = /(?<=\S \S+),? ((?:n[ée]e|geb\.|aka) [^,()]+)(?=,|$)/;
const MAY_HAVE_OTHER_NAME = / (?:n[ée]e|geb\.|aka) /;

/** A name, and apart from it what stood in quotes or brackets. */
export interface Enclosed {
  readonly rest: string;
  readonly nicknames: readonly string[];
  readonly suffixes: readonly string[];
  /** Whether a nickname stood first. */
  readonly opensName: boolean;
}

function withoutMarks(whole: string): string {
  const mark = whole.startsWith("''") && whole.length > 4 ? 2 : 1;
  const inner = whole.slice(mark, -mark);
  // Brackets may hold quotes as well.
  return (whole[0] === '"' ? inner : inner.replace(/^["“]|["”]$/g, '')).trim();
}

/** Takes what stands in quotes or brackets out of a name. A degree in brackets is a suffix and no nickname. */
export function takeNicknames(typed: string): Enclosed {
  const text = MAY_HAVE_OTHER_NAME.test(typed) ? typed.replace(OTHER_NAME, ' ($1)') : typed;
  const nicknames: string[] = [];
  const suffixes: string[] = [];
  let rest = '';
  let start = 0;
  let opensName = false;
  for (let match = ENCLOSED.exec(text); match; match = ENCLOSED.exec(text)) {
    const whole = match[0];
    if (whole === '(FH)') continue; // It is part of a German degree.
    const inner = withoutMarks(whole);
    const isWholeName = whole.length === text.length;
    if (inner && !isWholeName) (isSuffix(keyOf(inner)) ? suffixes : nicknames).push(inner);
    opensName ||= match.index === 0 && nicknames.length > 0;
    rest += isWholeName ? inner : text.slice(start, match.index).trimEnd();
    start = match.index + whole.length;
    if (start < text.length && text[start] !== ' ') rest += ' ';
  }
  return { rest: rest + text.slice(start), nicknames, suffixes, opensName };
}
