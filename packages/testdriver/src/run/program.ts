import type { ArgumentSpecs, ArgumentValues, OptionSpecs, OptionValues } from '../command-line/spec.js';
import type { Settings } from '../command-line/standard-flags.js';
import type { Host } from '../terminal/host.js';
import type { Logger } from '../terminal/logger.js';
import type { ValidateOptions } from '../validation/test-driver.js';
import type { Validation } from '../validation/validation.js';

/** All that a running command is given. */
export interface Context<O = unknown, A = unknown> extends Settings, Pick<Host, 'stdin' | 'stdout' | 'stderr' | 'env'> {
  readonly options: OptionValues<O>;
  readonly args: ArgumentValues<A>;
  readonly log: Logger;
  /** Aborts on Ctrl-C, a termination signal, a closed pipe, or an error that nothing catches. */
  readonly signal: AbortSignal;
  /** Writes a line of the result to stdout. */
  print(line: string): void;
  /** Asks the user. Gives undefined when there is nobody to ask. A `secret` is not echoed. */
  ask(question: string, options?: { readonly secret?: boolean }): Promise<string | undefined>;
  /** Registers a clean-up for the end of the command, however it ends. The last one registered runs first. */
  defer(cleanUp: () => unknown): void;
}

export interface MenuItem<O = unknown, A = unknown> {
  readonly label: string;
  run(context: Context<O, A>): unknown;
}

/** A command's own options `O`, with those of the commands above it, `P`. */
type WithInherited<O, P> = unknown extends P ? O : Omit<P, keyof O> & O;

/**
 * A command, or a group of subcommands. An action that returns a number from 0 to 255 sets the exit code.
 * `O` and `A` are its options and arguments, and `P` the options that it inherits.
 */
export interface Command<O = unknown, A = unknown, P = unknown> {
  /** One line. */
  readonly summary: string;
  readonly description?: string;
  /** Command lines for the help. */
  readonly examples?: readonly string[];
  /** Subcommands inherit these. */
  readonly options?: O & OptionSpecs;
  readonly arguments?: A & ArgumentSpecs;
  readonly commands?: Readonly<Record<string, Command<unknown, unknown, NoInfer<WithInherited<O, P>>>>>;
  /**
   * Which of `--dry`, `--json` and `--nonstop` the action obeys. The others are hidden and refused.
   * It holds for the subcommands too, unless they have their own list. By default all three are accepted.
   */
  readonly obeys?: readonly ('dry' | 'json' | 'nonstop')[];
  /**
   * True lists `--db`, `--server` and `--account` among the options, and false refuses them.
   * It holds for the subcommands too, unless they say otherwise. By default they are accepted, and only `--fullhelp` lists them.
   */
  readonly usesDatabase?: boolean;
  /** What `-interactive` offers, ahead of the subcommands. */
  readonly menu?: readonly MenuItem<WithInherited<O, P>, A>[];
  run?(context: Context<WithInherited<O, P>, A>): unknown;
  /** What `-batch` runs in place of `run`. */
  batch?(context: Context<WithInherited<O, P>, A>): unknown;
  /** Runs before the action of this command or of any below it. */
  setUp?(context: Context<WithInherited<O, P>, A>): unknown;
  /** Runs once `setUp` has begun: after success, an error or Ctrl-C. */
  cleanUp?(context: Context<WithInherited<O, P>, A>): unknown;
}

export interface Program<O = unknown, A = unknown> extends Command<O, A> {
  readonly name: string;
  readonly version?: string;
  /** What the help says of `--db`, such as which databases it takes and the default. */
  readonly databaseDescription?: string;
  /** What `-validate` runs. */
  validate?(options: ValidateOptions): Promise<Validation>;
}

/** For a subcommand that is written apart from its parent: `defineCommand<typeof parentOptions>()({ ... })`. */
export function defineCommand<P>(): <const O = unknown, const A = unknown>(command: Command<O, A, P>) => Command;
/**
 * Declares a subcommand, so that its actions see the types of its options and arguments.
 * One that is written inside its parent sees the parent's options too.
 *
 * ```ts
 * import { defineCommand, RunDriver } from '@zdir/testdriver';
 *
 * const driver = new RunDriver({
 *   name: 'sums',
 *   summary: 'Exit with a sum',
 *   options: { base: { type: 'integer', default: 1, description: 'What to start from' } },
 *   commands: {
 *     add: defineCommand({
 *       summary: 'Add to the base',
 *       options: { step: { type: 'integer', default: 1, description: 'What to add' } },
 *       run: ({ options }) => options.base + options.step,
 *     }),
 *   },
 * });
 * await driver.run(['add', '--base', '4'], { exit() {} }); // => 5
 * ```
 */
export function defineCommand<const O = unknown, const A = unknown, P = unknown>(
  command: Command<O, A, P>,
): Command<unknown, unknown, P>;
// The first form also makes TypeScript infer a parent's options before it checks the calls inside the parent.
export function defineCommand(command?: Command): unknown {
  return command ?? defineCommand;
}
