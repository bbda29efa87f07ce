/** A named option, `--name VALUE`. Its key in the `options` record is its name. */
export interface OptionSpec {
  readonly type: 'boolean' | 'string' | 'number' | 'integer';
  readonly description: string;
  /** Other spellings, such as `['o']`. */
  readonly aliases?: readonly string[];
  /** What the help calls the value, such as `FILE`. */
  readonly value?: string;
  /** The only strings allowed. */
  readonly choices?: readonly string[];
  readonly min?: number;
  readonly max?: number;
  readonly default?: string | number;
  /** A missing value is asked for at the keyboard, or else is an error. */
  readonly required?: boolean;
  /** The option may be repeated, and its value is an array. */
  readonly multiple?: boolean;
  /** An environment variable that supplies the value when the option is not given. */
  readonly env?: string;
}

/** A positional argument. Arguments are filled in the order of their keys. */
export interface ArgumentSpec {
  readonly description: string;
  readonly choices?: readonly string[];
  readonly optional?: boolean;
  /** It takes all the remaining words, as an array. */
  readonly multiple?: boolean;
}

type Scalar<S> = S extends { type: 'number' | 'integer' }
  ? number
  : S extends { choices: readonly (infer Choice)[] }
    ? Choice
    : string;

/** The values of a record of declared options. */
export type OptionValues<O> = {
  readonly [K in keyof O]: O[K] extends { type: 'boolean' }
    ? boolean
    : O[K] extends { multiple: true }
      ? Scalar<O[K]>[]
      : O[K] extends { required: true } | { default: string | number }
        ? Scalar<O[K]>
        : Scalar<O[K]> | undefined;
};

/** The values of a record of declared arguments. */
export type ArgumentValues<A> = {
  readonly [K in keyof A]: A[K] extends { multiple: true }
    ? Scalar<A[K]>[]
    : A[K] extends { optional: true }
      ? Scalar<A[K]> | undefined
      : Scalar<A[K]>;
};

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;
export type ArgumentSpecs = Readonly<Record<string, ArgumentSpec>>;
