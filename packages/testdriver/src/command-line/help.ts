import { wrap, wrapCommand } from '../terminal/wrap.js';
import { commonFlagsAt, dashed, databaseFlagsAt, type Flag, obeyedFlagsAt, ownFlagsAt } from './flags.js';
import { commandAt, commandsAt, type Route, routesBelow } from './route.js';
import type { ArgumentSpec } from './spec.js';
import type { HelpLevel } from './standard-flags.js';

type Row = readonly [term: string, text: string];

const GAP = '  ';
/** A term wider than this share of the line gets a line of its own, so that the descriptions keep their room. */
const WIDEST_TERM = 0.36;

const paragraph = (text: string, width: number): string => wrap(text, width).join('\n');

function section(title: string, rows: readonly Row[], width: number): string {
  if (rows.length === 0) return '';
  const lengths = rows.map(([term]) => term.length).filter((length) => length <= width * WIDEST_TERM);
  const termWidth = Math.max(GAP.length, ...lengths);
  const margin = ' '.repeat(termWidth + 2 * GAP.length);
  const lines = rows.flatMap(([term, text]) => {
    const texts = wrap(text, width - margin.length);
    const head =
      term.length > termWidth ? wrap(GAP + term, width) : [GAP + term.padEnd(termWidth) + GAP + texts.shift()];
    return [...head, ...texts.map((line) => margin + line)];
  });
  return [paragraph(title, width), ...lines].join('\n');
}

function flagRow({ name, spellings, spec }: Flag): Row {
  const term = spellings.toSorted((a, b) => a.length - b.length).map(dashed);
  const value = spec.type === 'boolean' ? '' : ` ${spec.value ?? spec.choices?.join('|') ?? name.toUpperCase()}`;
  const notes = [
    spec.required && 'required',
    spec.multiple && 'repeatable',
    spec.default !== undefined && `default: ${spec.default}`,
    spec.env && `or set ${spec.env}`,
  ].filter(Boolean);
  return [term.join(', ') + value, spec.description + (notes.length > 0 ? ` (${notes.join('; ')})` : '')];
}

function argumentTerm([name, spec]: readonly [string, ArgumentSpec]): string {
  const term = name.toUpperCase() + (spec.multiple ? '...' : '');
  return spec.optional ? `[${term}]` : term;
}

function argumentRow([name, { description, choices }]: readonly [string, ArgumentSpec]): Row {
  return [name.toUpperCase(), choices ? `${description}: ${choices.join(', ')}` : description];
}

function exampleSection(examples: readonly string[], width: number): string {
  const lines = examples.flatMap((example) => wrapCommand(example, width - GAP.length));
  return lines.length === 0 ? '' : ['Examples:', ...lines.map((line) => GAP + line)].join('\n');
}

function describe(route: Route, isDetailed: boolean, width: number): string[] {
  const { summary, description = '', commands, arguments: args = {}, examples = [] } = commandAt(route);
  const terms = commands ? ['COMMAND'] : Object.entries(args).map(argumentTerm);
  const commandRows = [...commandsAt(route)].map(([name, command]): Row => [name, command.summary]);
  const declaredCount = Object.keys(commands ?? {}).length;
  return [
    paragraph(`Usage: ${[...route.names, ...terms, '[options]'].join(' ')}`, width),
    paragraph(summary ?? '', width),
    isDetailed ? paragraph(description, width) : '',
    section('Commands:', commandRows.slice(0, declaredCount), width),
    section('Standard commands:', commandRows.slice(declaredCount), width),
    isDetailed ? section('Arguments:', Object.entries(args).map(argumentRow), width) : '',
    section('Options:', [...ownFlagsAt(route), ...databaseFlagsAt(route)].map(flagRow), width),
    isDetailed ? exampleSection(examples, width) : '',
  ];
}

function standardSection(route: Route, level: HelpLevel, width: number): string {
  if (level === 'brief') return '--help says more.';
  const shownAbove = databaseFlagsAt(route).map(({ name }) => name);
  const flags = level === 'full' ? obeyedFlagsAt(route) : commonFlagsAt(route);
  const rows = flags.filter(({ name }) => !shownAbove.includes(name)).map(flagRow);
  return section('Standard flags, with one dash or two:', rows, width);
}

/** Detailed help adds the description, arguments and examples to the brief. Full help adds every subcommand and standard flag. */
export function helpText(route: Route, level: HelpLevel, width: number): string {
  const parts = describe(route, level !== 'brief', width);
  if (level === 'full') parts.push(...routesBelow(route).flatMap((below) => describe(below, true, width)));
  parts.push(standardSection(route, level, width));
  return parts.filter(Boolean).join('\n\n');
}
