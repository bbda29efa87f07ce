import { foldWords } from '@zdir/strings';
import { isEnglishSurname } from '../name/known-names.js';
import { MAX_NAME_LENGTH } from '../name/parse-name.js';
import { readPlain } from '../name/read-plain.js';
import { isInitial, makeKey } from '../name/words.js';
import { orThrow, refuseInput } from '../refusal.js';
import { anyOf } from '../word-lists.js';
import { AND, FAMILY_FORMS, isAnd, isFamilyWord, PLURAL_FAMILY, singularOf } from './household-words.js';
import { isEnglishWord, isGivenName } from './known-words.js';
import {
  AND_COMPANY,
  EAST_ASIAN_BODIES,
  isCompoundOfBody,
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

/** `L.L.C.` anywhere, and `P. C.` after a last comma. */
const DOTTED_LETTERS = /\b(?:[a-z]\.){1,4}[a-z]\b\.?|(?<=\s\S+, )p\. c\.$/gi;
/** A figure that is no generation, such as `3rd` after a name. */
const FIGURE = /(?<!\d)(?![2-9](?:n?d|rd|th)\b\.?(?:,|$))\d/i;
const WEB_DOMAIN = /\w\.(?:com|net|org|io)\b/i;
/** `von und zu` is part of one surname. */
const NOBLE_AND = /\b(vo[nm]) und (zu[mr]?)\b/i;

const isTelling = (key: string): boolean => isOrganizationWord(key) || isLegalForm(key) || isCompoundOfBody(key);

/** The words that some rule looks for, in any place of a name. */
const isListed = /* @__PURE__ */ anyOf(
  isOrganizationWord,
  isLegalForm,
  isShortLegalForm,
  isFamilyWord,
  isFunctionWord,
  isDedicatedPlace,
  isSaint,
  isOpeningArticle,
  isAnd,
);

const ONE_WORD = /^[A-Za-zà-öø-ÿ]+$/;

/** The key of a word that no rule looks for. */
function unlistedKeyOf(word: string): string | undefined {
  if (!ONE_WORD.test(word)) return undefined;
  const key = makeKey(word);
  return isListed(key) || isCompoundOfBody(key) ? undefined : key;
}

/** Lists repeat their given names, and only those of our tables get in here. */
const plainGivenNames = /* @__PURE__ */ new Set<string>();
const MAX_REMEMBERED = 20_000;

function isPlainGivenName(word: string): boolean {
  if (plainGivenNames.has(word)) return true;
  const key = unlistedKeyOf(word);
  const isPlain = key !== undefined && isGivenName(key);
  if (isPlain && plainGivenNames.size < MAX_REMEMBERED) plainGivenNames.add(word);
  return isPlain;
}

/** A short cut for given names and a surname that is in no list. It must agree with the full test. */
function isPlainPerson(text: string): boolean {
  const name = readPlain(text);
  if (!name) return false;
  const { first = '', middle, last = '' } = name;
  if (!isPlainGivenName(first)) return false;
  if (middle !== undefined && !isInitial(middle) && !isPlainGivenName(middle)) return false;
  const surname = unlistedKeyOf(last);
  return surname !== undefined && !namesTrade(surname);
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
