import { keeperOf, type Slot } from '../match/match-batch.js';
import { absorb, type Join } from '../storage/absorb.js';
import type { Loaded } from '../storage/load-contacts.js';
import { loadContacts } from '../storage/load-contacts.js';
import { groupBy } from '../storage/sql/statements.js';
import type { Step } from '../storage/step.js';
import { addContacts, saveContacts } from '../storage/write-contacts.js';

/** Stores what became of the contacts that a batch has matched against. The rows that joined them must be stored already. */
export async function writeSlots(step: Step, slots: readonly Slot[]): Promise<void> {
  const fresh = slots.filter(({ stored }) => !stored);
  await addContacts(
    step,
    fresh.map(({ id, contact }) => ({ ...contact, id })),
  );
  const gone = groupBy(
    slots.filter(({ absorbed }) => absorbed),
    keeperOf,
  );
  const isInJoin = (slot: Slot): boolean => slot.absorbed !== undefined || gone.has(slot);
  const justStored = await loadContacts(
    step.tx,
    fresh.filter(isInJoin).map(({ id }) => id),
  );
  const loadedOf = (slot: Slot): Loaded => slot.stored ?? (justStored.get(slot.id) as Loaded);
  const joins = Array.from(
    gone,
    ([keeper, others]): Join => ({
      keeper: loadedOf(keeper),
      absorbed: others.map((slot) => ({ loaded: loadedOf(slot), reason: sameReason(slot.absorbed?.reason as string) })),
      contact: keeper.contact,
    }),
  );
  await absorb(step, joins);
  const changed = slots.filter((slot) => slot.stored && slot.contact !== slot.stored.contact && !isInJoin(slot));
  await saveContacts(
    step,
    changed.map((slot) => ({ before: loadedOf(slot), contact: slot.contact })),
  );
}

/** A rule's reason, as a source row keeps it. */
export const sameReason = (reason: string): string => `the same ${reason.replace('every value', 'values')}`;
