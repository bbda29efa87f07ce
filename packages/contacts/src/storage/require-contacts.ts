import { ZError } from '@zdir/core';
import type { Database } from '@zdir/sql';
import { type Loaded, type LoadOptions, loadContacts } from './load-contacts.js';
import { hasHistory } from './schema.js';
import { queryIds } from './sql/statements.js';

const ALIASES = `SELECT a."id", r."person_id" FROM "contact_alias" a JOIN "contact_row" r ON r."id" = a."row_id"
  WHERE a."id" IN :ids`;

/** The contacts that some ids lead to, each once and oldest first. The id of one that was merged leads to its keeper. */
export async function requireContacts(
  db: Database,
  ids: readonly number[],
  options: LoadOptions = {},
): Promise<Loaded[]> {
  const wrong = ids.findIndex((id) => !Number.isSafeInteger(id));
  if (wrong >= 0) {
    throw new ZError(
      'INVALID_ARGUMENT',
      `Cannot find contact ${ZError.quote(String(ids[wrong]))}: an id is a whole number`,
    );
  }
  const { versions } = options;
  const aliases =
    !versions || hasHistory(versions) ? await queryIds<{ id: number; person_id: number }>(db, ALIASES, ids) : [];
  const keepers = new Map(aliases.map((alias) => [alias.id, alias.person_id]));
  const found = await loadContacts(db, versions?.people === 0 ? [] : [...ids, ...keepers.values()], options);
  const wanted = ids.map((id) => {
    const loaded = found.get(id) ?? found.get(keepers.get(id) ?? id);
    if (!loaded)
      throw new ZError(
        'NOT_FOUND',
        `Cannot find contact ${id}: there is none with that id; find the contact to see its id`,
      );
    return loaded;
  });
  return [...new Set(wanted)].sort((a, b) => a.contact.id - b.contact.id);
}

export async function requireContact(db: Database, id: number, options?: LoadOptions): Promise<Loaded> {
  return (await requireContacts(db, [id], options))[0] as Loaded;
}
