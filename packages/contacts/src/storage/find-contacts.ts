import { ZError } from '@zdir/core';
import type { Database } from '@zdir/sql';
import type { StoredContact } from '../contact.js';
import { refuseMisspelt } from '../misspelt-options.js';
import { censor, type ListOptions } from './censor.js';
import { type ContactQuery, type Criterion, criteriaOf } from './criteria.js';
import { contactPages, type LoadOptions, loadContacts } from './load-contacts.js';
import { hasHistory, readVersions, type Versions } from './schema.js';
import { inPieces, type Page, queryNumbers } from './sql/statements.js';
import { isWatched } from './view-and-triggers.js';

export interface FindOptions extends ListOptions {
  /** The most contacts to give. */
  readonly limit?: number | undefined;
  /** Start after the contact with this id, to get the next page. */
  readonly after?: number | undefined;
}

const IDS_AT_ONCE = 250;

async function isIndexed(db: Database, versions: Versions): Promise<boolean> {
  if (!hasHistory(versions) || !(await isWatched(db))) return false;
  return (await queryNumbers(db, 'SELECT "person_id" FROM "contact_indexed"')).length > 0;
}

/** Those whom every criterion suggests, and those whom another program has changed since they were indexed. */
async function candidatesOf(db: Database, criteria: readonly Criterion[]): Promise<number[]> {
  let common: number[] | undefined;
  for (const criterion of criteria) {
    const ids = await criterion.candidates(db);
    const known = new Set(common);
    common = common ? ids.filter((id) => known.has(id)) : ids;
  }
  const changed = await queryNumbers(db, 'SELECT "person_id" FROM "contact_changed"');
  return Array.from(Float64Array.from(new Set([...(common ?? []), ...changed])).sort());
}

async function* pagesOf(db: Database, ids: readonly number[], options: LoadOptions): AsyncGenerator<StoredContact[]> {
  for (const piece of inPieces(ids, IDS_AT_ONCE)) {
    const found = await db.transaction((tx) => loadContacts(tx, piece, options), { readOnly: true });
    yield Array.from(found.values(), ({ contact }) => contact);
  }
}

export function checkCount(name: string, count: number | undefined): void {
  if (count === undefined || (Number.isSafeInteger(count) && count >= 0)) return;
  throw new ZError('INVALID_ARGUMENT', `Cannot use ${count} for ${name}: it must be a whole number from 0`);
}

export function checkPage(page: Page): void {
  ZError.checkOptions(page, ['limit', 'offset']);
  checkCount('limit', page.limit);
  checkCount('offset', page.offset);
}

/** With no criteria, everybody matches. */
export async function* matchingContacts(
  db: Database,
  criteria: readonly Criterion[],
  options: FindOptions,
): AsyncGenerator<StoredContact> {
  const { limit = Number.POSITIVE_INFINITY, after, onWarning, signal } = options;
  refuseMisspelt(
    options,
    ['limit', 'after', 'merged', 'withSocialSecurityNumbers', 'onWarning', 'signal'],
    'list contacts',
  );
  checkCount('limit', options.limit);
  checkCount('after', after);
  const versions = await readVersions(db);
  if (versions.people === 0 || limit === 0) return;
  let pages = contactPages(db, { versions, onWarning, after });
  if (criteria.length > 0 && (await isIndexed(db, versions))) {
    const ids = (await candidatesOf(db, criteria)).filter((id) => after === undefined || id > after);
    pages = pagesOf(db, ids, { versions, onWarning });
  }
  const shown = censor(options);
  let count = 0;
  for await (const page of pages) {
    signal?.throwIfAborted();
    for (const contact of page) {
      if (!criteria.every((criterion) => criterion.fits(contact))) continue;
      yield shown(contact);
      if (++count >= limit) return;
    }
  }
}

export async function* findContacts(
  db: Database,
  query: ContactQuery,
  options: FindOptions = {},
): AsyncGenerator<StoredContact> {
  refuseMisspelt(
    query,
    ['name', 'organization', 'phone', 'email', 'city', 'postCode', 'text', 'country'],
    'find contacts',
  );
  const criteria = criteriaOf(query);
  if (criteria.length === 0) {
    throw new ZError('INVALID_ARGUMENT', 'Cannot find contacts: give a name, phone, e-mail, city, post code or text');
  }
  yield* matchingContacts(db, criteria, options);
}
