import type { Command, Program } from '../run/program.js';
import { commandAt, optionsAt, type Route } from './route.js';
import type { OptionSpec } from './spec.js';
import { STANDARD_FLAGS, type StandardFlag } from './standard-flags.js';

/** One of a program's own options or a standard flag, with the spellings that lead to it. */
export interface Flag {
  readonly name: string;
  readonly spellings: readonly string[];
  readonly spec: OptionSpec;
  readonly isStandard: boolean;
}

const COMMON_FLAGS = ['dry', 'json', 'quiet', 'verbose', 'volume', 'no-color', 'version', 'help', 'fullhelp'];
const DATABASE_FLAGS = ['database', 'server', 'account'];

/**
 * Spellings that vanish when a program takes over the flag's name. Otherwise `--dry-run` would be accepted,
 * and then ignored, by a program that reads only its own `--dry`.
 */
const DEPENDENT_SPELLINGS = ['dry-run', 'q'];

export const dashed = (spelling: string): string => (spelling.length === 1 ? `-${spelling}` : `--${spelling}`);

const spellingsOf = (name: string, spec: OptionSpec): string[] => [name, ...(spec.aliases ?? [])];

export function ownFlagsAt(route: Route): Flag[] {
  return Object.entries(optionsAt(route)).map(([name, spec]) => ({
    name,
    spellings: spellingsOf(name, spec),
    spec,
    isStandard: false,
  }));
}

/** The standard flags, less the spellings that the program has taken over. */
export function standardFlagsAt(route: Route): Flag[] {
  const taken = new Set(ownFlagsAt(route).flatMap(({ spellings }) => spellings));
  const { databaseDescription } = route.commands[0] as Program;
  const flags = Object.entries<OptionSpec>(STANDARD_FLAGS).map(([name, spec]) => {
    const isFree = (spelling: string): boolean =>
      !taken.has(spelling) && !(taken.has(name) && DEPENDENT_SPELLINGS.includes(spelling));
    const description = (name === 'database' && databaseDescription) || spec.description;
    const spellings = spellingsOf(name, spec).filter(isFree);
    return { name, spellings, spec: { ...spec, description }, isStandard: true };
  });
  return flags.filter(({ spellings }) => spellings.length > 0);
}

/** The nearest command on the route that says anything decides. */
function declared<Key extends 'obeys' | 'usesDatabase'>(route: Route, key: Key): Command[Key] | undefined {
  return route.commands.findLast((command) => command[key] !== undefined)?.[key];
}

/** False for a standard flag that the command has said it would ignore. */
export function isObeyed(route: Route, name: string): boolean {
  if (DATABASE_FLAGS.includes(name)) return declared(route, 'usesDatabase') !== false;
  if (name !== 'dry' && name !== 'json' && name !== 'nonstop') return true;
  return declared(route, 'obeys')?.includes(name) ?? true;
}

/** These only restate a default, so they are always accepted, and are listed only beside their opposites. */
const OPPOSITES: Partial<Record<string, StandardFlag>> = { wet: 'dry', abort_onerr: 'nonstop' };

/** The standard flags that `--fullhelp` lists. */
export function obeyedFlagsAt(route: Route): Flag[] {
  return standardFlagsAt(route).filter(({ name }) => isObeyed(route, OPPOSITES[name] ?? name));
}

/** The standard flags that `--help` lists and a shell completes. */
export function commonFlagsAt(route: Route): Flag[] {
  const names = [...COMMON_FLAGS];
  if (declared(route, 'obeys')) names.push('nonstop');
  if (route.commands.length === 1 && !commandAt(route).commands) names.push('completion');
  return obeyedFlagsAt(route).filter(({ name }) => names.includes(name));
}

/** The flags that name a database, for a command that says it uses one. */
export function databaseFlagsAt(route: Route): Flag[] {
  if (!declared(route, 'usesDatabase')) return [];
  return standardFlagsAt(route).filter(({ name }) => DATABASE_FLAGS.includes(name));
}
