const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;
/** A dot that lacks its space, as in `Dr.Lee` and `J.Smith`, and is not that of a degree such as `D.Phil`. */
const CRAMPED_DOT = /\.(?=\p{Lu}\p{Ll}{2})(?!(?:Phil|Min|Div|Eng|Tech|Com|Pharm)\b)/gu;
/** Degrees that people type with a space inside. */
const SPACED_DEGREE = /^(?:Ph|Ed|Psy|Pharm|Th|Sc|LL)\.? [DBM]\.?$|^[MB]\. (?:Sc|Ed|Eng|Phil)\.?$/i;
/** The middle dot parts the words of a foreign name in Japanese and Chinese. */
const WORD_OR_COMMA = /[^\s,，、・]+|[,，、]/g;
const COMMAS = ',，、';

export const withoutInvisibles = (text: string): string => (/[^ -~]/.test(text) ? text.replace(INVISIBLE, '') : text);

/**
 * Words of ASCII letters, with one space, or a comma and a space, between them. Only an initial follows a dot at once, and
 * no word brings in another name.
 */
const TIDY = /^[A-Za-z](?:[A-Za-z'-]|\.(?![A-Z][a-z])|,? (?!nee |geb\. |aka )[A-Za-z])*$/;
const MAY_BE_SPACED_DEGREE = /(?:[a-zLMB]\.|Ph) (?:[DBMc]\b|Sc|Ed|Eng|Phil)/i;

/** Whether a text has nothing in quotes or brackets and needs no repair, so that `splitTidy` can split it. */
export const isTidy = (text: string): boolean => TIDY.test(text) && !MAY_BE_SPACED_DEGREE.test(text);

const SPACE = 0x20;
const COMMA = 0x2c;

/** As `toGroups`, for a tidy text. */
export function splitTidy(text: string): string[][] {
  let group: string[] = [];
  const groups = [group];
  let start = 0;
  for (let at = 1; at < text.length; at++) {
    if (text.charCodeAt(at) !== SPACE) continue;
    const hasComma = text.charCodeAt(at - 1) === COMMA;
    group.push(text.slice(start, hasComma ? at - 1 : at));
    start = at + 1;
    if (!hasComma) continue;
    group = [];
    groups.push(group);
  }
  group.push(text.slice(start));
  return groups;
}

/** The groups of words between commas. A degree such as `Ph. D.` is one word. */
export function toGroups(text: string): string[][] {
  if (isTidy(text)) return splitTidy(text);
  const spaced = text.replace(CRAMPED_DOT, '. ');
  const mayHaveDegree = MAY_BE_SPACED_DEGREE.test(spaced);
  let group: string[] = [];
  const groups = [group];
  for (const word of spaced.match(WORD_OR_COMMA) ?? []) {
    if (word.length === 1 && COMMAS.includes(word)) {
      if (group.length === 0) continue;
      group = [];
      groups.push(group);
    } else if (mayHaveDegree && endsSpacedDegree(word, group, groups.length > 1)) group.push(`${group.pop()} ${word}`);
    else group.push(word);
  }
  if (group.length === 0) groups.pop();
  return groups;
}

/** `Ed D.` may also be a first name and an initial, so the first half needs its dot, and a name must come before it. */
function endsSpacedDegree(word: string, group: readonly string[], isAfterComma: boolean): boolean {
  const before = group.at(-1);
  if (before === 'h.' && word === 'c.') return true;
  if (before === undefined || word.length > 5 || group.length < (isAfterComma ? 1 : 3)) return false;
  return (before.endsWith('.') || before === 'Ph') && SPACED_DEGREE.test(`${before} ${word}`);
}
