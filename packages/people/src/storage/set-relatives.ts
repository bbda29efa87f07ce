import { ZError } from '@zdir/core';
import type { Database, RecordStore } from '@zdir/sql';
import type { Person } from '../person/person.js';
import { migratePeople } from './migrations.js';
import { openPersonStore } from './open-stores.js';

/** The ids of stored persons. One that is given as undefined is removed, and one that is left out stays. */
export interface Relatives {
  readonly father?: number | undefined;
  readonly mother?: number | undefined;
  readonly spouse?: number | undefined;
}

const parentsOf = ({ father, mother }: Relatives): number[] => [father ?? [], mother ?? []].flat();

async function isOwnAncestor(people: RecordStore<Person>, id: number, relatives: Relatives): Promise<boolean> {
  const seen = new Set<number>();
  for (let generation = parentsOf(relatives); generation.length > 0 && !seen.has(id); ) {
    for (const ancestor of generation) seen.add(ancestor);
    const parents = (await people.find({ id: generation })).flatMap(({ value }) => parentsOf(value));
    generation = parents.filter((parent) => !seen.has(parent));
  }
  return seen.has(id);
}

/**
 * Sets a stored person's father, mother or spouse. A marriage is set on both sides, and ends any earlier ones.
 *
 * ```ts
 * import { Person } from '@zdir/people';
 * import { savePerson, setRelatives } from '@zdir/people/store';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase('people.db');
 * const { id = 0 } = await savePerson(db, Person.of({ name: 'Ann Lee' }));
 * const mother = await savePerson(db, Person.of({ name: 'Mei Lee' }));
 * (await setRelatives(db, id, { mother: mother.id })).mother; // => mother.id
 * await db.close();
 * ```
 *
 * @throws `NOT_FOUND` for an id that is nobody's, and `INVALID_VALUE` if the person would be their own spouse or ancestor.
 */
export async function setRelatives(db: Database, id: number, relatives: Relatives): Promise<Person> {
  await migratePeople(db);
  return db.transaction(async (tx) => {
    await tx.lock('zdir relatives');
    const people = await openPersonStore(tx);
    const fetch = async (wanted: number): Promise<Person> => {
      const person = await people.fetch(wanted);
      if (!person) throw new ZError('NOT_FOUND', `Cannot set relatives: there is no person ${wanted}`);
      return person;
    };
    const changed = (await fetch(id)).with(relatives);
    for (const parent of parentsOf(relatives)) await fetch(parent);
    const spouse = relatives.spouse === undefined ? undefined : await fetch(relatives.spouse);
    if (relatives.spouse === id || (await isOwnAncestor(people, id, relatives))) {
      throw new ZError('INVALID_VALUE', `Cannot set relatives: person ${id} would be their own spouse or ancestor`);
    }
    if ('spouse' in relatives) {
      const former = await people.find({ spouse: [id, relatives.spouse ?? id] });
      await people.saveAll(former.map(({ id, value }) => ({ id, value: value.with({ spouse: undefined }) })));
      if (spouse) await people.save(relatives.spouse as number, spouse.with({ spouse: id }));
    }
    await people.save(id, changed);
    return changed;
  });
}
