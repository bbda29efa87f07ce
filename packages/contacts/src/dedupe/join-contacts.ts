import { mergeAll } from '../match/merge-contacts.js';
import { absorb, type Join } from '../storage/absorb.js';
import { type Loaded, loadContacts } from '../storage/load-contacts.js';
import { groupBy, inPieces } from '../storage/sql/statements.js';
import type { Step } from '../storage/step.js';

/** Two contacts that are one, by id. */
export interface Link {
  readonly a: number;
  readonly b: number;
  readonly reason: string;
}

const GROUPS_AT_ONCE = 500;

/** For the oldest contact of each group that links connect: the others, each with the link that leads to it. */
export function groupLinks(links: readonly Link[]): Map<number, Map<number, Link>> {
  const ends = links.flatMap((link) => [
    { from: link.a, to: link.b, link },
    { from: link.b, to: link.a, link },
  ]);
  const byContact = groupBy(ends, ({ from }) => from);
  const groups = new Map<number, Map<number, Link>>();
  const seen = new Set<number>();
  for (const keeper of [...byContact.keys()].sort((a, b) => a - b)) {
    if (seen.has(keeper)) continue;
    const others = new Map<number, Link>();
    const queue = [keeper];
    seen.add(keeper);
    for (const id of queue) {
      for (const { to, link } of byContact.get(id) ?? []) {
        if (seen.has(to)) continue;
        seen.add(to);
        others.set(to, link);
        queue.push(to);
      }
    }
    groups.set(keeper, others);
  }
  return groups;
}

/** Merges each group into its oldest contact. */
export async function joinGroups(
  step: Step,
  groups: ReadonlyMap<number, ReadonlyMap<number, Link>>,
  onProgress: (share: number) => void,
): Promise<void> {
  let done = 0;
  for (const piece of inPieces([...groups], GROUPS_AT_ONCE)) {
    const loaded = await loadContacts(
      step.tx,
      piece.flatMap(([keeper, others]) => [keeper, ...others.keys()]),
    );
    const joins = piece.map(([id, others]): Join => {
      const keeper = loaded.get(id) as Loaded;
      const inOrder = [...others].sort(([a], [b]) => a - b);
      const absorbed = inOrder.map(([other, link]) => ({ loaded: loaded.get(other) as Loaded, reason: link.reason }));
      return { keeper, absorbed, contact: mergeAll([keeper.contact, ...absorbed.map((each) => each.loaded.contact)]) };
    });
    await absorb(step, joins);
    done += piece.length;
    onProgress(done / groups.size);
  }
}
