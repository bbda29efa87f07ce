import { Execution } from '../run/execution.js';
import type { Program } from '../run/program.js';
import { completeHost, type Host } from '../terminal/host.js';
import { formatReport, type Outcome } from './format-report.js';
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

/** A check fails by throwing, as `node:assert` does. These end it in the other ways. */
export interface CheckContext {
  notImplemented(reason: string): never;
  notPossible(reason: string): never;
  misconfigured(reason: string): never;
  /** Records a detail, printed from volume 60. */
  note(message: string): void;
  /** Registers a clean-up for the end of the check. */
  defer(cleanUp: () => unknown): void;
}

type Check = (context: CheckContext) => unknown;

class Stop extends Error {
  constructor(
    readonly status: ValidationStatus,
    reason: string,
  ) {
    super(reason);
  }
}

async function runCheck(check: Check): Promise<Pick<Outcome, 'status' | 'message' | 'notes'>> {
  const notes: string[] = [];
  const cleanUps: (() => unknown)[] = [];
  const stop =
    (status: ValidationStatus) =>
    (reason: string): never => {
      throw new Stop(status, reason);
    };
  const context: CheckContext = {
    notImplemented: stop('not-implemented'),
    notPossible: stop('not-possible'),
    misconfigured: stop('misconfigured'),
    note: (message) => void notes.push(message),
    defer: (cleanUp) => void cleanUps.push(cleanUp),
  };
  let status: ValidationStatus = 'passed';
  let message = '';
  for (let step: Check | undefined = check; step; step = cleanUps.pop()) {
    try {
      await step(context);
    } catch (error) {
      if (status === 'failed') continue;
      status = error instanceof Stop ? error.status : 'failed';
      message = error instanceof Error ? error.message : String(error);
    }
  }
  return { status, message, notes };
}

/** The first of these that any check has is the result of the whole. */
const PRECEDENCE = ['failed', 'misconfigured', 'passed', 'not-possible'] as const;

/** A named list of checks, run as a library call (`validate`) or as a program (`run`). */
export class TestDriver {
  readonly #program: Pick<Program, 'name' | 'version'>;
  readonly #checks: (readonly [string, Check])[] = [];

  constructor(name: string, options: { readonly version?: string } = {}) {
    this.#program = { name, ...options };
  }

  check(name: string, check: (context: CheckContext) => unknown): this {
    this.#checks.push([name, check]);
    return this;
  }

  /** Runs the checks in order, up to the first error unless `nonstop`. A failing check does not make it reject. */
  async validate(options: ValidateOptions = {}): Promise<Validation> {
    const { nonstop, dry, json, volume = 0 } = options;
    const outcomes: Outcome[] = [];
    const having = (...statuses: ValidationStatus[]): Finding[] =>
      outcomes
        .filter(({ status }) => statuses.includes(status))
        .map(({ id, check, message }) => ({ id, check, message }));
    for (const [check, run] of this.#checks) {
      const outcome = dry ? { status: 'dry' as const, message: '', notes: [] } : await runCheck(run);
      outcomes.push({ id: outcomes.length + 1, check, ...outcome });
      if (!nonstop && (outcome.status === 'failed' || outcome.status === 'misconfigured')) break;
    }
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
}
