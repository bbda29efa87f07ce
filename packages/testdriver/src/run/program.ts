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
  /** Aborts on Ctrl-C, a termination signal or a closed pipe. */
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

/** A command, or a group of subcommands. An action that returns a number sets the exit code. */
export interface Command<O = unknown, A = unknown> {
  /** One line. */
  readonly summary: string;
  readonly description?: string;
  /** Command lines for the help. */
  readonly examples?: readonly string[];
  /** Subcommands inherit these. */
  readonly options?: O & OptionSpecs;
  readonly arguments?: A & ArgumentSpecs;
  readonly commands?: Readonly<Record<string, Command>>;
  /** What `-interactive` offers, ahead of the subcommands. */
  readonly menu?: readonly MenuItem<O, A>[];
  run?(context: Context<O, A>): unknown;
  /** What `-batch` runs in place of `run`. */
  batch?(context: Context<O, A>): unknown;
  /** Runs before the action of this command or of any below it. */
  setUp?(context: Context<O, A>): unknown;
  /** Runs once `setUp` has begun: after success, an error or Ctrl-C. */
  cleanUp?(context: Context<O, A>): unknown;
}

export interface Program<O = unknown, A = unknown> extends Command<O, A> {
  readonly name: string;
  readonly version?: string;
  /** What `-validate` runs. */
  validate?(options: ValidateOptions): Promise<Validation>;
}

/** Declares a subcommand, so that its actions see the types of its own options and arguments. */
export function defineCommand<const O = unknown, const A = unknown>(command: Command<O, A>): Command {
  return command as Command;
}
