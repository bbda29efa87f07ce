import { helpText } from '../command-line/help.js';
import { type CommandLine, checkObeyed, readCommandLine } from '../command-line/read-command-line.js';
import { resolveArguments, resolveOptions } from '../command-line/resolve-values.js';
import {
  COMPLETION_COMMAND,
  commandAt,
  descend,
  HELP_COMMAND,
  type Route,
  routesBelow,
  shorten,
} from '../command-line/route.js';
import { type HelpLevel, readStandardFlags, type StandardValues } from '../command-line/standard-flags.js';
import { UsageError } from '../command-line/usage-error.js';
import { type CompleteHost, widthOf } from '../terminal/host.js';
import { Keyboard } from '../terminal/keyboard.js';
import { TerminalLogger, VOLUME } from '../terminal/logger.js';
import { exitCodeOf } from '../validation/validation.js';
import { Interruption } from './interruption.js';
import { type Choice, runMenu } from './menu.js';
import type { Command, Context, Program } from './program.js';

type Action = (context: Context) => unknown;

/** The system keeps only the low byte of an exit code, so 256 would read as success. */
const HIGHEST_EXIT_CODE = 255;

/** One run of a program, from its command line to its exit code. */
export class Execution {
  readonly #program: Program;
  readonly #host: CompleteHost;
  readonly #usageExitCode: number;
  readonly #log: TerminalLogger;
  readonly #interruption: Interruption;
  readonly #keyboard: Keyboard;
  #standard: StandardValues;

  constructor(program: Program, host: CompleteHost, usageExitCode: number) {
    this.#program = program;
    this.#host = host;
    this.#usageExitCode = usageExitCode;
    this.#log = new TerminalLogger(host);
    this.#interruption = new Interruption(host, (error) => this.#report(error));
    this.#keyboard = new Keyboard(host, () => this.#interruption.interrupt());
    this.#interruption.signal.addEventListener('abort', () => this.#keyboard.close());
    this.#standard = readStandardFlags([], host.env);
  }

  async run(argv: readonly string[]): Promise<number> {
    const result = await this.#dispatch(argv).catch((error: unknown) => this.#report(error));
    this.#log.clearProgress();
    this.#keyboard.close();
    // A failed write, as to a full disk, shows only once stdout has drained.
    if (!this.#interruption.signal.aborted && !this.#host.stdout.writableEnded) {
      await this.#interruption.guard(new Promise((resolve) => this.#host.stdout.write('', resolve))).catch(() => {});
      await new Promise(setImmediate);
    }
    this.#interruption.stopWatching();
    const { outputError, exitCode } = this.#interruption;
    if (outputError) this.#log.error(`${this.#program.name}: Cannot write the output: ${outputError.message}`);
    const code = exitCode ?? this.#exitCodeFor(result);
    if (this.#interruption.hasCrashed) this.#host.halt(code);
    else this.#host.exit(code);
    return code;
  }

  #exitCodeFor(result: unknown): number {
    if (typeof result !== 'number') return 0;
    if (Number.isInteger(result) && result >= 0 && result <= HIGHEST_EXIT_CODE) return result;
    const reason = `an action may return only a whole number from 0 to ${HIGHEST_EXIT_CODE}`;
    this.#log.error(`${this.#program.name}: Cannot exit with ${result}: ${reason}`);
    return 1;
  }

  async #dispatch(argv: readonly string[]): Promise<unknown> {
    const program = this.#program;
    // A mistake in the command line is reported before the flags are known.
    this.#log.noColor = argv.some((word) => /^--?no-color$/.test(word));
    const line = readCommandLine({ commands: [program], names: [program.name] }, argv);
    this.#standard = readStandardFlags(line.standard, this.#host.env);
    const { settings, help, version, completion } = this.#standard;
    this.#log.volume = settings.volume;
    const command = commandAt(line.route);
    if (command === HELP_COMMAND) return this.#printHelp(line.words.reduce(descend, shorten(line.route, -1)), help);
    if (help) return this.#printHelp(line.route, help);
    if (version) return this.#print(`${program.name} ${program.version ?? '(no version)'}`);
    if (completion !== undefined || command === COMPLETION_COMMAND) return this.#printCompletion(line, completion);
    if (settings.mode === 'validate') return this.#validate();
    if (settings.mode === 'interactive') return this.#interact(line);

