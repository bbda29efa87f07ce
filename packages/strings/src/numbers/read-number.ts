import { ZError } from '@zdir/core';
import { type Decimal, makeDecimal, shift } from './decimal.js';
import { type Token, tokenizeNumber } from './tokenize-number.js';

export const numberError = (text: string, reason: string, code: ZError['code'] = 'INVALID_FORMAT'): ZError =>
  new ZError(code, `Cannot parse number ${ZError.quote(text)}: ${reason}`);

/**
 *     number = sign? (group scale)* group? decimals?  |  sign? group? decimals scale
 *     group  = part ("hundred" "and"? part?)?
 *     part   = tens unit? | small | digits
 */
class NumberReader {
  readonly #text: string;
  readonly #tokens: readonly Token[];
  #index = 0;
  /** The decimals of a figure such as `2.5`, after which only a scale may come. */
  #fraction = '';

  constructor(text: string, tokens: readonly Token[]) {
    this.#text = text;
    this.#tokens = tokens;
  }

  read(): Decimal {
    const negative = this.#take('sign')?.value === -1;
    const start = this.#index;
    let total = 0n;
    let ceiling: bigint | undefined;
    for (;;) {
      const groupStart = this.#index;
      const group = this.#group(groupStart === start);
      const fraction = this.#fraction || this.#decimals();
      if (group === undefined && !fraction) this.#fail();
      // Decimals take a scale only where they are all that there is: "two point five million".
      const multiplier = fraction && !ceiling ? this.#powerOfTen() : 0;
      const scale = fraction ? undefined : this.#take('scale');
      const unit = 10n ** BigInt(scale?.value ?? 0);
      const worth = (group ?? 0n) * unit;
      const blamed = scale ? this.#index - 1 : groupStart;
      if (ceiling && (worth >= ceiling || group === 0n)) this.#fail(blamed);
      total += worth;
      if (!scale || this.#index === this.#tokens.length) {
        this.#requireEnd();
        return shift(makeDecimal(negative, String(total), fraction), multiplier);
      }
      ceiling = unit;
      this.#take('comma');
      this.#take('and');
    }
  }

  #powerOfTen(): number {
    return this.#take('hundred') ? 2 : (this.#take('scale')?.value ?? 0);
  }

  #requireEnd(): void {
    if (this.#index < this.#tokens.length) this.#fail();
  }

  #group(first: boolean): bigint | undefined {
    let value = this.#part();
    if (value === undefined && first) {
      // "a hundred", or "hundredth" alone. "A hundredth" is a fraction.
      const article = this.#take('a');
      const next = this.#tokens[this.#index];
      if (next?.kind === 'hundred' || next?.kind === 'scale') value = 1n;
      if (article && (value === undefined || next?.ordinal)) this.#fail();
    }
    if (!value || value > 99n || this.#fraction || !this.#take('hundred')) return value;
    const and = this.#take('and');
    const restStart = this.#index;
    const rest = this.#part();
    if (rest === undefined ? and : rest === 0n || rest > 99n) this.#fail(restStart);
    return value * 100n + (rest ?? 0n);
  }

  #part(): bigint | undefined {
    const figure = this.#take('digits');
    if (figure) {
      const [whole = '', fraction = ''] = figure.text.replace(/[,a-z]/g, '').split('.');
      this.#fraction = fraction;
      return BigInt(whole);
    }
    const tens = this.#take('tens');
    const small = tens ? this.#take('small', 1, 9) : this.#take('small');
    return tens || small ? BigInt((tens?.value ?? 0) + (small?.value ?? 0)) : undefined;
  }

  #decimals(): string {
    if (!this.#take('point')) return '';
    let digits = '';
    for (let token = this.#digit(); token; token = this.#digit()) digits += token.value;
    if (!digits || this.#tokens[this.#index - 1]?.ordinal) this.#fail(digits ? this.#index - 1 : this.#index);
    return digits;
  }

  #digit(): Token | undefined {
    return this.#take('small', 0, 9) ?? this.#take('oh');
  }

  /** An ordinal ends a number, so nothing is taken after one. */
  #take(kind: Token['kind'], least = -1, most = Number.POSITIVE_INFINITY): Token | undefined {
    const token = this.#tokens[this.#index];
    if (token?.kind !== kind || token.value < least || token.value > most) return undefined;
    if (this.#tokens[this.#index - 1]?.ordinal) return undefined;
    this.#index++;
    return token;
  }

  #fail(index = this.#index): never {
    const token = this.#tokens[index];
    if (token) throw numberError(this.#text, `${ZError.quote(token.text)} is out of place`);
    throw numberError(this.#text, index === 0 ? 'it is empty' : 'it ends too early');
  }
}

export function readNumber(text: string): Decimal {
  const tokens = tokenizeNumber(text);
  if (typeof tokens === 'string') throw numberError(text, `${ZError.quote(tokens)} is not part of a number`);
  return new NumberReader(text, tokens).read();
}
