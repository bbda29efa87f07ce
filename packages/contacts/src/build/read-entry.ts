import type { Entry } from '../read/entry.js';
import { buildContact } from './build-contact.js';
import { readJson } from './read-json.js';
import { type ReadSettings, Row } from './row.js';

/** An entry's contact and problems. They depend on nothing else, so a stored row can be read again at any time. */
export function readEntry(entry: Entry, settings: ReadSettings): Row {
  return 'json' in entry ? readJson(entry.json, settings) : buildContact(new Row(entry.layout, entry.cells, settings));
}
