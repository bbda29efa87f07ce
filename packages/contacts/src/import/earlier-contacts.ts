import type { Row } from '../build/row.js';
import { looseKeysOfRow, storedAs } from '../match/earlier-release.js';
import { keeperOf, type MatchBatch, type Outcome } from '../match/match-batch.js';
import { mergeContacts } from '../match/merge-contacts.js';
import { CROWD } from '../storage/index/hash-bucket.js';
import type { HashIndex } from '../storage/index/hash-index.js';
import type { Batch } from './batch.js';

const MOST_CANDIDATES = 4;

/** The contacts that share the most with a row, a rare value counting for more than a common one. */
function likeliest(index: HashIndex, keys: readonly number[]): number[] {
  const scores = new Map<number, number>();
  for (const key of keys) {
    const ids = index.find(key);
    if (ids.length >= CROWD && keys.length > 1) continue;
    for (const id of ids) scores.set(id, (scores.get(id) ?? 0) + 1 + 1 / ids.length);
  }
  const ranked = [...scores].sort(([a, own], [b, other]) => other - own || a - b);
  const best = ranked[0]?.[1];
  return ranked.filter(([, score], rank) => rank < MOST_CANDIDATES || score === best).map(([id]) => id);
}

/** For each of some places, the contacts of an earlier release in which that row may be stored. */
export async function findEarlier(
  index: HashIndex,
  batch: Batch,
  places: readonly number[],
): Promise<Map<number, number[]>> {
  const found = new Map<number, number[]>();
  const keys = places.map((place) => looseKeysOfRow(batch.row(place)));
  await index.prepare(keys.flat());
  for (const [i, place] of places.entries()) {
    const ids = likeliest(index, keys[i] as number[]);
    if (ids.length > 0) found.set(place, ids);
  }
  return found;
}

/**
 * Gives a row to the contact in which an earlier release stored it, if there is one. A contact that was made of this row
 * alone gets today's reading of it. `rowless` holds the ids of the contacts that have no source row, and loses that one.
 */
export function adoptRow(
  matcher: MatchBatch,
  row: Row,
  { ids, rowless }: { ids: readonly number[]; rowless: Set<number> },
): Outcome | undefined {
  const slots = ids.flatMap((id) => matcher.slots.get(id) ?? []).map(keeperOf);
  const ways = slots.map(({ contact }) => storedAs(contact, row));
  const alone = slots[ways.indexOf('alone')];
  const slot = alone ?? slots[ways.indexOf('merged')];
  if (!slot) return undefined;
  const isItsOnlyRow = alone !== undefined && slot.contact === slot.stored?.contact && rowless.delete(slot.id);
  const changed = isItsOnlyRow && mergeContacts(slot.contact, row.contact) !== slot.contact;
  if (changed) matcher.change(slot, row.contact);
  return { slot, reason: isItsOnlyRow ? undefined : 'every value', changed, wasStored: true };
}