    const action = (settings.mode === 'batch' && command.batch) || command.run;
    if (action) return this.#performCommand(line, line.route.commands, action.bind(command));
    this.#log.at(VOLUME.error, helpText(line.route, 'brief', widthOf(this.#host.stderr, this.#host.env)));
    return this.#usageExitCode;
  }

  #printHelp(route: Route, level: HelpLevel = 'detailed'): void {
    this.#print(helpText(route, level, widthOf(this.#host.stdout, this.#host.env)));
  }

  async #printCompletion(line: CommandLine, named: string | undefined): Promise<void> {
    const shell = named ?? (await resolveArguments(line, { env: this.#host.env, ask: this.#ask })).shell;
    const { completionScript } = await import('../completion/completion-script.js');
    this.#print(completionScript(shorten(line.route, 1), String(shell)));
  }

  async #validate(): Promise<number> {
    if (!this.#program.validate) {
      this.#log.error(`${this.#program.name}: Cannot validate: this program has no self-check`);
      return exitCodeOf('not-implemented');
    }
    const { volume, json, dry, nonstop } = this.#standard.settings;
    const validation = this.#program.validate({ volume, json, dry, nonstop, stdout: this.#host.stdout });
    return exitCodeOf((await this.#interruption.guard(validation)).status);
  }

  #interact(line: CommandLine): Promise<unknown> {
    const { route } = line;
    const command = commandAt(route);
    const depth = route.commands.length;
    const subcommands = routesBelow(route).flatMap((below): Choice[] => {
      const subcommand = commandAt(below);
      const action = subcommand.run?.bind(subcommand);
      if (!action) return [];
      const label = `${below.names.slice(depth).join(' ')}: ${subcommand.summary}`;
      return [
        { label, run: () => this.#performCommand({ ...line, route: below }, below.commands.slice(depth), action) },
      ];
    });
    const own = command.menu ?? (command.run ? [{ label: command.summary, run: command.run.bind(command) }] : []);
    if (own.length > 0) checkObeyed(line);
    return this.#perform(line, route.commands, (context) => {
      const items = own.map((item): Choice => ({ label: item.label, run: async () => item.run(context) }));
      return runMenu([...items, ...subcommands], context, (error) => this.#report(error));
    });
  }

  async #performCommand(line: CommandLine, commands: readonly Command[], action: Action): Promise<unknown> {
    checkObeyed(line);
    return this.#perform(line, commands, action);
  }

  /** Runs an action between the set-up and the clean-up of the given commands. */
  async #perform(line: CommandLine, commands: readonly Command[], action: Action): Promise<unknown> {
    const host = this.#host;
    const env = this.#standard.noColor ? { ...host.env, NO_COLOR: '1' } : host.env;
    const cleanUps: (() => unknown)[] = [];
    const context: Context = {
      ...this.#standard.settings,
      args: await resolveArguments(line, { env, ask: this.#ask }),
      options: await resolveOptions(line, { env, ask: this.#ask }),
      get stdin() {
        return host.stdin;
      },
      stdout: host.stdout,
      stderr: host.stderr,
      env,
      log: this.#log,
      signal: this.#interruption.signal,
      print: this.#print,
      ask: this.#ask,
      defer: (cleanUp) => void cleanUps.push(cleanUp),
    };
    const work = async (): Promise<unknown> => {
      for (const command of commands) {
        context.defer(() => command.cleanUp?.(context));
        await command.setUp?.(context);
      }
      context.signal.throwIfAborted();
      return action(context);
    };
    let result = await this.#interruption.guard(work()).catch((error: unknown) => this.#report(error));
    for (let cleanUp = cleanUps.pop(); cleanUp; cleanUp = cleanUps.pop()) {
      try {
        await cleanUp();
      } catch (error) {
        result = this.#report(error);
      }
    }
    return result;
  }

  #print = (line: string): void => {
    this.#log.clearProgress();
    this.#host.stdout.write(`${line}\n`);
  };

  #ask: Context['ask'] = async (question, { secret = false } = {}) => {
    const { asking, settings } = this.#standard;
    const how = asking ?? (settings.mode === 'interactive' || this.#host.stdin.isTTY ? 'kbd' : 'auto');
    if (how === 'auto') return undefined;
    this.#log.clearProgress();
    const answer = await this.#keyboard.ask(how === 'kbd' ? `${question}: ` : '', secret);
    this.#interruption.signal.throwIfAborted();
    return answer;
  };

  /** An error with a `code` is the user's or the machine's, and gets one line. Any other is a bug, and gets its stack. */
  #report(error: unknown): number {
    if (this.#interruption.signal.aborted) return 1;
    const { code, message = String(error), stack } = Object(error) as NodeJS.ErrnoException;
    const brief = typeof code === 'string' && this.#log.volume < VOLUME.debug;
    this.#log.error(`${this.#program.name}: ${brief ? message.replace(/\s*\n\s*/g, ' ') : (stack ?? message)}`);
    return error instanceof UsageError ? this.#usageExitCode : 1;
  }
}
