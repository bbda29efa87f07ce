import { ZError } from '@zdir/core';
import { PHONE_TYPES, type PhoneType, typeOfLabel } from './labels.js';
import { parseByPlan } from './world-plans.js';

export interface PhoneParts {
  /** The calling code, such as `1` or `44`. */
  readonly countryCode: string;
  /** The digits after it, with `?` for each that is unknown. In North America ten, or seven with no area code. */
  readonly nationalNumber: string;
  readonly extension?: string | undefined;
  /** By default, what the label suggests. */
  readonly type?: PhoneType | undefined;
  /** Such as `Work Fax`. */
  readonly label?: string | undefined;
  /** Its place among its owner's numbers. */
  readonly rank?: number | undefined;
  readonly notes?: readonly string[] | undefined;
}

/** A rank fits a database's 32-bit integer. */
const RANK_LIMIT = 1e9;

const isRemark = (text: unknown): boolean => typeof text === 'string' && text !== '' && !/[{}]/.test(text);
const matches = (text: unknown, pattern: RegExp): boolean => typeof text === 'string' && pattern.test(text);

function faultOf({ countryCode, nationalNumber, extension, type, label, rank, notes }: PhoneParts): string | undefined {
  if (!matches(countryCode, /^[1-9]\d{0,2}$/)) return 'its countryCode must be one to three digits, as text';
  if (!matches(nationalNumber, countryCode === '1' ? /^([\d?]{3})?[\d?]{7}$/ : /^[\d?]{2,17}$/))
    return 'its nationalNumber is not of a possible length';
  if (extension !== undefined && !matches(extension, /^\d{1,20}$/)) return 'its extension must be digits';
  if (type !== undefined && !PHONE_TYPES.includes(type)) return `its type must be one of ${PHONE_TYPES.join(', ')}`;
  if (rank !== undefined && !(Number.isInteger(rank) && rank >= 0 && rank < RANK_LIMIT))
    return 'its rank must be a whole number from 0';
  const remarksFit =
    (label === undefined || isRemark(label)) &&
    (notes === undefined || (Array.isArray(notes) && notes.every(isRemark)));
  return remarksFit ? undefined : 'a label or note must be text with no braces';
}

/** Makes a number of parts that this package has read itself, with no checks. */
export let fromParts: (parts: PhoneParts) => PhoneNumber;

/** An immutable phone number. `PhoneParts` describes the parts that define it. */
export class PhoneNumber implements PhoneParts {
  /** Such as `+12025550143`. Undefined while digits are unknown or the area code is missing. */
  readonly e164: string | undefined;
  readonly countryCode: string;
  readonly nationalNumber: string;
  /** The three parts of a North American number. */
  readonly areaCode: string | undefined;
  readonly exchange: string | undefined;
  readonly suffix: string | undefined;
  readonly extension: string | undefined;
  readonly type: PhoneType | undefined;
  readonly label: string | undefined;
  readonly rank: number | undefined;
  readonly notes: readonly string[] | undefined;

  static {
    fromParts = (parts) => new PhoneNumber(parts);
  }

  private constructor({ countryCode, nationalNumber: digits, extension, type, label, rank, notes }: PhoneParts) {
    const isAmerican = countryCode === '1';
    // Canada's 310 numbers have no area code.
    const isWhole = !digits.includes('?') && !(isAmerican && digits.length === 7 && !digits.startsWith('310'));
    this.e164 = isWhole ? `+${countryCode}${digits}` : undefined;
    this.countryCode = countryCode;
    this.nationalNumber = digits;
    this.areaCode = isAmerican && digits.length === 10 ? digits.slice(0, 3) : undefined;
    this.exchange = isAmerican ? digits.slice(-7, -4) : undefined;
    this.suffix = isAmerican ? digits.slice(-4) : undefined;
    this.extension = extension;
    this.type = type ?? (label === undefined ? undefined : typeOfLabel(label));
    this.label = label;
    this.rank = rank;
    this.notes = notes?.length ? Object.freeze([...notes]) : undefined;
    Object.freeze(this);
  }

  /**
   * A number of exactly these parts, such as those of its JSON.
   *
   * @throws `INVALID_VALUE` if no number has such parts.
   */
  static of(parts: PhoneParts): PhoneNumber {
    const fault = faultOf(parts ?? {});
    if (fault) throw new ZError('INVALID_VALUE', `Cannot make a phone number: ${fault}`);
    return new PhoneNumber(parts);
  }

  /** As dialled in its own country: `(888) 872-7676`. */
  get national(): string {
    return this.#format('national');
  }

  /** `+1 (888) 872-7676`, `+44 20 7946 0958`. */
  get international(): string {
    return this.#format('international');
  }

  /** A copy with some parts changed. Those of a North American number can be changed one by one. */
  with(changes: Partial<PhoneParts & Pick<PhoneNumber, 'areaCode' | 'exchange' | 'suffix'>>): PhoneNumber {
    const parts = { ...this, ...changes };
    const { areaCode = '', exchange = '', suffix = '' } = parts;
    if (!('areaCode' in changes || 'exchange' in changes || 'suffix' in changes)) return PhoneNumber.of(parts);
    if (parts.countryCode !== '1' || !/^(.{3})?,.{3},.{4}$/.test(`${areaCode},${exchange},${suffix}`)) {
      throw new ZError(
        'INVALID_VALUE',
        'Cannot change the phone number: only North American ones have parts, of 3, 3 and 4 digits',
      );
    }
    return PhoneNumber.of({ ...parts, nationalNumber: areaCode + exchange + suffix });
  }

  /** Compares the digits and the extension. */
  equals(other: PhoneNumber | undefined): boolean {
    return (
      this.nationalNumber === other?.nationalNumber &&
      this.countryCode === other.countryCode &&
      this.extension === other.extension
    );
  }

  /** The international form. With `notes`, the type, label, rank and notes follow in braces, as `parsePhone` reads them. */
  toString({ notes = false }: { readonly notes?: boolean } = {}): string {
    if (!notes) return this.international;
    const { type, label, rank } = this;
    const all = [type, label && `label: ${label}`, rank !== undefined && `rank: ${rank}`, ...(this.notes ?? [])];
    return [this.international, ...all.filter(Boolean).map((note) => `{${note}}`)].join(' ');
  }

  toJSON(): PhoneParts {
    return { ...this };
  }

  #format(style: 'national' | 'international'): string {
    const { countryCode, nationalNumber, areaCode, exchange, suffix, extension } = this;
    const lead = style === 'international' ? `+${countryCode} ` : '';
    let text = `${lead}${areaCode ? `(${areaCode}) ` : ''}${exchange}-${suffix}`;
    if (countryCode !== '1') {
      const known = this.e164 && parseByPlan(this.e164);
      const fits = known && known.number === this.e164;
      text = fits ? known.format(style === 'national' ? 'NATIONAL' : 'INTERNATIONAL') : lead + nationalNumber;
    }
    return extension ? `${text} ext. ${extension}` : text;
  }
}
