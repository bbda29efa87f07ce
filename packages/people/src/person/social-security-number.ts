import { ZError } from '@zdir/core';

/** A US social security number. Printing, logging and JSON show only its last four digits; `reveal` gives the whole. */
export class SocialSecurityNumber {
  readonly #digits: string;

  private constructor(digits: string) {
    this.#digits = digits;
    Object.freeze(this);
  }

  /** Nine digits, grouped 3-2-4 or not at all. No group may be all zeros, and none starts 666. Numbers from 900 are taxpayer ids, and pass. */
  static tryParse(text: string): SocialSecurityNumber | undefined {
    const fits = typeof text === 'string' && /^(?!000|666)\d{3}([- ]?)(?!00)\d\d\1(?!0000)\d{4}$/.test(text.trim());
    return fits ? new SocialSecurityNumber(text.replace(/\D/g, '')) : undefined;
  }

  /**
   * Reads a number by the rules of `tryParse`.
   *
   * ```ts
   * import { SocialSecurityNumber } from '@zdir/people';
   *
   * SocialSecurityNumber.parse('078051120').reveal(); // => '078-05-1120'
   * ```
   *
   * @throws `INVALID_FORMAT`, with a message that never shows the text.
   */
  static parse(text: string): SocialSecurityNumber {
    const number = SocialSecurityNumber.tryParse(text);
    if (number) return number;
    throw new ZError(
      'INVALID_FORMAT',
      'Cannot parse the social security number: it must be nine digits, grouped 3-2-4, with no group all zeros',
    );
  }

  reveal(): string {
    return this.#digits.replace(/^(...)(..)/, '$1-$2-');
  }

  equals(other: SocialSecurityNumber | undefined): boolean {
    return this.reveal() === other?.reveal();
  }

  toString(): string {
    return `***-**-${this.#digits.slice(5)}`;
  }

  toJSON(): string {
    return this.toString();
  }

  /** What `console.log` shows. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `SocialSecurityNumber ${this.toString()}`;
  }
}
