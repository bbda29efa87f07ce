import { Execution } from '../run/execution.js';
import type { Program } from '../run/program.js';
import { completeHost, type Host } from '../terminal/host.js';
import { type Check, type CheckContext, CheckRun } from './check-run.js';
import { formatReport, isError, type Outcome } from './format-report.js';
import { Supervisor } from './supervisor.js';
import { exitCodeOf, type Finding, type Validation, type ValidationStatus } from './validation.js';

export interface ValidateOptions {
  /** Go on after a check fails. */
  readonly nonstop?: boolean;
  /** Run no check. */
  readonly dry?: boolean;
  /** How much to print, 0 to 100. The default is 0: nothing. */
  readonly volume?: number;
  /** Print the result as one line of JSON, whatever the volume. */
  readonly json?: boolean;
  readonly stdout?: { write(text: string): unknown };
}

const DEFAULT_TIMEOUT_MS = 30_000;

/** This package lies below `ZError`, so it gives a plain error the same code. */
function invalidArgument(message: string): Error {
  return Object.assign(new TypeError(message), { code: 'INVALID_ARGUMENT' });
}

function checkOptions(options: object, known: readonly string[]): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    throw invalidArgument(`Cannot use the option "${name}": the options are ${known.join(', ')}`);
  }
}

function checkTimeout(timeout: number): number {
  if (typeof timeout === 'number' && timeout > 0) return timeout;
  throw invalidArgument(`Cannot use the timeout ${timeout}: it must be a number of milliseconds above 0`);
}

/** The first of these that any check has is the result of the whole. */
const PRECEDENCE = ['failed', 'misconfigured', 'passed', 'not-possible'] as const;

/**
 * A named list of checks, run as a library call (`validate`) or as a program (`run`).
 *
 * ```ts
 * import { TestDriver } from '@zdir/testdriver';
 *
 * const { errors } = await new TestDriver('sums').check('one and one', () => 1 + 1 > 2).validate();
 * errors; // => [{ id: 1, check: 'one and one', message: 'it returned false' }]
 * ```
 */
export class TestDriver {
  readonly #program: Pick<Program, 'name' | 'version'>;
  readonly #timeout: number;
  readonly #checks: Check[] = [];

  /** `timeout` is how many milliseconds each check may take. The default is 30,000, and `Infinity` lifts the limit. */
  constructor(name: string, options: { readonly version?: string; readonly timeout?: number } = {}) {
    this.#program = { name, version: options.version };
    this.#timeout = checkTimeout(options.timeout ?? DEFAULT_TIMEOUT_MS);
  }

  /**
   * Adds a check. It fails if it throws, returns false, runs out of time, or leaves behind an error that nothing catches.
   * @throws `INVALID_ARGUMENT` for an unknown option, or a timeout that is not above 0.
   */
  check(name: string, check: (context: CheckContext) => unknown, options: { readonly timeout?: number } = {}): this {
    checkOptions(options, ['timeout']);
    const body = typeof check === 'function' ? check : () => Promise.reject(new Error('it is not a function'));
    this.#checks.push({ name, body, timeout: checkTimeout(options.timeout ?? this.#timeout) });
    return this;
  }

  /** Runs the checks in order, up to the first error unless `nonstop`. A failing check does not make it reject. */
  async validate(options: ValidateOptions = {}): Promise<Validation> {
    const { nonstop, dry, json, volume = 0 } = options;
    const outcomes = dry ? this.#listChecks() : await this.#runChecks(nonstop);
    const having = (...statuses: ValidationStatus[]): Finding[] =>
      outcomes
        .filter(({ status }) => statuses.includes(status))
        .map(({ id, check, message }) => ({ id, check, message }));
    const validation: Validation = {
      name: this.#program.name,
      status: dry ? 'dry' : (PRECEDENCE.find((status) => having(status).length > 0) ?? 'not-implemented'),
      passed: having('passed').length,
      errors: having('failed', 'misconfigured'),
      skipped: having('not-implemented', 'not-possible'),
    };
    const lines = json ? [JSON.stringify(validation)] : formatReport(validation, outcomes, volume);
    for (const line of lines) (options.stdout ?? process.stdout).write(`${line}\n`);
    return validation;
  }

  /** Runs as a program with the standard flags. The exit code is the result's; a usage error counts as misconfigured. */
  run(argv: readonly string[] = process.argv.slice(2), host: Partial<Host> = {}): Promise<number> {
    const program: Program = {
      ...this.#program,
      summary: `Validate ${this.#program.name}`,
      validate: (options) => this.validate(options),
      run: async ({ volume, json, dry, nonstop, stdout }) =>
        exitCodeOf((await this.validate({ volume, json, dry, nonstop, stdout })).status),
    };
    return new Execution(program, completeHost(host), exitCodeOf('misconfigured')).run(argv);
  }

  #listChecks(): Outcome[] {
    return this.#checks.map(({ name }, index) => ({
      id: index + 1,
      check: name,
      status: 'dry',
      message: '',
      notes: [],
    }));
  }

  async #runChecks(nonstop = false): Promise<Outcome[]> {
    const supervisor = new Supervisor();
    const runs: CheckRun[] = [];
    try {
      for (const check of this.#checks) {
        const run = new CheckRun(runs.length + 1, check);
        runs.push(run);
        await supervisor.run(run);
        if (!nonstop && runs.some(isError)) break;
      }
    } finally {
      await supervisor.finish();
    }
    return runs;
  }
}
