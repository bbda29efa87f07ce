/**
 * What a word can be. Most words can be several things, and the search decides which. Every kind is made by this one
 * literal, so that all have the same layout in memory and reading a trait is fast.
 */
const noTraits = (id: number) => ({
  id,

  // The form of a word.
  /** Digits alone. */
  digits: false,
  hasDigit: false,
  /** Three digits or more. */
  longNumber: false,
  /** So many digits that it is no house or unit, as with a phone number. */
  serial: false,
  /** `1/2` */
  fraction: false,
  /** `7-Eleven` */
  numberedName: false,
  /** `5th`, `Fifth`, `2º` */
  ordinal: false,
  /** The Dutch `2e`, which is `second` before a street and a house number after one. */
  mayBeOrdinal: false,
  /** `Five` */
  numberWord: false,
  /** `Hundred` */
  multiplier: false,
  letter: false,
  /** One or two letters, or a code such as `C-D`, `ZZZ` or `III`. */
  short: false,

  // Words of streets.
  direction: false,
  northOrSouth: false,
  /** A direction that only follows a name, as `Ouest` does. */
  lateDirection: false,
  /** A type that nearly always ends a street's name. */
  plainType: false,
  /** A type that is also common inside names. */
  otherType: false,
  /** A feature of the land, which ends the names of towns as often as those of streets. */
  scenicType: false,
  /** Of those, one that is more often the last word of a name than its type. */
  nameEnding: false,
  /** A type that is the name where only a direction's letter comes before it, as in `W Court`. */
  typeOrName: false,
  /** `Street` and `Avenue`, which a grid of streets names by letters. */
  gridType: false,
  /** A type that comes before the name. */
  leadingType: false,
  /** The same in Canada, where it is set apart from the name. */
  frenchType: false,
  /** A word that is a whole street, as `Hauptstraße`, `Broadway` and `I-35` are. */
  wholeStreet: false,
  /** `St` and `Dr`, which are also a saint and a doctor. */
  title: false,
  /** A word that a road's number follows, such as `Highway`. */
  road: false,
  /** `Road`, which takes a number only after an owner. */
  ownedRoad: false,
  /** The `County` of `County Road 9`. */
  roadOwner: false,
  /** The `Business` of `US 41 Business`. */
  roadBranch: false,
  /** The name or code of a state. */
  state: false,
  /** A word that follows a number inside a name, as in `8 Mile` and `7 Septembre`. */
  counted: false,
  /** A phrase that is an ordinary name, though its words alone have other traits, as `West End` is. */
  plainName: false,
  and: false,
  /** A word such as `of` or `de`, in which no name ends. */
  link: false,

  // Words of house numbers.
  numberSign: false,
  /** `Km` and `Mile`. */
  distance: false,
  /** `bis` */
  numberSuffix: false,
  /** `s/n`, which stands where a number would. */
  noNumber: false,

  // Words of units, boxes and routes.
  unit: false,
  /** A unit's label that is also an ordinary word. */
  looseUnit: false,
  /** A unit that needs no number, such as `Rear`. */
  bareUnit: false,
  /** A label that may follow its unit's name, as in `Board Room` and `2º andar`. */
  lateUnit: false,
  floor: false,
  floorName: false,
  buildingLabel: false,
  box: false,
  /** A box's label that is also an ordinary word. */
  looseBox: false,
  route: false,
  /** A route's label only where a box follows. */
  looseRoute: false,
  /** A route that needs no number. */
  bareRoute: false,
  station: false,

  // Words of other names.
  building: false,
  buildingStart: false,
  /** A building whose rooms are numbered like houses. */
  officeBuilding: false,
  /** A street's type that also ends the names of buildings. */
  site: false,
  /** Such a type that is always a building's after a number in words, as in `One Elm Center`. */
  center: false,
  organization: false,
  careOf: false,
  /** The label of a number that names no place, such as `Acct`. */
  reference: false,
  districtStart: false,
  districtEnd: false,
  townStart: false,
  /** A word that says that a name is a town's, before it or at its end. */
  townLabel: false,
  townEnd: false,
  county: false,
  /** The `Co` of `Co. Cork`. */
  countyStart: false,
  /** A post town whose county has its name, and other post towns too. */
  countyTown: false,
  /** `Zip Code` */
  codeLabel: false,
  /** `Corner of` */
  corner: false,
});

export type Trait = Exclude<keyof ReturnType<typeof noTraits>, 'id'>;

/** A set of traits. Equal sets are one object, with one `id`. */
export type Kind = Readonly<Record<Trait, boolean>> & { readonly id: number };

const kinds = new Map<string, Kind>();

export function kindOf(traits: readonly Trait[]): Kind {
  const name = [...new Set(traits)].sort().join();
  const known = kinds.get(name);
  if (known) return known;
  const kind = noTraits(kinds.size);
  for (const trait of traits) kind[trait] = true;
  kinds.set(name, kind);
  return kind;
}
