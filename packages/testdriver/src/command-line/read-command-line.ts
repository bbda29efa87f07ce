import { dashed, type Flag, isObeyed, ownFlagsAt, standardFlagsAt } from './flags.js';
import { commandAt, descend, type Route } from './route.js';
import type { StandardFlag } from './standard-flags.js';
import { nearest } from './suggest.js';
import { UsageError } from './usage-error.js';

export interface CommandLine {
  readonly route: Route;
  /** The text given for each of the program's own options. */
  readonly options: ReadonlyMap<string, readonly string[]>;
  /** Each standard flag with its value and the way it was typed, in the order given. */
  readonly standard: readonly (readonly [name: StandardFlag, value: string, typed: string])[];
  readonly words: readonly string[];
}

interface GivenFlag {
  readonly flag: Flag;
  readonly typed: string;
  readonly value: string;
}

/** A subcommand's own option of one of these spellings wins even when it is typed before the subcommand. */
const YIELDING_SPELLINGS = ['quiet', 'q', 'verbose', 'dry-run', 'no-color', 'completion'];

/** A lone dash and a negative number are ordinary words. */
const isFlag = (word: string): boolean => /^--?[^-\d.]/.test(word);

const spellingOf = (typed: string): string => typed.replace(/^--?/, '');

function findFlag(route: Route, typed: string): Flag {
  const flags = [...standardFlagsAt(route), ...ownFlagsAt(route)];
  const spelling = spellingOf(typed);
  const flag = flags.findLast(({ spellings }) => spellings.includes(spelling));
  if (flag) return flag;
  const offered = flags.filter(({ name, isStandard }) => !isStandard || isObeyed(route, name));
  const known = offered.flatMap(({ spellings }) => spellings);
  const meant = nearest(spelling, known);
  const advice = meant ? `Did you mean ${dashed(meant)}?` : '--help lists the options.';
  throw new UsageError(`Unknown option ${typed}. ${advice}`);
}

/** Reads one flag, and takes its value from the front of `rest` if it needs to. No error shows the value, which may be a secret. */
function readFlag(route: Route, word: string, rest: string[]): GivenFlag {
  const typed = word.split('=')[0] as string;
  const hasInlineValue = typed !== word;
  const flag = findFlag(route, typed);
  if (flag.spec.type === 'boolean') {
    if (hasInlineValue) throw new UsageError(`Cannot give ${typed} a value: it takes none`);
    return { flag, typed, value: '' };
  }
  if (hasInlineValue) return { flag, typed, value: word.slice(typed.length + 1) };
  const value = rest.shift();
  if (value === undefined || value === '--' || isFlag(value)) {
    throw new UsageError(`Missing the value of ${typed}. Write ${typed}=VALUE if it starts with a dash.`);
  }
  return { flag, typed, value };
}

/** What a flag means to the command that the line ends at. */
function finalMeaning({ flag, typed }: GivenFlag, route: Route): Flag {
  if (!flag.isStandard || !YIELDING_SPELLINGS.includes(spellingOf(typed))) return flag;
  const meant = findFlag(route, typed);
  if (meant.spec.type === flag.spec.type) return meant;
  throw new UsageError(`Cannot take ${typed} here: write it after ${route.names.at(-1)}`);
}

function sortFlags(given: readonly GivenFlag[], route: Route): Pick<CommandLine, 'options' | 'standard'> {
  const options = new Map<string, string[]>();
  const standard: [StandardFlag, string, string][] = [];
  for (const entry of given) {
    const { name, isStandard } = finalMeaning(entry, route);
    if (isStandard) standard.push([name as StandardFlag, entry.value, entry.typed]);
    else options.set(name, [...(options.get(name) ?? []), entry.value]);
  }
  return { options, standard };
}

/** Sorts the words of a command line into subcommands, options, standard flags and arguments. */
export function readCommandLine(start: Route, argv: readonly string[]): CommandLine {
  const given: GivenFlag[] = [];
  const words: string[] = [];
  const rest = [...argv];
  let route = start;
  let takesFlags = true;
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (takesFlags && word === '--') {
      takesFlags = false;
    } else if (takesFlags && isFlag(word)) {
      given.push(readFlag(route, word, rest));
    } else if (commandAt(route).commands) {
      route = descend(route, word);
      // `npm start -- copy --force` leaves a `--` in front, which must not disarm the subcommand's flags.
      takesFlags = true;
    } else {
      words.push(word);
    }
  }
  return { route, words, ...sortFlags(given, route) };
}

/** Refuses a standard flag that the command has said it would ignore. */
export function checkObeyed({ route, standard }: CommandLine): void {
  for (const [name, , typed] of standard) {
    if (!isObeyed(route, name)) throw new UsageError(`Cannot use ${typed}: ${route.names.join(' ')} does not take it`);
  }
}
