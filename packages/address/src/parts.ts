/** Why a reading may be wrong. A code keeps its meaning for good; a minor release may add new ones. */
export type AddressDoubt =
  /** Some words fit nowhere, and are in `unparsed`. */
  | 'unparsed-words'
  /** There is no street, box or route, or little shows that the words taken for a street are one. */
  | 'street-uncertain'
  /** The words before the city could be split from it in another way, or another name could be the city. */
  | 'city-uncertain'
  /** The region is no state or province. */
  | 'region-unknown'
  /** The post code is malformed or not in use. */
  | 'post-code-unknown'
  /** The post code belongs to another region. */
  | 'post-code-mismatch'
  /** The address may be foreign, and nothing says from where. */
  | 'country-unknown'
  /** The text does not name its country, and could be from another. */
  | 'country-uncertain';

/** The parts of an address. Words keep the spelling and case in which they were typed. */
export interface AddressParts {
  readonly recipient?: string | undefined;
  /** The name of a building or site. */
  readonly building?: string | undefined;
  /** The `C` of `Bldg C`. */
  readonly buildingNumber?: string | undefined;
  /** The house number, such as `12 1/2`. */
  readonly number?: string | undefined;
  readonly preDirection?: string | undefined;
  /** The name alone, or the whole of a numbered road such as `State Hwy 93`. Abroad it holds the type too. */
  readonly street?: string | undefined;
  readonly streetType?: string | undefined;
  /** Set where the type comes before the name, as in `avenue du Parc`. */
  readonly streetTypeFirst?: boolean | undefined;
  readonly postDirection?: string | undefined;
  /** The second street of an intersection, whole. */
  readonly crossStreet?: string | undefined;
  readonly floor?: string | undefined;
  /** Such as `Suite` or `#`. */
  readonly unitType?: string | undefined;
  readonly unit?: string | undefined;
  /** A rural or military route or a postal station, such as `RR 2`, `PSC 802`, `Stn A` or `General Delivery`. */
  readonly route?: string | undefined;
  /** The box's number alone. */
  readonly poBox?: string | undefined;
  /** Puerto Rico's urbanization or barrio, with its label. */
  readonly urbanization?: string | undefined;
  /** Outside the US and Canada, the lines above the city as they were typed. The other parts hold the same words. */
  readonly lines?: readonly string[] | undefined;
  /** A part of a town, or a village under its post town: a Brazilian bairro, a Mexican colonia, a British locality. */
  readonly district?: string | undefined;
  readonly city?: string | undefined;
  /** In the US and Canada, the two letters of the state or province. Abroad, the state or county as it was typed. */
  readonly region?: string | undefined;
  readonly postCode?: string | undefined;
  readonly zip4?: string | undefined;
  /** An ISO 3166 alpha-2 code. */
  readonly country?: string | undefined;
  /** The kind of place, as a landmark code of `@zdir/geo` such as `S.AIRP`. */
  readonly landmarkType?: string | undefined;
  /** What the address is to its owner, such as `home`. It is never printed or compared. */
  readonly label?: string | undefined;
  /** Words that fit nowhere. */
  readonly unparsed?: string | undefined;
  readonly doubts?: readonly AddressDoubt[] | undefined;
}

/** An address while it is being read. */
export type Draft = { -readonly [Part in keyof Required<AddressParts>]: AddressParts[Part] };

/** Every draft has the same shape, which keeps the code that fills them fast. */
export function emptyDraft(): Draft {
  return {
    recipient: undefined,
    building: undefined,
    buildingNumber: undefined,
    number: undefined,
    preDirection: undefined,
    street: undefined,
    streetType: undefined,
    streetTypeFirst: undefined,
    postDirection: undefined,
    crossStreet: undefined,
    floor: undefined,
    unitType: undefined,
    unit: undefined,
    route: undefined,
    poBox: undefined,
    urbanization: undefined,
    lines: undefined,
    district: undefined,
    city: undefined,
    region: undefined,
    postCode: undefined,
    zip4: undefined,
    country: undefined,
    landmarkType: undefined,
    label: undefined,
    unparsed: undefined,
    doubts: undefined,
  };
}

export function doubt(draft: Draft, reason: AddressDoubt): void {
  if (!draft.doubts?.includes(reason)) draft.doubts = [...(draft.doubts ?? []), reason].sort();
}

export const append = (text: string | undefined, more: string, separator = ', '): string =>
  text === undefined ? more : text + separator + more;

export function leaveUnparsed(draft: Draft, words: string, separator = ', '): void {
  draft.unparsed = append(draft.unparsed, words, separator);
  doubt(draft, 'unparsed-words');
}
