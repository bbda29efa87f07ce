import { ZError } from '@zdir/core';

export interface EnvTypes {
  string: string;
  integer: number;
  number: number;
  /** true, yes, on or 1; false, no, off or 0; in any case. */
  boolean: boolean;
  /** Separated by commas. */
  list: string[];
}

export interface EnvOptions<Type extends keyof EnvTypes = 'string'> {
  readonly type?: Type;
  /** For a variable that is unset. An empty one is set. */
  readonly default?: NoInfer<EnvTypes[Type]>;
  /** Unset is an error. */
  readonly required?: boolean;
  /** The only texts allowed. */
  readonly choices?: readonly string[];
  readonly min?: number;
  readonly max?: number;
  /** The default is `process.env`. */
  readonly env?: Readonly<Record<string, string | undefined>>;
}

const toNumber =
  (pattern: RegExp, fits: (value: number) => boolean) =>
  (text: string): number | undefined =>
    pattern.test(text.trim()) && fits(Number(text)) ? Number(text) : undefined;

const READERS: Readonly<Record<keyof EnvTypes, readonly [wanted: string, read: (text: string) => unknown]>> = {
  string: ['text', (text) => text],
  integer: ['a whole number', toNumber(/^[+-]?\d+$/, Number.isSafeInteger)],
  number: ['a number', toNumber(/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i, Number.isFinite)],
  boolean: [
    'true, false, yes, no, on, off, 1 or 0',
    (text) => (/^\s*(true|yes|on|1|false|no|off|0)\s*$/i.test(text) ? /true|yes|on|1/i.test(text) : undefined),
  ],
  list: [
    'a list',
    (text) =>
      text
        .split(',')
        .map((item) => item.trim())
        .filter(Boolean),
  ],
};

/**
 * An environment variable: undefined if it is unset, and `''` if it is empty. An error names the variable and what
 * it must be, but never its value, which may be a secret.
 *
 * ```ts
 * import { readEnv } from '@zdir/os';
 *
 * readEnv('PORT', { type: 'integer', env: { PORT: '8080' } }); // => 8080
 * ```
 *
 * @throws `INVALID_VALUE` if the text is not of the type.
 */
export function readEnv<Type extends keyof EnvTypes = 'string'>(
  name: string,
  options: EnvOptions<Type> & ({ readonly required: true } | { readonly default: object | string | number | boolean }),
): EnvTypes[Type];
export function readEnv<Type extends keyof EnvTypes = 'string'>(
  name: string,
  options?: EnvOptions<Type>,
): EnvTypes[Type] | undefined;
export function readEnv(name: string, options: EnvOptions<keyof EnvTypes> = {}): unknown {
  const {
    type = 'string',
    required,
    choices,
    min = Number.NEGATIVE_INFINITY,
    max = Number.POSITIVE_INFINITY,
    env = process.env,
  } = options;
  const action = `Cannot read the environment variable ${name}`;
  if (!Object.hasOwn(READERS, type))
    throw new ZError('INVALID_ARGUMENT', `${action}: the types are ${Object.keys(READERS).join(', ')}`);
  const text = env[name];
  if (typeof text !== 'string') {
    if (required) throw new ZError('NOT_FOUND', `${action}: it is not set`);
    return options.default;
  }
  const refuse = (wanted: string): ZError =>
    new ZError('INVALID_VALUE', `${action}: it ${text === '' ? 'is empty, and ' : ''}must be ${wanted}`);
  const [wanted, read] = READERS[type];
  const value = read(text);
  if (value === undefined) throw refuse(wanted);
  if (choices && !(Array.isArray(value) ? value : [text]).every((item) => choices.includes(item)))
    throw refuse(`one of ${choices.join(', ')}`);
  if (typeof value === 'number' && value < min) throw refuse(`at least ${min}`);
  if (typeof value === 'number' && value > max) throw refuse(`at most ${max}`);
  return value;
}
