import { ZError } from '@zdir/core';
import { editDistance } from '@zdir/strings';

/** How many wrong letters still show which option was meant. */
const MAX_TYPOS = 2;

/** What other libraries call our options. */
const OTHER_NAMES: ReadonlyMap<string, string> = new Map([
  ['defaultcountry', 'country'],
  ['countrycode', 'country'],
  ['region', 'country'],
  ['language', 'locale'],
  ['lang', 'locale'],
]);

function optionMeantBy(key: string, known: readonly string[]): string | undefined {
  const lower = key.toLowerCase();
  return known.find((name) => OTHER_NAMES.get(lower) === name || editDistance(lower, name.toLowerCase()) <= MAX_TYPOS);
}

/**
 * Makes a check that refuses a misspelt option. A key that is like none of the `known` ones passes, so that a program can
 * hand one object of settings to several functions. So does any key that stands beside the option that it resembles.
 */
export function misspellingCheck(known: readonly string[]): (options: object | undefined) => void {
  const unrelated = new Set<string>();
  return (options) => {
    for (const key in options) {
      if (known.includes(key) || unrelated.has(key)) continue;
      const meant = optionMeantBy(key, known);
      if (meant === undefined) unrelated.add(key);
      else if (!(meant in options)) {
        throw new ZError('INVALID_ARGUMENT', `Cannot use the option ${ZError.quote(key)}: its name is ${meant}`);
      }
    }
  };
}
