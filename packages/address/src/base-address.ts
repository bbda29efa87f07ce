import { ZError } from '@zdir/core';
import { findFault } from './check/find-fault.js';
import { compareKey } from './compare/compare-key.js';
import type { Atlas } from './countries/atlas.js';
import type { AddressDoubt, AddressParts } from './parts.js';
import { keepLinesInStep } from './print/keep-lines-in-step.js';
import { labelLines, streetLines } from './print/label-lines.js';

export interface PostalAddressOptions {
  /** Refuses a post code that is not in use, not in the state or not of the country's form, and an unknown state, country or landmark type. */
  readonly strict?: boolean | undefined;
}

export interface PrintAddressOptions {
  /** The country that the mail is sent from, which is left out. By default `US`. */
  readonly country?: string | undefined;
  /** Capitals, no punctuation, and the postal service's standard abbreviations. */
  readonly abbreviate?: boolean | undefined;
}

/** The parts whose change settles each doubt. */
const SETTLED_BY: Readonly<Record<AddressDoubt, readonly (keyof AddressParts)[]>> = {
  'unparsed-words': ['unparsed'],
  'street-uncertain': ['street', 'poBox', 'route'],
  'city-uncertain': ['city'],
  'region-unknown': ['region'],
  'post-code-unknown': ['postCode'],
  'post-code-mismatch': ['postCode', 'region'],
  'country-unknown': ['country'],
  'country-uncertain': ['country'],
};

/** What the addresses of `@zdir/address` and `@zdir/address/us` share, which is all but their tables. */
export abstract class BaseAddress implements AddressParts {
  declare readonly recipient: string | undefined;
  declare readonly building: string | undefined;
  declare readonly buildingNumber: string | undefined;
  declare readonly number: string | undefined;
  declare readonly preDirection: string | undefined;
  declare readonly street: string | undefined;
  declare readonly streetType: string | undefined;
  declare readonly streetTypeFirst: boolean | undefined;
  declare readonly postDirection: string | undefined;
  declare readonly crossStreet: string | undefined;
  declare readonly floor: string | undefined;
  declare readonly unitType: string | undefined;
  declare readonly unit: string | undefined;
  declare readonly route: string | undefined;
  declare readonly poBox: string | undefined;
  declare readonly urbanization: string | undefined;
  declare readonly lines: readonly string[] | undefined;
  declare readonly district: string | undefined;
  declare readonly city: string | undefined;
  declare readonly region: string | undefined;
  declare readonly postCode: string | undefined;
  declare readonly zip4: string | undefined;
  declare readonly country: string | undefined;
  declare readonly landmarkType: string | undefined;
  declare readonly label: string | undefined;
  declare readonly unparsed: string | undefined;
  declare readonly doubts: readonly AddressDoubt[] | undefined;
  readonly #atlas: Atlas;
  #key: string | undefined;

  /** @internal */
  protected constructor(parts: AddressParts, atlas: Atlas) {
    this.#atlas = atlas;
    this.recipient = parts.recipient;
    this.building = parts.building;
    this.buildingNumber = parts.buildingNumber;
    this.number = parts.number;
    this.preDirection = parts.preDirection;
    this.street = parts.street;
    this.streetType = parts.streetType;
    this.streetTypeFirst = parts.streetTypeFirst;
    this.postDirection = parts.postDirection;
    this.crossStreet = parts.crossStreet;
    this.floor = parts.floor;
    this.unitType = parts.unitType;
    this.unit = parts.unit;
    this.route = parts.route;
    this.poBox = parts.poBox;
    this.urbanization = parts.urbanization;
    this.lines = parts.lines && Object.freeze(parts.lines);
    this.district = parts.district;
    this.city = parts.city;
    this.region = parts.region;
    this.postCode = parts.postCode;
    this.zip4 = parts.zip4;
    this.country = parts.country;
    this.landmarkType = parts.landmarkType;
    this.label = parts.label;
    this.unparsed = parts.unparsed;
    this.doubts = parts.doubts && Object.freeze(parts.doubts);
    Object.freeze(this);
  }

  /** Throws what strict mode has against the address. */
  protected check(options: PostalAddressOptions | undefined): this {
    const fault = options?.strict ? findFault(this, this.#atlas) : undefined;
    if (fault) throw new ZError('INVALID_VALUE', `Cannot accept address ${ZError.quote(String(this))}: ${fault}`);
    return this;
  }

  /** The parts after a change, without those that it makes stale. */
  protected partsWith(changes: AddressParts): AddressParts {
    const doubts = this.doubts?.filter((reason) => !SETTLED_BY[reason]?.some((part) => part in changes));
    // The four digits belong to the ZIP code that they followed.
    const zip4 = 'postCode' in changes && changes.postCode !== this.postCode ? undefined : this.zip4;
    return keepLinesInStep({ ...this, doubts, zip4 }, changes, this.#atlas);
  }

  /** The same text for addresses that are equal, and only for them. It may change between releases, so do not store it. */
  get key(): string {
    this.#key ??= compareKey(this, this.#atlas);
    return this.#key;
  }

  /**
   * Compares country, city, number, street, unit and post code, however they are spelt. The street includes its directions
   * and type, and any box or route. The recipient, building number and ZIP+4 ending play no part, nor does the floor in
   * the US and Canada.
   *
   * ```ts
   * import { parseAddress } from '@zdir/address';
   *
   * parseAddress('12 Oak Street Apt 4').equals(parseAddress('12 OAK ST #4')); // => true
   * ```
   */
  equals(other: BaseAddress | undefined): boolean {
    return !!other && this.key === compareKey(other, this.#atlas);
  }

  /** Every line above the city, as a vCard's street field wants them. */
  toStreetLines(): string[] {
    return streetLines(this, this.#atlas);
  }

  /**
   * A mailing label in the order of the address's own country, with `\n` between its lines.
   *
   * ```ts
   * import { parseAddress } from '@zdir/address';
   *
   * parseAddress('12 Oak Street, Reno, Nevada').toLabel({ abbreviate: true }); // => '12 OAK ST\nRENO NV'
   * ```
   */
  toLabel(options?: PrintAddressOptions): string {
    return this.#print(options, false).join('\n');
  }

  /** The address on one line. */
  toString(options?: PrintAddressOptions): string {
    return this.#print(options, true).join(', ');
  }

  /** The parts that are set. `PostalAddress.of` is the exact way back. */
  toJSON(): AddressParts {
    const parts: Record<string, unknown> = {};
    for (const name in this) if (this[name] !== undefined) parts[name] = this[name];
    return parts;
  }

  #print(options: PrintAddressOptions | undefined, isOneLine: boolean): string[] {
    const from = options?.country?.toUpperCase() ?? 'US';
    return labelLines(this, this.#atlas, { from, isStandard: options?.abbreviate ?? false, isOneLine });
  }
}
