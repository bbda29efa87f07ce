import { commandAt, dashed, descend, optionsAt, type Route } from './read-command-line.js';
import type { ArgumentSpec, OptionSpec, OptionSpecs } from './spec.js';
import { STANDARD_FLAGS } from './standard-flags.js';

type Row = readonly [string, string];

const COMMON_FLAGS = ['dry', 'json', 'volume', 'version', 'fullhelp'];

function section(title: string, rows: readonly Row[]): string {
  const width = Math.max(0, ...rows.map(([term]) => term.length));
  return rows.length === 0 ? '' : [title, ...rows.map(([term, text]) => `  ${term.padEnd(width)}  ${text}`)].join('\n');
}

function optionRow([name, spec]: readonly [string, OptionSpec]): Row {
  const spellings = [name, ...(spec.aliases ?? [])].sort((a, b) => a.length - b.length).map(dashed);
  const value = spec.type === 'boolean' ? '' : ` ${spec.value ?? spec.choices?.join('|') ?? name.toUpperCase()}`;
  const notes = [
    spec.required && 'required',
    spec.multiple && 'repeatable',
    spec.default !== undefined && `default: ${spec.default}`,
    spec.env && `or set ${spec.env}`,
  ].filter(Boolean);
  return [spellings.join(', ') + value, spec.description + (notes.length > 0 ? ` (${notes.join('; ')})` : '')];
}

/** The standard flags, less the spellings that the program has taken over. */
function standardRows(own: OptionSpecs, names: readonly string[]): Row[] {
  const taken = Object.entries(own).flatMap(([name, spec]) => [name, ...(spec.aliases ?? [])]);
  return Object.entries(STANDARD_FLAGS as OptionSpecs).flatMap(([name, spec]) => {
    const [first, ...aliases] = [name, ...(spec.aliases ?? [])].filter((spelling) => !taken.includes(spelling));
    return first && names.includes(name) ? [optionRow([first, { ...spec, aliases }])] : [];
  });
}

function argumentTerm([name, spec]: readonly [string, ArgumentSpec]): string {
  const term = name.toUpperCase() + (spec.multiple ? '...' : '');
  return spec.optional ? `[${term}]` : term;
}

function describe(route: Route, detailed: boolean): string[] {
  const { summary, description, commands, arguments: args = {}, examples = [] } = commandAt(route);
  const terms = commands ? ['COMMAND'] : Object.entries(args).map(argumentTerm);
  const argumentRows = Object.entries(args).map(
    ([name, { description, choices }]): Row => [
      name.toUpperCase(),
      choices ? `${description}: ${choices.join(', ')}` : description,
    ],
  );
  const commandRows = Object.entries(commands ?? {}).map(([name, command]): Row => [name, command.summary]);
  return [
    `Usage: ${[...route.names, ...terms, '[options]'].join(' ')}`,
    summary,
    detailed ? (description ?? '') : '',
    section('Commands:', commandRows),
    detailed ? section('Arguments:', argumentRows) : '',
    section('Options:', Object.entries(optionsAt(route)).map(optionRow)),
    detailed && examples.length > 0 ? `Examples:\n  ${examples.join('\n  ')}` : '',
  ];
}

/** Every command below a route, each before its own subcommands. */
export function routesBelow(route: Route): Route[] {
  const children = Object.keys(commandAt(route).commands ?? {}).map((name) => descend(route, name));
  return children.flatMap((child) => [child, ...routesBelow(child)]);
}

/** Level 1 is a summary, 2 adds the description, arguments and examples, 3 every subcommand and standard flag. */
export function helpText(route: Route, level: number): string {
  const parts = describe(route, level > 1);
  if (level > 2) parts.push(...routesBelow(route).flatMap((below) => describe(below, true)));
  const flags = standardRows(optionsAt(route), level > 2 ? Object.keys(STANDARD_FLAGS) : COMMON_FLAGS);
  parts.push(level > 1 ? section('Standard flags, with one dash or two:', flags) : '--help says more.');
  return parts.filter(Boolean).join('\n\n');
}
