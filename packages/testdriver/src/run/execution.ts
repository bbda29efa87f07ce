import { helpText, routesBelow } from '../command-line/help.js';
import { type CommandLine, commandAt, readCommandLine } from '../command-line/read-command-line.js';
import { resolveValues } from '../command-line/resolve-values.js';
import { DEFAULT_VOLUME, readStandardFlags, type StandardValues } from '../command-line/standard-flags.js';
import { UsageError } from '../command-line/usage-error.js';
import type { Host } from '../terminal/host.js';
import { Keyboard } from '../terminal/keyboard.js';
import { TerminalLogger } from '../terminal/logger.js';
import { exitCodeOf } from '../validation/validation.js';
import { Interruption } from './interruption.js';
import { type Choice, runMenu } from './menu.js';
import type { Command, Context, Program } from './program.js';

type Action = (context: Context) => unknown;

/** One run of a program, from its command line to its exit code. */
export class Execution {
  readonly #program: Program;
  readonly #host: Host;
  readonly #usageExitCode: number;
  readonly #log: TerminalLogger;
  readonly #interruption: Interruption;
  readonly #keyboard: Keyboard;
  #standard: StandardValues;

  constructor(program: Program, host: Host, usageExitCode: number) {
    this.#program = program;
    this.#host = host;
    this.#usageExitCode = usageExitCode;
    this.#log = new TerminalLogger(host, DEFAULT_VOLUME);
    this.#interruption = new Interruption(host);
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
    const code = exitCode ?? (typeof result === 'number' ? result : 0);
    this.#host.exit(code);
    return code;
  }

  async #dispatch(argv: readonly string[]): Promise<unknown> {
    const program = this.#program;
    const line = readCommandLine({ commands: [program], names: [program.name] }, argv);
    this.#standard = readStandardFlags(line.standard, this.#host.env);
    const { settings, helpLevel, version } = this.#standard;
    this.#log.volume = settings.volume;
    if (helpLevel > 0) return this.#print(helpText(line.route, helpLevel));
    if (version) return this.#print(`${program.name} ${program.version ?? '(no version)'}`);
    if (settings.mode === 'validate') return this.#validate();
    if (settings.mode === 'interactive') return this.#interact(line);

    const command = commandAt(line.route);
    const action = (settings.mode === 'batch' && command.batch) || command.run;
    if (action) return this.#perform(line, line.route.commands, action.bind(command));
    this.#log.at(0, helpText(line.route, 1));
    return this.#usageExitCode;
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
      return [{ label, run: () => this.#perform({ ...line, route: below }, below.commands.slice(depth), action) }];
    });
    const own = command.menu ?? (command.run ? [{ label: command.summary, run: command.run.bind(command) }] : []);
    return this.#perform(line, route.commands, (context) => {
      const items = own.map((item): Choice => ({ label: item.label, run: async () => item.run(context) }));
      return runMenu([...items, ...subcommands], context, (error) => this.#report(error));
    });
  }

  /** Runs an action between the set-up and the clean-up of the given commands. */
  async #perform(line: CommandLine, commands: readonly Command[], action: Action): Promise<unknown> {
    const host = this.#host;
    const cleanUps: (() => unknown)[] = [];
    const context: Context = {
      ...this.#standard.settings,
      ...(await resolveValues(line, { env: host.env, ask: this.#ask })),
      get stdin() {
        return host.stdin;
      },
      stdout: host.stdout,
      stderr: host.stderr,
      env: host.env,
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
    const brief = typeof code === 'string' && this.#log.volume < 60;
    this.#log.error(`${this.#program.name}: ${brief ? message.replace(/\s*\n\s*/g, ' ') : (stack ?? message)}`);
    return error instanceof UsageError ? this.#usageExitCode : 1;
  }
}
