import { convert } from './convert.js';
import { type CommandLine, commandAt, dashed, optionsAt } from './read-command-line.js';
import { UsageError } from './usage-error.js';

interface Sources {
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Gives the answer, or undefined when there is nobody to ask. */
  ask(question: string): Promise<string | undefined>;
}

interface Values {
  readonly options: Record<string, unknown>;
  readonly args: Record<string, unknown>;
}

/** Gives each declared option and argument its typed value: as given, else from the environment, its default or the user. */
export async function resolveValues(line: CommandLine, { env, ask }: Sources): Promise<Values> {
  async function demand(label: string, description: string): Promise<string> {
    const answer = await ask(`${description} (${label})`);
    if (!answer) throw new UsageError(`Missing ${label}: ${description}`);
    return answer;
  }

  const args: Record<string, unknown> = {};
  const words = [...line.words];
  for (const [name, spec] of Object.entries(commandAt(line.route).arguments ?? {})) {
    const label = name.toUpperCase();
    const texts = words.splice(0, spec.multiple ? words.length : 1);
    if (texts.length === 0 && !spec.optional) texts.push(await demand(label, spec.description));
    const values = texts.map((text) => convert(text, spec, label));
    args[name] = spec.multiple ? values : values[0];
  }
  if (words.length > 0) throw new UsageError(`Unexpected argument "${words[0]}"`);

  const options: Record<string, unknown> = {};
  for (const [name, spec] of Object.entries(optionsAt(line.route))) {
    const inherited = (spec.env && env[spec.env]) || undefined;
    if (spec.type === 'boolean') {
      options[name] = line.options.has(name) || /^(1|true|yes|on)$/i.test(inherited ?? '');
      continue;
    }
    const fallback = inherited ?? spec.default?.toString();
    const texts = [...(line.options.get(name) ?? (fallback === undefined ? [] : [fallback]))];
    if (texts.length === 0 && spec.required) texts.push(await demand(dashed(name), spec.description));
    if (texts.length > 1 && !spec.multiple) throw new UsageError(`Cannot take ${dashed(name)} more than once`);
    const label = inherited && !line.options.has(name) ? `${spec.env}` : dashed(name);
    const values = texts.map((text) => convert(text, spec, label));
    options[name] = spec.multiple ? values : values[0];
  }
  return { options, args };
}
