import { foldWords } from '@zdir/strings';
import { isCommonGivenName, isCyrillicGivenName, isEnglishSurname, isSpanishSurname } from '../name/known-names.js';
import { titlesOf } from '../name/titles.js';
import { AND, DOUBTFUL_AND, isRelative } from './household-words.js';
import { isEnglishWord, isGivenName, isSureGivenName } from './known-words.js';

/** The people of a household as they were typed. */
export interface Couple {
  readonly members: readonly string[];
  /** The surname that stands before them all, as in `Smith, John & Jane`. */
  readonly surname?: string | undefined;
}

/** Firms write `H&R`, and couples `H. & R.` */
const JOINED_LETTERS = /^\p{L}&\p{L} /u;

/** `Mr. Mrs. Lee` has lost its `&`. */
const MR_BEFORE_MRS = /^(mr\.?) (?=mrs\b)/i;

const JUNIOR_OR_SENIOR = /^[js]r\.?$/i;
const OPENS_WITH_SUFFIX = /^(?:[js]r|ii+|iv|m\.?d|ph\.?d|esq)\b/i;

const isTitle = (key: string): boolean => titlesOf(key) !== undefined;
const startsPerson = ([first = '']: readonly string[]): boolean =>
  first.length === 1 || isTitle(first) || isGivenName(first);

const areFirstNames = (keys: readonly string[]): boolean =>
  keys.some(isSureGivenName) && keys.every((key) => isGivenName(key) && !isEnglishSurname(key));

/** Partners in a firm go by their surnames alone, where people have a first name or a title. */
function arePeople({ members, surname }: Couple): boolean {
  const keys = members.map(foldWords);
  const [first = []] = keys;
  const last = keys.at(-1) ?? [];
  if (keys.some((words) => words.length === 0)) return false;
  const [opening = ''] = first;
  const opensWithTitle = opening.length > 1 && isTitle(opening);
  if (opensWithTitle && (first.length > 1 || isTitle(last[0] as string))) return true;
  if (keys.every(([word = '']) => isRelative(word))) return true;
  if (keys.some(([word = '']) => isEnglishWord(word))) return false;
  if (surname !== undefined) return keys.every(startsPerson) && !members[0]?.includes(',');
  if (last.length === 1) return areFirstNames(keys.map(([word = '']) => word));
  const hasOnlyInitials = keys.every(([word = '']) => word.length === 1);
  if (hasOnlyInitials) return !isEnglishWord(last.at(-1) as string);
  return keys.some(startsPerson) || (members.length === 2 && !last.some(isEnglishWord));
}

/** `Juan y María Pérez` is a couple, and `José Ortega y Gasset` is one man. */
function areSurelyPeople(members: readonly string[]): boolean {
  const keys = members.map(foldWords);
  const startsSurely = ([word = '']: string[]): boolean =>
    isTitle(word) || isCyrillicGivenName(word) || (isSureGivenName(word) && !isSpanishSurname(word));
  const isLikely = keys[0]?.length === 1 && keys.every(([word = '']) => isGivenName(word));
  return (keys.at(-1)?.length ?? 0) > 1 && (keys.every(startsSurely) || isLikely);
}

/** A comma among the first members follows their surname, or parts a list: `Ann, Bob and Cy Lee`. */
function withCommas(members: readonly string[]): Couple {
  const [first = '', ...others] = members;
  const [head = '', ...tail] = first.split(/\s*,\s*/).filter(Boolean);
  if (tail.length === 0) return { members: [head, ...others] };
  // Each is written surname first, or the comma leads to a suffix.
  if (others.some((member) => member.includes(',')) && !tail.some((part) => JUNIOR_OR_SENIOR.test(part)))
    return { members };
  if (OPENS_WITH_SUFFIX.test(tail[0] as string)) return { members };
  const isList = isSureGivenName(foldWords(head)[0] ?? '') && foldWords(others.at(-1) ?? '').length > 1;
  return isList ? { members: [head, ...tail, ...others] } : { members: [tail.join(', '), ...others], surname: head };
}

/** Registers of property leave out the comma after the surname: `VALE OTTO P & MINA`. */
function withSurnameFirst(members: readonly string[]): Couple | undefined {
  const [first = '', ...others] = members;
  const [surname = '', ...given] = first.split(' ');
  const [surnameKey = '', givenKey = ''] = foldWords(first);
  if (first.includes(',') || surnameKey.length === 1 || isTitle(surnameKey) || isSureGivenName(surnameKey))
    return undefined;
  const hasOnlyGivenNames = (member: string): boolean => {
    const [name = '', ...rest] = foldWords(member);
    return isCommonGivenName(name) && rest.every((key) => key.length === 1);
  };
  const isEntry = isCommonGivenName(givenKey) && others.every(hasOnlyGivenNames);
  return isEntry ? { members: [given.join(' '), ...others], surname } : undefined;
}

/** The members of a couple or of a longer list of people, if that is what the text is. */
export function splitCouple(typed: string): Couple | undefined {
  const text = typed.replace(MR_BEFORE_MRS, '$1 & ');
  if (AND.test(text)) {
    if (JOINED_LETTERS.test(text)) return undefined;
    const parts = text.split(AND);
    const couple = withSurnameFirst(parts) ?? withCommas(parts);
    return arePeople(couple) ? couple : undefined;
  }
  const members = text.split(DOUBTFUL_AND);
  return members.length === 2 && areSurelyPeople(members) ? { members } : undefined;
}
