import { titlesOf } from './titles.js';
import { keyOf, wordSet } from './words.js';

/** Titles that are also names. They need a first and a last name after them. */
const isAlsoName = wordSet(
  'major justice judge bishop deacon elder chief lord lady master sheikh imam pastor mayor cardinal general gen col sen det dip ing sor sec hon br adm maestro',
);
/** Words that are part of a title only before another, as in `Rt. Hon.` or `State Senator`. */
const isQualifier = wordSet(
  'the rt right very most vice state us former assistant asst associate assoc rear staff first second 1st 2nd petty warrant chief',
);
const isJoiner = wordSet('and & y');

function isTitle(word: string, namesAfter: number, language: string | undefined): boolean {
  const key = keyOf(word);
  if (!titlesOf(key)) return false;
  // Don and Dona are English first names, and D.R. or M.S. are initials.
  if (language !== 'es' && (key === 'don' || word.toLowerCase() === 'dona')) return false;
  if (/^\w\.\w/.test(word)) return false;
  return namesAfter >= (isAlsoName(key) && !word.endsWith('.') ? 2 : 1);
}

/** Takes the leading titles off a list of words. `elsewhere` counts the words of the name that are not in the list. */
export function takePrefix(words: string[], elsewhere: number, language: string | undefined): string[] {
  let length = 0;
  for (let i = 0; i < words.length; i++) {
    const word = words[i] as string;
    if (isTitle(word, words.length - i - 1 + elsewhere, language)) length = i + 1;
    else if (!isQualifier(keyOf(word)) && !(i > 0 && i === length && isJoiner(keyOf(word)))) break;
  }
  return words.splice(0, length);
}
