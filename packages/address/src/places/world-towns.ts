// The table has a line for each key of a town's name, in order: the key, a space, and the codes of the countries that have
// such a town. A code is in capitals where the town is large. It is searched as it lies, so loading it builds nothing.
import readTable from '../data/world_town.unl';
import { lazy } from '../words/word-list.js';

export interface Namesakes {
  /** The codes of the countries that have a town of this name. */
  readonly countries: readonly string[];
  readonly large: readonly string[];
  /** Whether more words could make the name of a town. */
  readonly isPrefix: boolean;
}

const NONE: Namesakes = { countries: [], large: [], isPrefix: false };
const ONLY_PREFIX: Namesakes = { ...NONE, isPrefix: true };
const table = lazy(readTable);

/** Where the first line that does not sort before `key` starts. */
function lowerBound(text: string, key: string): number {
  let low = 0;
  let high = text.length;
  while (low < high) {
    const line = text.lastIndexOf('\n', ((low + high) >> 1) - 1) + 1;
    if (text.slice(line, line + key.length) < key) low = text.indexOf('\n', line) + 1;
    else high = line;
  }
  return low;
}

function search(key: string): Namesakes {
  const text = table();
  const line = lowerBound(text, key);
  if (!text.startsWith(key, line)) return NONE;
  if (text[line + key.length] !== ' ') return ONLY_PREFIX;
  const end = text.indexOf('\n', line);
  const codes = text.slice(line + key.length + 1, end).match(/../g) ?? [];
  return {
    countries: codes.map((code) => code.toUpperCase()),
    large: codes.filter((code) => code === code.toUpperCase()),
    isPrefix: text.startsWith(key, end + 1),
  };
}

const KEYS_KEPT = 10_000;
const recent = new Map<string, Namesakes>();

/** The countries outside North America that have a town of this `placeKey`. */
export function findNamesakes(key: string): Namesakes {
  let found = recent.get(key);
  if (!found) {
    // Germans write "Muenchen" where the keyboard has no "ü".
    const plain = key.replace(/([aou])e/g, '$1');
    found = search(key);
    if (found === NONE && plain !== key) found = withUmlauts(search(plain));
    if (recent.size >= KEYS_KEPT) recent.clear();
    recent.set(key, found);
  }
  return found;
}

function withUmlauts({ countries, large, isPrefix }: Namesakes): Namesakes {
  const usesUmlauts = (country: string): boolean => ['DE', 'AT', 'CH'].includes(country);
  return { countries: countries.filter(usesUmlauts), large: large.filter(usesUmlauts), isPrefix };
}
