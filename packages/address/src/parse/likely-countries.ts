// Which countries are worth trying on a text that names none.
import type { Atlas } from '../countries/atlas.js';
import type { Profile } from '../countries/profile.js';
import { WEIGHTS } from '../labels/weights.js';
import { forEachKey } from '../places/for-each-key.js';
import { findWorldPlaces } from '../places/world-places.js';
import { at, type Token } from '../tokens/token.js';
import { tokenize } from '../tokens/tokenize.js';
import { ENGLISH } from '../words/languages/english.js';
import { LONGEST_BARE_UNIT } from './country-evidence.js';

/** The most countries that are tried because they have a town of the text. */
const MOST_NAMESAKES = 12;

/** A name of this many words is seldom a town by chance, though its first words may be one in a dozen countries. */
const LONG_NAME = 3;

/** The countries that have a town of the text: those of long names first, then of large towns, then of the names that come last. */
export function countriesOfTowns(tokens: readonly Token[], { findNamesakes }: Atlas): string[] {
  if (!findNamesakes) return [];
  const firstNumber = tokens.findIndex(({ is }) => is.hasDigit);
  const long: string[] = [];
  const large: string[] = [];
  const others: string[] = [];
  for (let start = tokens.length - 1; start >= 0; start--) {
    forEachKey(tokens, start, (key, end) => {
      const found = findNamesakes(key);
      // The name of a town in "12 Bath Road" or "Via Roma 3" says nothing.
      const next = at(tokens, end);
      const isInStreet = !next.opens && (next.is.plainType || (end <= firstNumber && firstNumber < tokens.length - 1));
      if (!isInStreet) {
        if (end - start >= LONG_NAME) long.push(...found.countries);
        large.push(...found.large);
        others.push(...found.countries);
      }
      return found.isPrefix;
    });
  }
  return [...new Set([...long, ...large, ...others])].slice(0, MOST_NAMESAKES);
}

/** Whether the text has a country's kind of post code, one of its regions or a street word of its language. */
export function hasSignOf(text: string, profile: Profile): boolean {
  const tokens = tokenize(text, profile.vocabulary());
  if (!profile.rules.words.includes(ENGLISH) && tokens.some(({ is }) => is.wholeStreet || is.leadingType || is.box))
    return true;
  const places = findWorldPlaces(tokens, { ...profile.gazetteer(), findNamesakes: undefined });
  return places.some(({ label, weight }) => (label === 'region' ? weight >= 0 : weight >= WEIGHTS.distinctPostCode));
}

/** The countries whose form of post code the text has, or all of them if it has none. A house number is no post code. */
export function fittingPostCode(tokens: readonly Token[], profiles: readonly Profile[]): readonly Profile[] {
  const codes = tokens.flatMap(({ text, is }, i) =>
    is.hasDigit && i > 0 ? [text, `${text} ${at(tokens, i + 1).text}`] : [],
  );
  const fitting = profiles.filter(({ postCode }) =>
    codes.some((code) => code.length > LONGEST_BARE_UNIT && postCode?.test(code.toUpperCase())),
  );
  return fitting.length > 0 ? fitting : profiles;
}
