import { listCountries, lookupCountry } from '@zdir/geo/country';
import { foldText } from '@zdir/strings';
import type { Atlas } from '../countries/atlas.js';
import type { Span } from '../labels/span.js';
import { findTown } from '../places/north-american-towns.js';
import { placeKey } from '../places/place-key.js';
import { isNorthAmerican } from '../places/states.js';
import { at, isApart, join, segmentStart, type Token } from '../tokens/token.js';
import { lazy } from '../words/word-list.js';
import { hasStreetWord, readAbroad, type Stretch } from './read-abroad.js';
import { hasKnownCity, hasOwnPostCode, placeOf, type Reading, spanOf } from './reading.js';

const LONGEST_NAME = 8;
/** A post code of one or two words may follow the name. */
const MOST_WORDS_AFTER = 2;
const SHORT_NAMES = ['uk', 'uae', 'prc'];

const lastWords = lazy(() => {
  const names = listCountries().flatMap((row) => [row.code, row.alpha3, row.name, row.nativeName, ...row.aliases]);
  return new Set(names.map((name) => foldText(name.split(' ').at(-1) as string)));
});

interface Name extends Stretch {
  readonly country: string;
  readonly start: number;
  readonly end: number;
  /** Two or three letters, which a state or an ordinary word may have too. */
  readonly isCode: boolean;
}

function findName(tokens: readonly Token[]): Name | undefined {
  let end = tokens.length;
  while (end > tokens.length - MOST_WORDS_AFTER && end > 1 && at(tokens, end - 1).is.hasDigit) end--;
  const last = at(tokens, end - 1);
  if (last.is.hasDigit || !lastWords().has(last.key)) return undefined;
  for (let start = Math.max(segmentStart(tokens, end - 1), end - LONGEST_NAME, 0); start < end; start++) {
    const first = at(tokens, start);
    const country = first.is.hasDigit ? undefined : lookupCountry(join(tokens, start, end))?.code;
    if (country === undefined || isNorthAmerican(country)) continue;
    const isCode = end === start + 1 && /^[a-z]{2,3}$/.test(first.key) && !SHORT_NAMES.includes(first.key);
    return { country, start, end, isCode, from: first.from, to: last.to };
  }
  return undefined;
}

const spanOfName = ({ spans, tokens }: Reading, { from, to }: Stretch): Span | undefined =>
  spans.find(({ start, end }) => at(tokens, start).from <= from && at(tokens, end - 1).to >= to);

/** Whether the rest of the text fits the country: it has one of its towns or, unless the name is a code, its post code. */
function isSupported(reading: Reading, name: Name, isState: boolean, atlas: Atlas): boolean {
  const { draft } = reading;
  if (!spanOf(reading, 'country'))
    return placeOf(reading, 'city')?.isLarge === true && !name.isCode && draft.street !== undefined;
  const capital = lookupCountry(name.country)?.capital;
  const isCapital = capital !== undefined && draft.city !== undefined && placeKey(draft.city) === placeKey(capital);
  if (hasKnownCity(reading) || isCapital) return true;
  // The `FR` after an Italian town is its province.
  if (name.isCode && atlas.findNamesakes?.(placeKey(draft.city ?? '')).countries.length) return false;
  const hasOwnCode = hasOwnPostCode(reading);
  const codeLeads =
    reading.spans.findIndex(({ label }) => label === 'postCode') <
    reading.spans.findIndex(({ label }) => label === 'city');
  return (
    hasOwnCode && draft.city !== undefined && (draft.street !== undefined || !name.isCode) && (codeLeads || !isState)
  );
}

/**
 * Whether the name is more likely the end of a town's, as the article of `Roche (LA)` and the canton of `Wald BE` are. `named`
 * is the reading by the rules of the named country, and `expected` that by the rules of the option's.
 */
