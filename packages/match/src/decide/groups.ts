/** Records in groups that can be joined. A group goes by the number of one of its records. */
export class Groups {
  readonly #parents = new Map<number, number>();
  readonly #members = new Map<number, number[]>();

  of(record: number): number {
    let group = record;
    for (let parent = this.#parents.get(group); parent !== undefined; parent = this.#parents.get(group)) group = parent;
    return group;
  }

  /** Of the group that a record is in. */
  members(record: number): readonly number[] {
    const group = this.of(record);
    return this.#members.get(group) ?? [group];
  }

  /** A record, then the others of its group. */
  around(record: number): number[] {
    return [record, ...this.members(record).filter((member) => member !== record)];
  }

  /** False if they were in one group already. */
  join(a: number, b: number): boolean {
    if (this.of(a) === this.of(b)) return false;
    if (this.members(a).length < this.members(b).length) return this.join(b, a);
    const members = this.members(a) as number[];
    for (const member of this.members(b)) members.push(member);
    this.#members.delete(this.of(b));
    this.#members.set(this.of(a), members);
    this.#parents.set(this.of(b), this.of(a));
    return true;
  }

  /** Those of several records, each in rising order, by their first. */
  list(): number[][] {
    const groups = Array.from(this.#members.values(), (members) => members.toSorted((a, b) => a - b));
    return groups.sort((a, b) => (a[0] as number) - (b[0] as number));
  }
}
