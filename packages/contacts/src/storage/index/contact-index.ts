import type { Database } from '@zdir/sql';
import type { Contact, StoredContact } from '../../contact.js';
import { looseKeysOf } from '../../match/earlier-release.js';
import { everyKeyOf } from '../../match/match-keys.js';
import { queryNumbers } from '../sql/statements.js';
import { HashIndex } from './hash-index.js';
import { addSearchWords } from './search-words.js';
import { WordIndex } from './word-index.js';
import { WordList } from './word-list.js';

/** The indexes that lead to contacts, inside one transaction. */
export class ContactIndex {
  private constructor(
    /** By the keys of the matching rules. */
    readonly keys: HashIndex,
    /** The contacts of an earlier release, by keys that do not depend on how their values were parsed. */
    readonly earlier: HashIndex,
    readonly words: WordIndex,
    /** The last id that an earlier release gave, or 0. */
    readonly lastEarlierId: number,
  ) {}

  static async open(tx: Database): Promise<ContactIndex> {
    const [lastEarlierId = 0] = await queryNumbers(
      tx,
      `SELECT "last_person_id" FROM "contact_step" WHERE "id" = 1 AND "kind" = 'upgrade'`,
    );
    const keys = await HashIndex.open(tx, 'keys');
    return new ContactIndex(keys, await HashIndex.open(tx, 'earlier'), new WordIndex(tx), lastEarlierId);
  }

  /** `before` gives a contact as it is indexed already, if it is. */
  async add(contacts: readonly StoredContact[], before?: (id: number) => Contact | undefined): Promise<void> {
    await addKeys(this.keys, contacts, everyKeyOf);
    const earlier = contacts.filter(({ id }) => id <= this.lastEarlierId);
    await addKeys(this.earlier, earlier, looseKeysOf);
    for (const contact of contacts) this.words.add(contact.id, newWordsOf(contact, before?.(contact.id)));
    await this.words.saveIfFull();
  }

  /** Leaves no trace of some contacts. */
  async drop(isDropped: (id: number) => boolean): Promise<void> {
    for (const index of [this.keys, this.earlier, this.words]) await index.drop(isDropped);
  }

  async save(): Promise<void> {
    for (const index of [this.keys, this.earlier, this.words]) await index.save();
  }
}

function newWordsOf(contact: Contact, old: Contact | undefined): Uint16Array {
  const known = new Set<string>();
  if (old) addSearchWords(old, { add: (letter, word) => known.add(letter + word) });
  const list = new WordList();
  addSearchWords(contact, {
    add(letter, word) {
      if (!known.has(letter + word)) list.add(letter, word);
    },
  });
  return list.take();
}

async function addKeys(
  index: HashIndex,
  contacts: readonly StoredContact[],
  hashesOf: (contact: Contact) => number[],
): Promise<void> {
  const hashes = contacts.map(hashesOf);
  await index.prepare(hashes.flat());
  for (const [i, { id }] of contacts.entries()) for (const hash of hashes[i] ?? []) index.add(hash, id);
}
