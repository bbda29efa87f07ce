import type { Command } from '../run/program.js';
import type { OptionSpecs } from './spec.js';
import { nearest } from './suggest.js';
import { UsageError } from './usage-error.js';

/** The commands from the program down to one of its subcommands, and the words that name them. */
export interface Route {
  readonly commands: readonly Command[];
  readonly names: readonly string[];
}

export const SHELLS = ['bash', 'zsh', 'fish'] as const;

export const HELP_COMMAND: Command = {
  summary: 'Show the help of a command',
  arguments: { command: { description: 'The command, and any subcommand', multiple: true, optional: true } },
  obeys: [],
  usesDatabase: false,
};

export const COMPLETION_COMMAND: Command = {
  summary: 'Print a completion script for bash, zsh or fish',
  description: 'The first lines of the script say how to install it.',
  arguments: { shell: { description: 'The shell', choices: SHELLS } },
  obeys: [],
  usesDatabase: false,
};

export const commandAt = (route: Route): Command => route.commands.at(-1) as Command;

/** A command's own options, with those of the commands above it. */
export const optionsAt = (route: Route): OptionSpecs => Object.assign({}, ...route.commands.map((c) => c.options));

/** The first `length` steps of a route. */
export function shorten({ commands, names }: Route, length: number): Route {
  return { commands: commands.slice(0, length), names: names.slice(0, length) };
}

function extend(route: Route, name: string, command: Command): Route {
  return { commands: [...route.commands, command], names: [...route.names, name] };
}

/** The subcommands that help lists. A program with commands gains `help` and `completion`, unless it has its own. */
export function commandsAt(route: Route): Map<string, Command> {
  const declared = commandAt(route).commands;
  const commands = new Map(Object.entries(declared ?? {}));
  if (!declared || route.commands.length > 1) return commands;
  if (!commands.has('help')) commands.set('help', HELP_COMMAND);
  if (!commands.has('completion')) commands.set('completion', COMPLETION_COMMAND);
  return commands;
}

/** Every declared command below a route, each before its own subcommands. */
export function routesBelow(route: Route): Route[] {
  return Object.entries(commandAt(route).commands ?? {}).flatMap(([name, command]) => {
    const child = extend(route, name, command);
    return [child, ...routesBelow(child)];
  });
}

/** Prefers the very name further down, then a like name here, then a like name further down. */
function commandsMeant(route: Route, name: string): string[] {
  const below = routesBelow(route);
  const pathsTo = (last: string | undefined): string[] =>
    below.filter(({ names }) => names.at(-1) === last).map(({ names }) => names.slice(route.names.length).join(' '));
  const exact = pathsTo(name);
  if (exact.length > 0) return exact;
  const sibling = nearest(name, commandsAt(route).keys());
  if (sibling) return [sibling];
  const namesBelow = below.map(({ names }) => names.at(-1) as string);
  return pathsTo(nearest(name, namesBelow));
}

export function descend(route: Route, name: string): Route {
  const declared = commandAt(route).commands;
  if (!declared) throw new UsageError(`Unknown command "${name}". ${route.names.join(' ')} has no subcommands.`);
  const command = commandsAt(route).get(name) ?? (name === 'help' ? HELP_COMMAND : undefined);
  if (command) return extend(route, name, command);
  const meant = commandsMeant(route, name).join(' or ');
  const advice = meant ? `Did you mean ${meant}?` : `The commands are ${Object.keys(declared).join(', ')}.`;
  throw new UsageError(`Unknown command "${name}". ${advice}`);
}