function endsTownName(text: string, name: Name, named: Reading, expected: Reading | undefined): boolean {
  if (hasKnownCity(named)) return false;
  if (name.isCode && text[name.from - 1] === '(') return true;
  if (!expected || !hasOwnPostCode(expected)) return false;
  const town = spanOfName(expected, name);
  if (town?.label !== 'city' || at(expected.tokens, town.start).from >= name.from) return false;
  return name.isCode || (hasStreetWord(expected.tokens, expected) && !hasStreetWord(named.tokens, named));
}

/** Whether the town and the name after it are together a town of another country, as `Corte Franca` is. */
function isTownElsewhere(name: Name, named: Reading, { findNamesakes }: Atlas): boolean {
  const { tokens } = named;
  const town = spanOf(named, 'city');
  const country = spanOf(named, 'country');
  if (!town || town.end !== country?.start || name.isCode || isApart(at(tokens, town.end))) return false;
  if (placeOf(named, 'city')?.isLarge || hasStreetWord(tokens, named)) return false;
  const countries = findNamesakes?.(placeKey(join(tokens, town.start, country.end))).countries ?? [];
  return countries.length > 0 && !countries.includes(name.country);
}

/** Whether the name could as well be a state, or a town that follows its street, as Georgia and Lebanon can. */
function isAlsoNorthAmerican({ tokens, spans, draft }: Reading, { start, end }: Name): 'state' | 'town' | undefined {
  const span = spans.find((each) => each.start <= start && each.end >= end);
  if (span?.label === 'region') return 'state';
  const followsStreet = draft.street !== undefined && draft.number !== undefined && draft.unparsed === undefined;
  return span?.label === 'city' && followsStreet && findTown(placeKey(join(tokens, span.start, span.end)))
    ? 'town'
    : undefined;
}

/** Whether the name is a region or the end of a town in the country that the caller expects. */
function belongsToOption(reading: Reading, name: Name): boolean {
  const span = spanOfName(reading, name);
  if (span?.label === 'region') return span.weight >= 0;
  return span?.label === 'city' && hasKnownCity(reading);
}

/**
 * Reads a text by the rules of the country that the caller expects, if what looked like the name of the US or Canada is a
 * town there, as the Dutch `America` is. The street and post code have to be that country's, and nothing else North American.
 */
export function readNamesakeTown(text: string, home: Reading, option: string, atlas: Atlas): Reading | undefined {
  const name = spanOf(home, 'country');
  if (!name || hasKnownCity(home) || placeOf(home, 'region')?.isConfirmed) return undefined;
  const reading = readAbroad(text, atlas.profileOf(option));
  const { from } = at(home.tokens, name.start);
  const town = spanOfName(reading, { from, to: at(home.tokens, name.end - 1).to });
  const isTown = town?.label === 'city' && hasKnownCity(reading) && reading.draft.district === undefined;
  return isTown && hasOwnPostCode(reading) && hasStreetWord(reading.tokens, reading) ? reading : undefined;
}

/** Reads a text by the rules of the country that it names at its end, if it names one outside North America. */
export function readNamedCountry(
  text: string,
  home: Reading,
  option: string | undefined,
  atlas: Atlas,
): Reading | undefined {
  const { tokens } = home;
  const name = findName(tokens);
  if (!name) return undefined;
  const { country, start, isCode } = name;
  const first = at(tokens, start);
  if (!first.opens && at(tokens, start - 1).is.link) return undefined;
  const read = (): Reading => readAbroad(text, atlas.profileOf(country), name);
  if (country === option) return read();
  const expectsAbroad = option !== undefined && !isNorthAmerican(option);
  const expected = expectsAbroad ? readAbroad(text, atlas.profileOf(option)) : undefined;
  if (expected && belongsToOption(expected, name)) return undefined;
  if (isCode && first.text !== first.text.toUpperCase()) return undefined;

  const namesake = isAlsoNorthAmerican(home, name);
  const standsAlone = first.opens && (start === 0 || !isCode) && name.end === tokens.length;
  if (standsAlone && !namesake && !(start === 0 && isCode)) return read();
  const reading = read();
  if (endsTownName(text, name, reading, expected) || isTownElsewhere(name, reading, atlas)) return undefined;
  return isSupported(reading, name, namesake === 'state', atlas) ? reading : undefined;
}
