import { foldText, foldWords } from '@zdir/strings';
import { isEnglishSurname } from '../name/known-names.js';
import { MAX_NAME_LENGTH } from '../name/parse-name.js';
import { titlesOf } from '../name/titles.js';
import { orThrow, refuseInput } from '../refusal.js';
import { remembered } from '../remembered.js';
import { AND, FAMILY_FORMS, isFamilyWord, PLURAL_FAMILY, singularOf } from './household-words.js';
import { isEnglishWord, isGivenName } from './known-words.js';
import {
  AND_COMPANY,
  COMPOUND_ENDING,
  EAST_ASIAN_BODIES,
  isDedicatedPlace,
  isFunctionWord,
  isLegalForm,
  isOpeningArticle,
  isOrganizationWord,
  isSaint,
  isShortLegalForm,
} from './organization-words.js';
import { splitCouple } from './split-couple.js';
import { looksLikeOrganization, namesTrade } from './weigh-words.js';

/** A household is a couple or a family. */
export type NameKind = 'person' | 'household' | 'organization';

const WORD = '[A-Z](?:[a-zà-öø-ÿ]{2,}|[A-Z]{2,})';
const GIVEN = `(?<first>${WORD})(?: [A-Z]\\.?| (?<middle>${WORD}))?`;
const FIRST_LAST = new RegExp(`^${GIVEN} (?<last>${WORD})$`);
const LAST_FIRST = new RegExp(`^(?<last>${WORD}), ${GIVEN}$`);
/** `L.L.C.` anywhere, and `P. C.` after a last comma. */
const DOTTED_LETTERS = /\b(?:[a-z]\.){1,4}[a-z]\b\.?|(?<=\s\S+, )p\. c\.$/gi;
/** A figure that is no generation, such as `3rd` after a name. */
const FIGURE = /(?<!\d)(?![2-9](?:n?d|rd|th)\b\.?(?:,|$))\d/i;
const WEB_DOMAIN = /\w\.(?:com|net|org|io)\b/i;
/** `von und zu` is part of one surname. */
const NOBLE_AND = /\b(vo[nm]) und (zu[mr]?)\b/i;

const isTelling = (key: string): boolean => isOrganizationWord(key) || isLegalForm(key) || COMPOUND_ENDING.test(key);

const isPlainFirstName = /* @__PURE__ */ remembered((word) => {
  const key = foldText(word);
  const tests = [
    isTelling,
    isShortLegalForm,
    isFamilyWord,
    isFunctionWord,
    isEnglishWord,
    isDedicatedPlace,
    isSaint,
    isOpeningArticle,
  ];
  return isGivenName(key) && !titlesOf(key) && !AND.test(` ${key} `) && !tests.some((test) => test(key));
});

const isPlainSurname = /* @__PURE__ */ remembered((word) => {
  const key = foldText(word);
  const tests = [isTelling, isShortLegalForm, isFunctionWord, isFamilyWord, isDedicatedPlace, namesTrade];
  return !tests.some((test) => test(key));
});

/** A short cut for given names and a surname that is in no list. It must agree with the full test. */
function isPlainPerson(text: string): boolean {
  const { first, middle, last } = (FIRST_LAST.exec(text) ?? LAST_FIRST.exec(text))?.groups ?? {};
  if (first === undefined || last === undefined) return false;
  return isPlainFirstName(first) && (middle === undefined || isPlainFirstName(middle)) && isPlainSurname(last);
}

/** `Acme SA` and `acme s.a.` end in a legal form, and `Rui de Sá` and `Mei Oy` do not. */
function endsInShortLegalForm(text: string, keys: readonly string[]): boolean {
  const last = keys.at(-1) ?? '';
  if (keys.length < 2 || !isShortLegalForm(last)) return false;
  const typed = text.split(/[ ,]+/).findLast(Boolean) ?? '';
  if (/[^ -~]/.test(typed)) return false;
  // After a surname and a comma, two letters are initials.
  if (keys.length === 2 && text.includes(',')) return false;
  if (!isGivenName(keys[0] as string)) return true;
  const isOneCase = text === text.toUpperCase() || text === text.toLowerCase();
  return isOneCase ? !/[aeiou]/.test(last) : /[A-Z].*[A-Z]|\../.test(typed);
}

function hasSignOfOrganization(text: string): boolean {
  const keys = foldWords(text.replace(DOTTED_LETTERS, (letters) => `${letters.replace(/[. ]/g, '')} `));
  if (keys.some(isTelling) || endsInShortLegalForm(text, keys)) return true;
  if (AND_COMPANY.test(text) || (keys.at(-1) === 'co' && (keys.length > 2 || text.endsWith('.')))) return true;
  if (text.includes('@')) return false;
  if (WEB_DOMAIN.test(text) || (/\p{L}/u.test(text) && FIGURE.test(text))) return true;
  return /[\u3000-\ud7ff]/.test(text) && EAST_ASIAN_BODIES.some((body) => text.includes(body));
}

/** `The Smiths` are a family, and `The Commons` is a place. */
function isFamily(text: string): boolean {
  const plural = PLURAL_FAMILY.exec(text)?.[1]?.toLowerCase();
  if (plural === undefined) return FAMILY_FORMS.some((form) => form.test(text));
  return !isEnglishWord(singularOf(plural)) || isEnglishSurname(singularOf(plural));
}

function readKind(typed: string): NameKind {
  const text = typed.trim().replace(/\s+/g, ' ').replace(NOBLE_AND, '$1 $2');
  if (hasSignOfOrganization(text)) return 'organization';
  if (isFamily(text)) return 'household';
  const couple = splitCouple(text);
  if (couple) return couple.members.some(looksLikeFirm) ? 'organization' : 'household';
  return AND.test(text) || looksLikeOrganization(text) ? 'organization' : 'person';
}

/** One word alone, such as a title or a first name, shows nothing. */
const looksLikeFirm = (member: string): boolean => member.includes(' ') && looksLikeOrganization(member);

/**
 * Tells whether a name is that of one person, of a household (a couple or a family) or of an organisation. A text that
 * shows nothing else is a person, so a firm that bears only its founder's name is one too.
 *
 * ```ts
 * import { nameKind } from '@zdir/people';
 *
 * ['Ann Lee', 'John and Jane Smith', 'Acme Widgets, Inc.'].map(nameKind); // => ['person', 'household', 'organization']
 * ```
 *
 * @throws `INVALID_ARGUMENT` if it is given no text, and `LIMIT_EXCEEDED` above 1,000 characters.
 */
export function nameKind(text: string): NameKind {
  orThrow(refuseInput(text, MAX_NAME_LENGTH), 'name', text);
  return isPlainPerson(text) ? 'person' : readKind(text);
}
