import type { Offer, Place } from './places.js';

/** How a shell writes the branches of a `case` statement. */
export interface Dialect {
  quote(text: string): string;
  /** A pattern for every subject that starts with `prefix`, which holds only digits and a colon. */
  startingWith(prefix: string): string;
  branch(patterns: readonly string[], statement: string): string;
  assign(variable: string, value: string): string;
  offer(offers: readonly Offer[]): string;
}

export interface Cases {
  /** On `$place:$word`: enters a subcommand, or notes in `flag` that the next word is a value. */
  readonly walk: string;
  /** On `$place:$subject`, where the subject is the flag that awaits a value, a dash for a flag, or an argument's position. */
  readonly offer: string;
}

/** The two `case` statements at the heart of every script. */
export function casesOf(places: readonly Place[], shell: Dialect): Cases {
  const walk: string[] = [];
  const offer: string[] = [];
  for (const { id, next, valued, flags, positions } of places) {
    const pattern = (word: string | number): string => shell.quote(`${id}:${word}`);
    for (const [name, target] of next) walk.push(shell.branch([pattern(name)], shell.assign('place', String(target))));
    const valuedPatterns = valued.flatMap(({ spellings }) => spellings.map(pattern));
    if (valuedPatterns.length > 0) walk.push(shell.branch(valuedPatterns, shell.assign('flag', '$word')));

    for (const { spellings, offers } of valued) {
      if (offers.length > 0) offer.push(shell.branch(spellings.map(pattern), shell.offer(offers)));
    }
    offer.push(shell.branch([pattern('-')], shell.offer(flags)));
    for (const { position, offers } of positions) {
      const subject = position === 'rest' ? shell.startingWith(`${id}:at`) : pattern(`at${position}`);
      offer.push(shell.branch([subject], shell.offer(offers)));
    }
  }
  return { walk: walk.join('\n      '), offer: offer.join('\n    ') };
}

/** The name of the shell function that completes a program. */
export const functionName = (program: string): string => `_${program.replace(/\W/g, '_')}_complete`;
