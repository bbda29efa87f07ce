import { ZError } from '@zdir/core';
import { findFault } from './check/find-fault.js';
import { readParts } from './check/read-parts.js';
import { compareKey } from './compare-key.js';
import type { AddressDoubt, AddressParts, Draft } from './parts.js';
import { labelLines, streetLines } from './print/lines.js';
import { standardize, standardLine } from './print/standardize.js';

export interface PostalAddressOptions {
  /** Refuses a post code that is not in use or not in the state, and an unknown state, country or landmark type. */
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
};

/** Makes an address of parts that this package has read itself, with no checks. */
export let fromDraft: (draft: Draft) => PostalAddress;

/** An immutable postal address. `AddressParts` describes each part. */
export class PostalAddress implements AddressParts {
  readonly recipient: string | undefined;
  readonly building: string | undefined;
  readonly buildingNumber: string | undefined;
  readonly number: string | undefined;
  readonly preDirection: string | undefined;
  readonly street: string | undefined;
  readonly streetType: string | undefined;
  readonly streetTypeFirst: boolean | undefined;
  readonly postDirection: string | undefined;
  readonly crossStreet: string | undefined;
  readonly floor: string | undefined;
  readonly unitType: string | undefined;
  readonly unit: string | undefined;
  readonly route: string | undefined;
  readonly poBox: string | undefined;
  readonly urbanization: string | undefined;
  readonly lines: readonly string[] | undefined;
  readonly district: string | undefined;
  readonly city: string | undefined;
  readonly region: string | undefined;
  readonly postCode: string | undefined;
  readonly zip4: string | undefined;
  readonly country: string | undefined;
  readonly landmarkType: string | undefined;
  readonly label: string | undefined;
  readonly unparsed: string | undefined;
  readonly doubts: readonly AddressDoubt[] | undefined;
  #key: string | undefined;

  static {
    fromDraft = (draft) => new PostalAddress(draft);
  }

  private constructor(parts: AddressParts) {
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

  /**
   * An address of exactly these parts, such as those that `toJSON` gave. Nothing is parsed, but a country's name becomes its code.
   *
   * ```ts
   * import { PostalAddress } from '@zdir/address';
   *
   * String(PostalAddress.of({ poBox: '12', city: 'Columbus', region: 'GA' })); // => 'PO Box 12, Columbus, GA'
   * PostalAddress.of({ city: 'Reno', landmarkType: 'S.NONE' }, { strict: true }); // throws INVALID_VALUE
   * ```
   */
  static of(parts: AddressParts, options?: PostalAddressOptions): PostalAddress {
    const address = new PostalAddress(readParts(parts));
    const fault = options?.strict ? findFault(address) : undefined;
    if (fault) throw new ZError('INVALID_VALUE', `Cannot accept address ${ZError.quote(String(address))}: ${fault}`);
    return address;
  }

  /** A copy with some parts changed; `undefined` removes one. Doubts about the changed parts are dropped. */
  with(changes: AddressParts, options?: PostalAddressOptions): PostalAddress {
    const doubts = this.doubts?.filter((reason) => !SETTLED_BY[reason]?.some((part) => part in changes));
    // The four digits belong to the ZIP code that they followed.
    const zip4 = 'postCode' in changes && changes.postCode !== this.postCode ? undefined : this.zip4;
    return PostalAddress.of({ ...this, doubts, zip4, ...changes }, options);
  }

  /** The same text for addresses that are equal, and only for them. It may change between releases, so do not store it. */
  get key(): string {
    this.#key ??= compareKey(this);
    return this.#key;
  }

  /**
   * Compares country, city, number, street, unit and post code, however they are spelt. The street includes its directions
   * and type, and any box or route. The recipient, floor, building number and ZIP+4 ending play no part.
   */
  equals(other: PostalAddress | undefined): boolean {
    return !!other && this.key === compareKey(other);
  }

  /** Every line above the city, as a vCard's street field wants them. */
  toStreetLines(): string[] {
    return streetLines(this);
  }

  /** A mailing label, with `\n` between its lines. */
  toLabel(options?: PrintAddressOptions): string {
    return this.#print(options).join('\n');
  }

  /** The address on one line. */
  toString(options?: PrintAddressOptions): string {
    return this.#print(options).join(', ');
  }

  /** The parts that are set. `PostalAddress.of` is the exact way back. */
  toJSON(): AddressParts {
    const parts: Record<string, unknown> = {};
    for (const name in this) if (this[name] !== undefined) parts[name] = this[name];
    return parts;
  }

  #print(options: PrintAddressOptions | undefined): string[] {
    const from = options?.country?.toUpperCase() ?? 'US';
    return options?.abbreviate ? labelLines(standardize(this), from, true).map(standardLine) : labelLines(this, from);
  }
}
