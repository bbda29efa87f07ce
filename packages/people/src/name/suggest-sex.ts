import { lookupFirstName } from '@zdir/geo/first-name';
import type { Name } from './name.js';
import { parseName } from './parse-name.js';
import { lookupTitle, type Sex } from './titles.js';

/** The share of births from which a name counts as one sex's. */
const CLEAR_MAJORITY = 0.9;

/**
 * What a title or else the first name suggests: `B` for a name that both sexes have, `?` for one that is not known. It goes
 * by US births, and is a guess about a name, not a fact about a person.
 *
 * ```ts
 * import { suggestSex } from '@zdir/people';
 *
 * [suggestSex('Maria Lopez'), suggestSex('Casey Lopez')]; // => ['F', 'B']
 * ```
 *
 * @throws What `parseName` throws, if it is given text.
 */
export function suggestSex(name: Name | string): Sex {
  const { prefix = '', first = '' } = typeof name === 'string' ? parseName(name) : name;
  const [byTitle, rival] = new Set(prefix.split(' ').flatMap((word) => lookupTitle(word)?.sex.match(/[MF]/) ?? []));
  if (byTitle) return rival ? 'B' : (byTitle as Sex);
  const births = lookupFirstName(first) ?? lookupFirstName(first.split(/[- ]/)[0]);
  if (!births || first.replaceAll('.', '').length < 2) return '?';
  const share = births.female / (births.female + births.male);
  if (share >= CLEAR_MAJORITY) return 'F';
  return share <= 1 - CLEAR_MAJORITY ? 'M' : 'B';
}
