import type { Contact } from '../contact.js';
import type { Decisions } from '../storage/decisions.js';
import type { Loaded } from '../storage/load-contacts.js';
import { conflict } from './conflict.js';
import { everyKeyOf } from './match-keys.js';
import { mergeContacts } from './merge-contacts.js';
import { sharesSsn, whySame } from './why-same.js';

/** A contact that a batch of rows may change. */
export interface Slot {
  readonly id: number;
  contact: Contact;
  /** How the database has it, unless it is new. */
  readonly stored?: Loaded | undefined;
  /** The slot whose contact it turned out to be, and why. */
  absorbed?: { readonly by: Slot; readonly reason: string };
}

export interface Outcome {
  readonly slot: Slot;
  /** Undefined for a new contact. */
  readonly reason?: string | undefined;
  readonly changed: boolean;
  /** An earlier release has stored this very row. */
  readonly wasStored?: boolean;
  /** A contact with the row's social security number that is somebody else. */
  readonly sharesNumberWith?: Slot | undefined;
}

interface Match {
  readonly slot: Slot;
  readonly reason: string;
}

export function keeperOf(slot: Slot): Slot {
  return slot.absorbed ? keeperOf(slot.absorbed.by) : slot;
}

/** How well a candidate fits, among several that could all be the row. */
const fit = (known: Contact, row: Contact): number =>
  Number(known.birthDate === row.birthDate) + Number(known.name.middle === row.name.middle);

/** Matches rows, one after another, against each other and against the stored contacts that share a key with them. */
export class MatchBatch {
  readonly slots: Map<number, Slot> = new Map();
  readonly #byKey = new Map<number, Set<Slot>>();
  readonly #decisions: Decisions;

  constructor(stored: Iterable<Loaded>, decisions: Decisions) {
    this.#decisions = decisions;
    for (const loaded of stored) this.#open({ id: loaded.contact.id, contact: loaded.contact, stored: loaded });
  }

  /** `id` is the one that the row gets if it is a new contact. */
  add(row: Contact, id: number): Outcome {
    const candidates = this.#candidatesFor(row);
    const matches = matchesAmong(candidates, row);
    const best = this.#choose(matches, row);
    if (!best) {
      const sharesNumberWith = candidates.find(({ contact }) => sharesSsn(contact, row));
      return { slot: this.#open({ id, contact: row }), changed: true, sharesNumberWith };
    }
    const { slot, reason } = best;
    const before = slot.contact;
    const merged = mergeContacts(before, row);
    if (merged === before) return { slot, reason, changed: false };
    this.change(slot, merged);
    // A row may show that two contacts are one. Those that matched even before were left apart on purpose.
    for (const other of matches) if (!whySame(before, other.slot.contact)) this.#join(keeperOf(slot), other);
    return { slot, reason, changed: true };
  }

  change(slot: Slot, contact: Contact): void {
    slot.contact = contact;
    this.#open(slot);
  }

  /** Joins a contact to the one that it has come to match, if there is just one. */
  rematch(slot: Slot): void {
    const others = this.#candidatesFor(slot.contact).filter((other) => other !== slot);
    const [match, ...rivals] = matchesAmong(others, slot.contact);
    if (match && rivals.length === 0) this.#join(slot, match);
  }

  #open(slot: Slot): Slot {
    this.slots.set(slot.id, slot);
    for (const key of everyKeyOf(slot.contact)) this.#byKey.set(key, (this.#byKey.get(key) ?? new Set()).add(slot));
    return slot;
  }

  #candidatesFor(row: Contact): Slot[] {
    const candidates = new Set(everyKeyOf(row).flatMap((key) => [...(this.#byKey.get(key) ?? [])]));
    return [...candidates].filter((slot) => !slot.absorbed).sort((a, b) => a.id - b.id);
  }

  #areTwo(a: Slot, b: Slot): boolean {
    return this.#decisions.areApart(a.id, b.id) || conflict(a.contact, b.contact);
  }

  /** A row that could as well be a father as his son is neither, unless it says nothing new of one of them. */
  #choose(matches: readonly Match[], row: Contact): Match | undefined {
    if (matches.length <= 1) return matches[0];
    const holder = matches.find(({ slot }) => mergeContacts(slot.contact, row) === slot.contact);
    if (holder) return holder;
    const most = Math.max(...matches.map(({ slot }) => fit(slot.contact, row)));
    const areRivals = matches.some((a) => matches.some((b) => a !== b && this.#areTwo(a.slot, b.slot)));
    const best = areRivals ? matches.filter(({ slot }) => fit(slot.contact, row) === most) : matches;
    return best.some((a) => best.some((b) => a !== b && this.#areTwo(a.slot, b.slot))) ? undefined : best[0];
  }

  #join(slot: Slot, { slot: other, reason }: Match): void {
    if (keeperOf(other) === slot || other.absorbed || this.#areTwo(slot, other)) return;
    const older = slot.id < other.id ? slot : other;
    const newer = older === slot ? other : slot;
    newer.absorbed = { by: older, reason };
    this.#decisions.join(older.id, newer.id);
    this.change(older, mergeContacts(older.contact, newer.contact));
  }
}

function matchesAmong(candidates: readonly Slot[], row: Contact): Match[] {
  return candidates.flatMap((slot) => {
    const reason = whySame(slot.contact, row);
    return reason ? { slot, reason } : [];
  });
}
