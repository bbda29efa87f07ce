import { completeHost, type Host } from '../terminal/host.js';
import { Execution } from './execution.js';
import type { Program } from './program.js';

const USAGE_EXIT_CODE = 2;

/**
 * Runs a declared command-line program: reads its options, answers the standard flags, and cleans up after it.
 *
 * ```ts
 * import { RunDriver } from '@zdir/testdriver';
 *
 * const driver = new RunDriver({
 *   name: 'count',
 *   summary: 'Exit with the number of words',
 *   arguments: { words: { description: 'What to count', multiple: true } },
 *   run: ({ args }) => args.words.length,
 * });
 * await driver.run(['a', 'b'], { exit() {} }); // => 2
 * ```
 */
export class RunDriver<const O = unknown, const A = unknown> {
  readonly #program: Program;

  constructor(program: Program<O, A>) {
    this.#program = program as Program;
  }

  /** Never rejects. The exit code is 0, 1 after an error, 2 after a usage error, or 128 plus a signal's number. */
  run(argv: readonly string[] = process.argv.slice(2), host: Partial<Host> = {}): Promise<number> {
    return new Execution(this.#program, completeHost(host), USAGE_EXIT_CODE).run(argv);
  }
}
