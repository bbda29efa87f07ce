import { isCommonGivenName } from '../name/known-names.js';
import { readPlain } from '../name/read-plain.js';
import { isInitial, makeKey } from '../name/words.js';
import { anyOf } from '../word-lists.js';
import { isAnd, isFamilyWord, isRelative } from './household-words.js';
import { isGivenName, isInDictionary } from './known-words.js';
import { isLegalForm, isShortLegalForm } from './legal-forms.js';
import {
  isCompoundOfBody,
  isDedicatedPlace,
  isFunctionWord,
  isOpeningWord,
  isOrganizationWord,
  isSaint,
} from './organization-words.js';
import { namesTrade } from './weigh-words.js';

/** The words that some rule looks for, in any place of a name. */
const isListed = /* @__PURE__ */ anyOf(
  isOrganizationWord,
  isLegalForm,
  isShortLegalForm,
  isFamilyWord,
  isFunctionWord,
  isDedicatedPlace,
  isSaint,
  isOpeningWord,
  isAnd,
  isRelative,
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
  const isPlain = key !== undefined && (isCommonGivenName(key) || (isGivenName(key) && !isInDictionary(key)));
  if (isPlain && plainGivenNames.size < MAX_REMEMBERED) plainGivenNames.add(word);
  return isPlain;
}

/** A short cut for given names and a surname that is in no list. It must agree with the full test. */
export function isPlainPerson(text: string): boolean {
  const name = readPlain(text);
  if (!name) return false;
  const { first = '', middle, last = '' } = name;
  if (!isPlainGivenName(first)) return false;
  if (middle !== undefined && !isInitial(middle) && !isPlainGivenName(middle)) return false;
  const surname = unlistedKeyOf(last);
  return surname !== undefined && !namesTrade(surname);
}
