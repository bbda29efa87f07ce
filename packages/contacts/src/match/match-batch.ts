import type { Person } from '@zdir/people';
import { generationOf } from '@zdir/people';
import type { Contact } from '../contact.js';
import { keysOf } from './match-keys.js';
import { mergeContacts } from './merge-contacts.js';
import { conflict, whySame } from './why-same.js';

/** A contact that a batch of rows may change. */
export interface Slot {
  contact: Contact;
  /** How the database has it, unless it is new. */
  readonly stored?: { readonly id: number; readonly person: Person; readonly contact: Contact };
  /** The keys that the database lacks for it. */
  readonly newKeys: number[];
  /** It turned out to be another slot's contact, and goes. */
  absorbed?: boolean;
  /** It is stored with more than a contact holds, such as relatives, and so must not go. */
  readonly isPinned?: boolean;
}

export interface Outcome {
  readonly slot: Slot;
  /** Undefined for a new contact. */
  readonly reason?: string;
  readonly changed: boolean;
}

/** How well a candidate fits, among several that could all be the row. */
const fit = (known: Contact, row: Contact): number =>
  Number(known.birthDate === row.birthDate) +
  Number(generationOf(known.name) === generationOf(row.name)) +
  Number(known.name.middle === row.name.middle);

/** Matches rows, one after another, against each other and against the stored contacts that share a key with them. */
export class MatchBatch {
  readonly slots: Slot[] = [];
  readonly #byKey = new Map<number, Slot[]>();

  /** Makes a stored contact a candidate for the rows that have one of these keys. */
  offer(slot: Slot, keys: readonly number[]): void {
    this.slots.push(slot);
    for (const key of keys) this.#index(slot, key);
  }

  add(row: Contact, keys: readonly number[]): Outcome {
    const matches = this.#findMatches(row, keys);
    const best = matches.length > 0 ? this.#choose(matches, row) : undefined;
    if (!best) {
      const slot: Slot = { contact: row, newKeys: [] };
      this.slots.push(slot);
      for (const key of keys) if (this.#index(slot, key)) slot.newKeys.push(key);
      return { slot, changed: true };
    }
    const { slot, reason } = best;
    const before = slot.contact;
    slot.contact = mergeContacts(before, row);
    if (slot.contact === before) return { slot, reason, changed: false };
    // A row may show that two contacts are one. Those that matched even before were left apart on purpose.
    for (const { slot: other } of matches) {
      if (other === slot || other.isPinned || conflict(slot.contact, other.contact) || whySame(before, other.contact))
        continue;
      slot.contact = mergeContacts(slot.contact, other.contact);
      other.absorbed = true;
    }
    const had = keysOf(before);
    for (const key of keysOf(slot.contact)) if (this.#index(slot, key) && !had.includes(key)) slot.newKeys.push(key);
    return { slot, reason, changed: true };
  }

  #findMatches(row: Contact, keys: readonly number[]): { slot: Slot; reason: string }[] {
    let candidates: Set<Slot> | undefined;
    for (const key of keys) {
      for (const slot of this.#byKey.get(key) ?? []) {
        candidates ??= new Set();
        if (!slot.absorbed) candidates.add(slot);
      }
    }
    return [...(candidates ?? [])].flatMap((slot) => {
      const reason = whySame(slot.contact, row);
      return reason ? { slot, reason } : [];
    });
  }

  /** A row that could as well be a father as his son is neither, unless it says nothing new of one of them. */
  #choose<M extends { slot: Slot }>(matches: M[], row: Contact): M | undefined {
    if (matches.length === 1) return matches[0];
    const holder = matches.find(({ slot }) => mergeContacts(slot.contact, row) === slot.contact);
    if (holder) return holder;
    const most = Math.max(...matches.map(({ slot }) => fit(slot.contact, row)));
    const rivalry = matches.some(({ slot: a }) => matches.some(({ slot: b }) => conflict(a.contact, b.contact)));
    const [first, ...tied] = rivalry ? matches.filter(({ slot }) => fit(slot.contact, row) === most) : matches;
    return tied.some(({ slot }) => conflict(slot.contact, (first as M).slot.contact)) ? undefined : first;
  }

  /** False if it was there already. */
  #index(slot: Slot, key: number): boolean {
    const slots = this.#byKey.get(key);
    if (slots?.includes(slot)) return false;
    if (slots) slots.push(slot);
    else this.#byKey.set(key, [slot]);
    return true;
  }
}
