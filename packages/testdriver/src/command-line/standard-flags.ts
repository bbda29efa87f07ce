import { convert } from './convert.js';
import type { OptionSpec } from './spec.js';

const flag = (description: string, ...aliases: string[]): OptionSpec => ({ type: 'boolean', description, aliases });
const named = (description: string, ...aliases: string[]): OptionSpec => ({
  type: 'string',
  value: 'NAME',
  description,
  aliases,
});

export const DEFAULT_VOLUME = 10;

/** The flags of every program. A program's own option of the same spelling takes that spelling over. */
export const STANDARD_FLAGS = {
  h: flag('Show brief help', '?'),
  help: flag('Show help with the options'),
  fullhelp: flag('Show help for every command and every standard flag'),
  version: flag('Show the version', 'V'),
  volume: {
    type: 'integer',
    value: '0-100',
    min: 0,
    max: 100,
    description: `How much to say; 0 leaves only errors (default: ${DEFAULT_VOLUME})`,
    aliases: ['vol'],
  },
  json: flag('Print results as JSON'),
  dry: flag('Show what would happen, and change nothing'),
  wet: flag('Really do it (the default)'),
  batch: flag('Run unattended, and never ask'),
  interactive: flag('Choose what to do from a menu', 'i'),
  validate: flag('Run the self-check', 'validation'),
  nonstop: flag('Go on after an error'),
  abort_onerr: flag('Stop at the first error (the default)', 'e'),
  kbd: flag('Ask for a missing value (the default on a terminal)'),
  stdin: flag('Read missing values from standard input, a line each, with no prompt'),
  auto: flag('Never ask: a missing value is an error'),
  server: named('The database server', 'host'),
  database: named('The database', 'db'),
  account: named('The database account; its password is read from ZDIR_DB_PASSWORD'),
} as const satisfies Record<string, OptionSpec>;

export type StandardFlag = keyof typeof STANDARD_FLAGS;

export interface DatabaseSettings {
  readonly server: string | undefined;
  readonly name: string | undefined;
  readonly account: string | undefined;
  /** From `ZDIR_DB_PASSWORD`, never from an argument. Not enumerable, so logging the settings does not show it. */
  readonly password: string | undefined;
}

/** What the standard flags said. Of two that contradict each other, the later one holds. */
export interface Settings {
  /** 0 to 100. */
  readonly volume: number;
  readonly json: boolean;
  readonly dry: boolean;
  readonly nonstop: boolean;
  readonly mode: 'run' | 'batch' | 'interactive' | 'validate';
  readonly database: DatabaseSettings;
}

export type Asking = 'kbd' | 'stdin' | 'auto';

export interface StandardValues {
  readonly settings: Settings;
  /** 0 when no help is wanted. */
  readonly helpLevel: number;
  readonly version: boolean;
  readonly asking: Asking | undefined;
}

/** Reads the standard flags of a command line, given in the order typed. */
export function readStandardFlags(
  given: readonly (readonly [StandardFlag, string])[],
  env: Readonly<Record<string, string | undefined>>,
): StandardValues {
  const last = <F extends StandardFlag>(...flags: F[]): F | undefined =>
    given.findLast(([name]) => flags.includes(name as F))?.[0] as F | undefined;
  const values = new Map(given);
  const volume = values.get('volume') ?? String(DEFAULT_VOLUME);
  const mode = last('batch', 'interactive', 'validate') ?? 'run';
  const database = { server: values.get('server'), name: values.get('database'), account: values.get('account') };
  return {
    settings: {
      volume: Number(convert(volume, STANDARD_FLAGS.volume, '--volume')),
      json: values.has('json'),
      dry: last('dry', 'wet') === 'dry',
      nonstop: last('nonstop', 'abort_onerr') === 'nonstop',
      mode,
      database: Object.defineProperty(database, 'password', { value: env.ZDIR_DB_PASSWORD }) as DatabaseSettings,
    },
    helpLevel: (['h', 'help', 'fullhelp'] as const).findLastIndex((name) => values.has(name)) + 1,
    version: values.has('version'),
    asking: last('kbd', 'stdin', 'auto') ?? (mode === 'batch' ? 'auto' : undefined),
  };
}
