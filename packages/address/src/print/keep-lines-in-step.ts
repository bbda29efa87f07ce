import type { Atlas } from '../countries/atlas.js';
import type { AddressParts } from '../parts.js';
import { streetLines } from './label-lines.js';
import { LINE_PARTS, ownLines } from './street-parts.js';

/**
 * Applies changes to the parts of an address. Abroad, `lines` and the parts such as `street` hold the same words, so new
 * lines drop the parts that came from the old ones, and a new part rewrites the lines.
 */
export function keepLinesInStep(parts: AddressParts, changes: AddressParts, atlas: Atlas): AddressParts {
  const changed = { ...parts, ...changes };
  const { lines } = parts;
  if (lines === undefined || ownLines(parts).length > 0) return changed;
  if ('lines' in changes) {
    if (changes.lines === undefined || changes.lines === null || changes.lines.join?.('\n') === lines.join('\n'))
      return changed;
    const text = lines.join(', ');
    const stale = LINE_PARTS.filter(
      (part) => part === 'street' || part === 'number' || text.includes(parts[part] ?? '\n'),
    );
    return { ...parts, ...Object.fromEntries(stale.map((part) => [part, undefined])), ...changes };
  }
  const isChanged = LINE_PARTS.some(
    (part) => changed[part] !== parts[part] && (typeof changed[part] === 'string' || !changed[part]),
  );
  return isChanged ? { ...changed, lines: streetLines({ ...changed, lines: [] }, atlas) } : changed;
}
