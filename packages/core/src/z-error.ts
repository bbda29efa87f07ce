import type { ErrorCode } from './error-code.js';

export interface ZErrorOptions {
  readonly cause?: unknown;
}

const BRAND = Symbol.for('zdir.ZError');
const QUOTE_LIMIT = 80;

/**
 * The error that every zdir package throws. Match on `code`: messages are for people, and may be reworded.
 *
 * ```ts
 * import { ZError } from '@zdir/core';
 *
 * const failure = new ZError('NOT_FOUND', 'Cannot open "list.csv": there is no such file');
 * failure.code; // => 'NOT_FOUND'
 * ```
 */
export class ZError extends Error {
  override readonly name: string = 'ZError';
  readonly code: ErrorCode;

  /** By convention the message is the failed action, a colon and the reason: `Cannot parse time "x": …`. */
  constructor(code: ErrorCode, message: string, options?: ZErrorOptions) {
    super(message, options?.cause === undefined ? undefined : { cause: options.cause });
    this.code = code;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Packages upgraded one at a time may load two copies of this class. `instanceof` knows the errors of both. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must match only its own instances
    if (this !== ZError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }

  /** A user's text, ready for a message: in quotes, on one line, and shortened past 80 characters. */
  static quote(text: string): string {
    return JSON.stringify(text.length > QUOTE_LIMIT ? `${text.slice(0, QUOTE_LIMIT - 1)}…` : text);
  }

  /** Gives what `action` returns, or undefined if it throws a `ZError`. Any other error passes through. */
  static attempt<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (error instanceof ZError) return undefined;
      throw error;
    }
  }

  /** Throws `INVALID_ARGUMENT` for an option that is not among the `known` ones. One that is `undefined` asks for nothing. */
  static checkOptions(options: object | undefined, known: readonly string[]): void {
    if (options !== undefined && (typeof options !== 'object' || options === null)) {
      throw new ZError('INVALID_ARGUMENT', `Cannot use the options: they must be an object with ${known.join(', ')}`);
    }
    for (const name in options) {
      if (known.includes(name) || Reflect.get(options, name) === undefined) continue;
      const reason = `the options are ${known.join(', ')}`;
      throw new ZError('INVALID_ARGUMENT', `Cannot use the option ${ZError.quote(name)}: ${reason}`);
    }
  }

  toJSON(): { name: string; code: ErrorCode; message: string } {
    return { name: this.name, code: this.code, message: this.message };
  }
}
