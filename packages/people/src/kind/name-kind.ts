import { foldWords } from '@zdir/strings';
import { isEnglishSurname } from '../name/known-names.js';
import { MAX_NAME_LENGTH } from '../name/parse-name.js';
import { isJobWord, isSuffix } from '../name/words.js';
import { orThrow, refuseInput } from '../refusal.js';
import { AND, FAMILY_FORMS, PLURAL_FAMILY, singularOf } from './household-words.js';
import { isEnglishWord, isGivenName, isSureGivenName } from './known-words.js';
import { isLargeFirm } from './large-firms.js';
import { hasLegalForm } from './legal-forms.js';
import {
  isAlsoGivenName,
  isAlsoRareSurname,
  isAlsoSurname,
  isCompoundOfBody,
  isDedicatedPlace,
  isOrganizationWord,
} from './organization-words.js';
import { isPlainPerson } from './plain-person.js';
import { splitCouple } from './split-couple.js';
import { looksLikeOrganization } from './weigh-words.js';
import { UNSPACED_BODIES } from './world-words.js';

/** A household is a couple or a family. */
export type NameKind = 'person' | 'household' | 'organization';

/** `L.L.C.` anywhere, and `P. C.` after a last comma. */
const DOTTED_LETTERS = /\b(?:[a-z]\.){1,4}[a-z]\b\.?|(?<=\s\S+, )p\. c\.$/gi;
/** A figure that is no generation, such as `3rd` after a name. */
const FIGURE = /(?<!\d)(?![2-9](?:n?d|rd|th)\b\.?(?:,|$))\d/i;
/** Thai, Chinese, Japanese and Korean. */
const UNSPACED_SCRIPT = /[\u0e00-\u0e7f\u3000-\ud7ff]/;
const WEB_DOMAIN = /\w\.(?:com|net|org|io)\b/i;
/** `von und zu` is part of one surname. */
const NOBLE_AND = /\b(vo[nm]) und (zu[mr]?)\b/i;
const COMMON_TITLE = /^(?:mrs?|ms|miss|dr)$/;
/** A name, and what follows it in brackets or after a comma. */
const REMARK = /^([^,(]+ [^,(]+?)(?: \([^()]+\)|, ([^,]+))$/;

const namesBody = (key: string): boolean => isOrganizationWord(key) || isCompoundOfBody(key);

/** Whether a word is a first name, or stands in the place of one. */
const opensName = (key: string): boolean => key.length === 1 || isSureGivenName(key) || COMMON_TITLE.test(key);

const standsBesideSurname = (key: string): boolean => opensName(key) || isGivenName(key) || isSuffix(key);

/** `Ann Beer`, `BEER ANN` and `Charity Vale` have a name that is elsewhere the word of a firm. */
function isNameAt(keys: readonly string[], at: number): boolean {
  const key = keys[at] as string;
  const others = keys.toSpliced(at, 1);
  const [firstOther] = others;
  if (firstOther === undefined || others.some(isEnglishWord)) return false;
  if (at === 0 && isAlsoGivenName(key)) return true;
  const mayBeSurname = isAlsoSurname(key) || (isAlsoRareSurname(key) && others.every(standsBesideSurname));
  if (!mayBeSurname) return false;
  return opensName(firstOther) && !others.some(isDedicatedPlace);
}

function hasSignOfOrganization(text: string): boolean {
  const keys = foldWords(text.replace(DOTTED_LETTERS, (letters) => `${letters.replace(/[. ]/g, '')} `));
  const hasWordOfBody = keys.some((key, at) => namesBody(key) && !isNameAt(keys, at));
  if (hasWordOfBody || hasLegalForm(text, keys)) return true;
  if (text.includes('@')) return false;
  if (!text.includes(',') && isLargeFirm(keys.join(''))) return true;
  if (WEB_DOMAIN.test(text) || (/\p{L}/u.test(text) && FIGURE.test(text))) return true;
  return UNSPACED_SCRIPT.test(text) && UNSPACED_BODIES.some((body) => text.includes(body));
}

/** `The Smiths` are a family, and `The Commons` is a place. */
function isFamily(text: string): boolean {
  const plural = PLURAL_FAMILY.exec(text)?.[1]?.toLowerCase();
  if (plural === undefined) return FAMILY_FORMS.some((form) => form.test(text));
  return !isEnglishWord(singularOf(plural)) || isEnglishSurname(singularOf(plural));
}

/** `Ann Lee (Acme Ltd)` and `Ann Lee, Sales Manager` are notes about a person. */
function isPersonWithRemark(text: string): boolean {
  const [, name, afterComma] = REMARK.exec(text) ?? [];
  if (name === undefined || !isPlainPerson(name)) return false;
  return afterComma === undefined ? !AND.test(text) : foldWords(afterComma).some(isJobWord);
}

function readKind(typed: string): NameKind {
  const text = typed.trim().replace(/\s+/g, ' ').replace(NOBLE_AND, '$1 $2');
  if (isPersonWithRemark(text)) return 'person';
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
