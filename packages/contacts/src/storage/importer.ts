import { type Database, deleteRows, insertRows, maxValue } from '@zdir/sql';
import type { Contact } from '../contact.js';
import { MatchBatch, type Outcome, type Slot } from '../match/match-batch.js';
import { keysOf } from '../match/match-keys.js';
import { ContactStore, type StoredContact } from './contact-store.js';
import { KeyIndex } from './key-index.js';
import { INDEXED } from './schema.js';

const PAGE = 1000;
/** The fields of a person that a contact holds too. */
const CONTACT_FIELDS = [
  'id',
  'name',
  'birthDate',
  'birthPlace',
  'sex',
  'socialSecurityNumber',
  'phones',
  'emails',
  'extendedData',
];

const hasMore = ({ person }: StoredContact): boolean =>
  Object.entries(person).some(
    ([field, value]) =>
      !CONTACT_FIELDS.includes(field) && (field !== 'events' || person.events.length > 0) && value !== undefined,
  );

/** Matches and stores batches of contacts, inside one transaction that has the database to itself. */
export class Importer {
  /** How many more of each the database holds than before. */
  readonly gained = { phones: 0, emails: 0, addresses: 0 };
  readonly #tx: Database;
  readonly #store: ContactStore;
  readonly #keys: KeyIndex;
  readonly #lastOldId: number;

  private constructor(tx: Database, store: ContactStore, lastOldId: number) {
    this.#tx = tx;
    this.#store = store;
    this.#keys = new KeyIndex(tx, lastOldId === 0);
    this.#lastOldId = lastOldId;
  }

  /** Waits for any other import, then indexes the persons that other programs have added since the last. */
  static async start(tx: Database): Promise<Importer> {
    await tx.lock('zdir contacts');
    const importer = new Importer(tx, await ContactStore.open(tx), Number(await maxValue(tx, 'person', 'id')));
    for (let id = Number(await maxValue(tx, INDEXED, 'person_id')); id < importer.#lastOldId; id += PAGE) {
      const found = await importer.#store.fetchAll(Array.from({ length: PAGE }, (_, i) => id + 1 + i));
      await importer.#keys.add(
        found.map(({ id }) => id),
        found.map(({ contact }) => keysOf(contact)),
        false,
      );
    }
    return importer;
  }

  /** Whether a slot's contact was there before this import. */
  isOld({ stored }: Slot): boolean {
    return stored !== undefined && stored.id <= this.#lastOldId;
  }

  async add(rows: readonly Contact[]): Promise<Outcome[]> {
    const keys = rows.map(keysOf);
    const batch = new MatchBatch();
    for (const stored of await this.#store.fetchAll(await this.#keys.find(keys))) {
      batch.offer({ contact: stored.contact, stored, newKeys: [], isPinned: hasMore(stored) }, keysOf(stored.contact));
    }
    const outcomes = rows.map((row, i) => batch.add(row, keys[i] as number[]));
    await this.#write(batch.slots);
    return outcomes;
  }

  async finish(): Promise<void> {
    await this.#keys.flush();
    const lastId = Number(await maxValue(this.#tx, 'person', 'id'));
    if (lastId === Number(await maxValue(this.#tx, INDEXED, 'person_id'))) return;
    await deleteRows(this.#tx, INDEXED, {});
    await insertRows(this.#tx, INDEXED, [{ person_id: lastId }]);
  }

  async #write(slots: readonly Slot[]): Promise<void> {
    for (const { contact, stored, absorbed } of slots) {
      for (const list of ['phones', 'emails', 'addresses'] as const) {
        this.gained[list] += (absorbed ? 0 : contact[list].length) - (stored?.contact[list].length ?? 0);
      }
    }
    const fresh = slots.filter(({ stored, absorbed }) => !stored && !absorbed);
    const ids = await this.#store.addAll(fresh.map(({ contact }) => contact));
    await this.#keys.add(
      ids,
      fresh.map(({ newKeys }) => newKeys),
      true,
    );

    const touched = slots.filter(
      (slot): slot is Slot & Required<Pick<Slot, 'stored'>> =>
        slot.stored !== undefined && (slot.absorbed || slot.contact !== slot.stored.contact),
    );
    if (touched.length === 0) return;
    const changed = touched.filter(({ absorbed }) => !absorbed);
    await this.#store.saveAll(changed.map(({ stored, contact }) => ({ ...stored, contact })));
    await this.#store.people.removeAll(touched.filter(({ absorbed }) => absorbed).map(({ stored }) => stored.id));
    await this.#keys.add(
      changed.map(({ stored }) => stored.id),
      changed.map(({ contact }) => keysOf(contact)),
      false,
    );
  }
}
