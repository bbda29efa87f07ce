import { VOLUME } from '../terminal/logger.js';
import { convert } from './convert.js';
import { SHELLS } from './route.js';
import type { OptionSpec } from './spec.js';

const flag = (description: string, ...aliases: string[]): OptionSpec => ({ type: 'boolean', description, aliases });
const named = (description: string, ...aliases: string[]): OptionSpec => ({
  type: 'string',
  value: 'NAME',
  description,
  aliases,
});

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
    description: `How much to say; 0 leaves only errors (default: ${VOLUME.info})`,
    aliases: ['vol'],
  },
  quiet: flag('Say nothing but results and errors', 'q'),
  verbose: flag('Say all that is going on'),
  'no-color': flag('Use no colour, as when NO_COLOR is set'),
  json: flag('Print results as JSON'),
  dry: flag('Show what would happen, and change nothing', 'dry-run'),
  wet: flag('Really do it (the default)'),
  batch: flag('Run unattended, and never ask'),
  interactive: flag('Choose what to do from a menu', 'i'),
  validate: flag('Run the self-check', 'validation'),
  nonstop: flag('Go on after an error'),
  abort_onerr: flag('Stop at the first error (the default)', 'e'),
  kbd: flag('Ask for a missing value (the default on a terminal)'),
  stdin: flag('Read missing values from standard input, a line each, with no prompt'),
  auto: flag('Never ask: a missing value is an error'),
  completion: { type: 'string', choices: SHELLS, description: 'Print a completion script for a shell' },
  database: named('The database', 'db'),
  server: named('The database server', 'host'),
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

export type HelpLevel = 'brief' | 'detailed' | 'full';

export interface StandardValues {
  readonly settings: Settings;
  readonly help: HelpLevel | undefined;
  /** The shell for which a completion script is wanted. */
  readonly completion: string | undefined;
  readonly noColor: boolean;
  readonly version: boolean;
  readonly asking: Asking | undefined;
}

function volumeOf(flag: StandardFlag | undefined, text = ''): number {
  if (flag === 'quiet') return VOLUME.error;
  if (flag === 'verbose') return VOLUME.debug;
  return flag === 'volume' ? Number(convert(text, STANDARD_FLAGS.volume, '--volume')) : VOLUME.info;
}

function helpLevelOf(flags: ReadonlyMap<StandardFlag, string>): HelpLevel | undefined {
  if (flags.has('fullhelp')) return 'full';
  if (flags.has('help')) return 'detailed';
  return flags.has('h') ? 'brief' : undefined;
}

/** Reads the standard flags of a command line, given in the order typed. */
export function readStandardFlags(
  given: readonly (readonly [name: StandardFlag, value: string, typed: string])[],
  env: Readonly<Record<string, string | undefined>>,
): StandardValues {
  const last = <F extends StandardFlag>(...flags: F[]): F | undefined =>
    given.findLast(([name]) => flags.includes(name as F))?.[0] as F | undefined;
  const values = new Map(given.map(([name, value]) => [name, value]));
  const mode = last('batch', 'interactive', 'validate') ?? 'run';
  const database = { server: values.get('server'), name: values.get('database'), account: values.get('account') };
  return {
    settings: {
      volume: volumeOf(last('volume', 'quiet', 'verbose'), values.get('volume')),
      json: values.has('json'),
      dry: last('dry', 'wet') === 'dry',
      nonstop: last('nonstop', 'abort_onerr') === 'nonstop',
      mode,
      database: Object.defineProperty(database, 'password', { value: env.ZDIR_DB_PASSWORD }) as DatabaseSettings,
    },
    help: helpLevelOf(values),
    completion: values.get('completion'),
    noColor: values.has('no-color'),
    version: values.has('version'),
    asking: last('kbd', 'stdin', 'auto') ?? (mode === 'batch' ? 'auto' : undefined),
  };
}
