import { parseArgs } from 'node:util';
import type { Command } from '../run/program.js';
import type { OptionSpec, OptionSpecs } from './spec.js';
import { STANDARD_FLAGS, type StandardFlag } from './standard-flags.js';
import { nearest } from './suggest.js';
import { UsageError } from './usage-error.js';

/** The commands from the program down to one of its subcommands, and the words that name them. */
export interface Route {
  readonly commands: readonly Command[];
  readonly names: readonly string[];
}

export interface CommandLine {
  readonly route: Route;
  /** The text given for each of the program's own options. */
  readonly options: ReadonlyMap<string, readonly string[]>;
  readonly standard: readonly (readonly [StandardFlag, string])[];
  readonly words: readonly string[];
}

interface Flag {
  readonly name: string;
  readonly spec: OptionSpec;
  readonly standard: boolean;
}

export const commandAt = (route: Route): Command => route.commands.at(-1) as Command;

/** A command's own options, with those of the commands above it. */
export const optionsAt = (route: Route): OptionSpecs => Object.assign({}, ...route.commands.map((c) => c.options));

export const dashed = (spelling: string): string => (spelling.length === 1 ? `-${spelling}` : `--${spelling}`);

export function descend(route: Route, name: string): Route {
  const commands = commandAt(route).commands ?? {};
  if (Object.hasOwn(commands, name)) {
    return { commands: [...route.commands, commands[name] as Command], names: [...route.names, name] };
  }
  const meant = nearest(name, Object.keys(commands));
  const advice = meant ? `Did you mean ${meant}?` : `The commands are ${Object.keys(commands).join(', ')}.`;
  throw new UsageError(`Unknown command "${name}". ${advice}`);
}

function flagsAt(route: Route): Map<string, Flag> {
  const flags = new Map<string, Flag>();
  for (const specs of [STANDARD_FLAGS as OptionSpecs, optionsAt(route)]) {
    for (const [name, spec] of Object.entries(specs)) {
      const flag = { name, spec, standard: specs === STANDARD_FLAGS };
      for (const spelling of [name, ...(spec.aliases ?? [])]) flags.set(spelling, flag);
    }
  }
  return flags;
}

const isFlag = (word: string): boolean => /^--?[^-\d.]/.test(word);

/**
 * parseArgs would read `-dry` as three letters and `-5` as a flag, so every flag is given two dashes
 * and every other word is masked; a token's index leads back to the word as typed.
 */
function tokenize(argv: readonly string[], flags: Map<string, Flag>) {
  const args = argv.map((word) => (isFlag(word) ? word.replace(/^--?/, '--') : word === '--' ? word : 'word'));
  const valued = [...flags].filter(([, { spec }]) => spec.type !== 'boolean');
  const options = Object.fromEntries(valued.map(([spelling]) => [spelling, { type: 'string' as const }]));
  return parseArgs({ args, options, strict: false, allowPositionals: true, tokens: true }).tokens;
}

function unknownFlag(typed: string, spelling: string, flags: Map<string, Flag>): UsageError {
  const meant = nearest(spelling, flags.keys());
  const advice = meant ? `Did you mean ${dashed(meant)}?` : '--help lists the options.';
  return new UsageError(`Unknown option ${typed}. ${advice}`);
}

/** Sorts the words of a command line into subcommands, options, standard flags and arguments. */
export function readCommandLine(start: Route, argv: readonly string[]): CommandLine {
  const options = new Map<string, string[]>();
  const standard: [StandardFlag, string][] = [];
  const words: string[] = [];

  function read(route: Route, rest: readonly string[]): Route {
    const flags = flagsAt(route);
    for (const token of tokenize(rest, flags)) {
      const word = rest[token.index] as string;
      if (token.kind === 'positional') {
        if (commandAt(route).commands) return read(descend(route, word), rest.slice(token.index + 1));
        words.push(word);
      } else if (token.kind === 'option') {
        const typed = word.split('=')[0] as string; // The value may be a secret.
        const flag = flags.get(token.name);
        if (!flag) throw unknownFlag(typed, token.name, flags);
        let value = token.value;
        if (flag.spec.type === 'boolean') {
          if (value !== undefined) throw new UsageError(`Cannot give ${typed} a value: it takes none`);
        } else if (!token.inlineValue) {
          value = rest[token.index + 1];
          if (value === undefined || value === '--' || isFlag(value)) {
            throw new UsageError(`Missing the value of ${typed}. Write ${typed}=VALUE if it starts with a dash.`);
          }
        }
        if (flag.standard) standard.push([flag.name as StandardFlag, value ?? '']);
        else options.set(flag.name, [...(options.get(flag.name) ?? []), value ?? '']);
      }
    }
    return route;
  }

  return { route: read(start, argv), options, standard, words };
}
