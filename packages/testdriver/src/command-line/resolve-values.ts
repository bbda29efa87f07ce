import { convert } from './convert.js';
import { dashed } from './flags.js';
import type { CommandLine } from './read-command-line.js';
import { commandAt, optionsAt } from './route.js';
import type { OptionSpec } from './spec.js';
import { UsageError } from './usage-error.js';

interface Sources {
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Gives the answer, or undefined when there is nobody to ask. */
  ask(question: string): Promise<string | undefined>;
}

type Values = Record<string, unknown>;

async function demand(label: string, description: string, { ask }: Sources): Promise<string> {
  const answer = await ask(`${description} (${label})`);
  if (!answer) throw new UsageError(`Missing ${label}: ${description}`);
  return answer;
}

/** Gives each declared argument its value: as given, or else from the user. */
export async function resolveArguments(line: CommandLine, sources: Sources): Promise<Values> {
  const args: Values = {};
  const words = [...line.words];
  for (const [name, spec] of Object.entries(commandAt(line.route).arguments ?? {})) {
    const label = name.toUpperCase();
    const texts = words.splice(0, spec.multiple ? words.length : 1);
    if (texts.length === 0 && !spec.optional) texts.push(await demand(label, spec.description, sources));
    const values = texts.map((text) => convert(text, spec, label));
    args[name] = spec.multiple ? values : values[0];
  }
  if (words.length > 0) throw new UsageError(`Unexpected argument "${words[0]}"`);
  return args;
}

async function resolveOption(
  [name, spec]: readonly [string, OptionSpec],
  given: readonly string[] | undefined,
  sources: Sources,
): Promise<unknown> {
  const inherited = (spec.env && sources.env[spec.env]) || undefined;
  if (spec.type === 'boolean') return given !== undefined || /^(1|true|yes|on)$/i.test(inherited ?? '');
  const fallback = inherited ?? spec.default?.toString();
  const texts = [...(given ?? (fallback === undefined ? [] : [fallback]))];
  if (texts.length === 0 && spec.required) texts.push(await demand(dashed(name), spec.description, sources));
  if (texts.length > 1 && !spec.multiple) throw new UsageError(`Cannot take ${dashed(name)} more than once`);
  const label = inherited && !given ? `${spec.env}` : dashed(name);
  const values = texts.map((text) => convert(text, spec, label));
  return spec.multiple ? values : values[0];
}

/** Gives each declared option its typed value: as given, or else from the environment, its default or the user. */
export async function resolveOptions(line: CommandLine, sources: Sources): Promise<Values> {
  const options: Values = {};
  for (const [name, spec] of Object.entries(optionsAt(line.route))) {
    options[name] = await resolveOption([name, spec], line.options.get(name), sources);
  }
  return options;
}
