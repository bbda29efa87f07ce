const LONGEST_WORD = 64;
const LETTERS_PER_EDIT = 3;
const SHORTEST_PREFIX = 3;
/** A word that starts another is a worse match than one typing mistake, and a better one than two. */
const PREFIX_COST = 1.25;

/** Edits that turn one word into the other, a swap of neighbours counting as one. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Number.POSITIVE_INFINITY;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Number.POSITIVE_INFINITY;
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1), swap));
    }
  }
  return at(a.length, b.length);
}

/** The known word that was most likely meant, if any is near. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  const typed = word.toLowerCase().slice(0, LONGEST_WORD);
  let best: string | undefined;
  let least = Math.max(1, Math.ceil(typed.length / LETTERS_PER_EDIT)) + 0.5;
  for (const candidate of known) {
    const name = candidate.toLowerCase();
    const overlaps =
      Math.min(typed.length, name.length) >= SHORTEST_PREFIX && (name.startsWith(typed) || typed.startsWith(name));
    const cost = Math.min(distance(typed, name), overlaps ? PREFIX_COST : Number.POSITIVE_INFINITY);
    if (cost < least && cost < typed.length) {
      best = candidate;
      least = cost;
    }
  }
  return best;
}
