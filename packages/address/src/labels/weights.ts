/**
 * Every weight of the parser. A reading's score is the sum of those that apply to it, and the highest score wins. The
 * scale: 1 breaks a tie, 3 is good evidence, and 6 is nearly proof. docs/addresses.md explains how to change them.
 */
export const WEIGHTS = {
  // House numbers.
  number: 3,
  /** `One Elm Plaza` */
  numberInWords: 1.5,
  /** `12 1/2`, `12 bis` */
  numberSuffix: 0.5,
  /** `12 B Oak St`, `120 124 Oak St` */
  numberOfTwoWords: -0.75,
  /** `4 et 6`, which has to outweigh the `ét 6` of a floor. */
  pairOfNumbers: 5,
  /** `No. 12`, `Km 5` */
  numberSign: 0.5,
  /** `# 12 Oak St`, where the sign more often marks a unit. */
  numberSignOfUnit: -1,
  /** `Calle Luna 150`, which undoes the cost of that order in North America. */
  numberAfterLeadingType: 6,

  // Streets.
  preDirection: 1.5,
  postDirection: 1,
  /** `S E`, which is one direction and not two. */
  quadrant: 1.5,
  /** `M Street, NW` */
  directionAfterBreak: 0.5,
  /** `Hwy 9, W Elmton`, where it may start the city. */
  directionBeforeCity: -0.75,
  plainType: 6,
  otherType: 4,
  /** `Oak Ave Ext` */
  secondType: 8,
  /** `S Dr King`, where the type may be a title. */
  titleAsType: 3,
  scenicType: 1.5,
  nameEnding: -0.5,
  frenchType: 5.5,
  /** `Calle Luna`, `Broadway`, `Hauptstraße` */
  typeInName: 4,
  /** `County Road 9` */
  numberedRoad: 7,
  /** `State Highway No 9`, which would else be a street and a unit. */
  signedRoad: 4,
  /** `US 41 Business` */
  roadBranch: 0.5,
  /** Abroad the type stays in the name, at its start or end. */
  typedStreet: 5,
  weaklyTypedStreet: 3.5,
  /** `The Marina`, as a line of its own. */
  articleAndName: 1.75,
  /** The one line above a post code and city is a street or hamlet, though nothing in it says so. */
  onlyLine: 2.25,
  crossStreet: 1.5,
  /** `Oak Rd Route 9`: the street's other name, which is kept as leftover words. */
  otherNameOfRoad: 2,
  /** A street with no house number. */
  noNumber: -2,
  /** `Elm Mall` with no number, which is more likely a site. */
  weakTypeWithoutNumber: -3.75,

  // What makes words unlikely as the name of a street.
  /** `Oak St Elm`: the street should have ended at its type. */
  typeInsideName: -2,
  /** The name is a type and nothing else. */
  typeAsName: -1.5,
  /** The name is a number and nothing else, with no type or direction beside it. */
  digitsAsName: -6,
  digitsInName: -3,
  /** `20 Oak`: the number is more likely the house's. */
  digitsBeforeName: -2.5,
  directionAsName: -2,
  letterAsName: -3.5,
  /** `West St` */
  wholeDirectionAsName: -0.5,
  /** The letter of `Calle A` and the direction of `Via del Norte`, without which there is no name. */
  neededWord: 1.5,
  directionStartsName: -1,
  /** `B Oak`, `Oak B`: the letter is more likely the house's or the unit's. */
  letterAtEdge: -1.5,
  /** `Oak at Elm St` with no house number, which is more likely a corner. */
  andInName: -1,
  labelInName: -1.5,
  buildingInName: -1.5,
  /** No name ends in `of` or `de`, and few start so. */
  linkAtEnd: -5,
  linkAtStart: -1,
  /** Each word beyond two, where nothing shows the start of the street: `Elm Trust Mill Road`. */
  extraStreetWord: -1.25,
  /** The `St` of `Thorpe St Andrew`, which is inside the name of a town. */
  typeInsideTown: -3,
  /** The `North` of `Mill Road North Hythe`, where the town is `Hythe`. */
  directionBeforeTown: 0.5,
  /** The `North` of `Mill Road North Arm`, where the next word is no town without it. */
  directionBeforeName: -0.5,
  /** `Oak St Port`: the last word starts a town. */
  townStartEndsStreet: -1.5,
  townStartEndsName: -4,
  /** Abroad, a name that runs over a dash or a bracket. */
  pauseInName: -0.75,

  // Units, boxes and routes.
  unit: 4.5,
  looseUnit: 2.5,
  /** `Apt 4 B` */
  secondUnitWord: -0.25,
  /** `Apt Garden`, `Board Room` */
  namedUnit: 0.5,
  /** `Conference Room D` */
  qualifiedUnit: 1,
  /** `Rear` */
  unitWithoutName: 1.25,
  /** `Apt`, with its name left out. */
  loneLabel: -2.5,
  /** `Apt Rear`, `Suite LL 20` */
  unitNamedByWord: 3.5,
  /** `12 Oak St 4B` */
  bareUnit: -1,
  /** `Annex 4`, under a label that no list has. */
  unlistedUnit: -2,
  floor: 5,
  box: 7,
  looseBox: 4,
  route: 7,
  station: 3,
  /** `Zip Code`, `Corner of` */
  filler: 1,

  // Other names.
  recipient: -1,
  /** One word alone is more often a street or a town. */
  oneWordRecipient: -1.5,
  /** `c/o Jo Doe`, `Acme Inc`, `Acct 991` */
  markedRecipient: 2.5,
  building: 1,
  /** `Elm Court`, which could as well be a street. */
  siteAsBuilding: -0.5,
  /** `900 Union Tower` */
  numberedBuilding: 2,
  /** `One Elm Center` */
  numberedCenter: 8,
  unmarkedBuilding: -2.5,
  district: -0.5,
  /** In a country whose addresses seldom name one. */
  unusualDistrict: -3.5,
  /** `Col. Centro` */
  markedDistrict: 3,
  /** A district with no street, building or box before it. */
  districtFirst: -1,
  districtBeforeStreet: -2,
  unparsed: -4.5,
  unparsedWord: -0.25,
  /** Words that go on from other leftover ones are one remark, and cost little more. */
  moreUnparsed: 3.5,
  /** `Suffolk County`, which maps put after the city. */
  county: 4,

  // Places. Those before `unknownRegion` are for towns that no table has.
  unknownCity: -0.5,
  extraCityWord: -0.25,
  /** The `Louis` of `St Louis`. */
  endOfKnownCity: -4,
  /** Several words, and then the very city of the ZIP code. */
  wordsBeforeKnownCity: -3,
  /** One or two letters, or a word such as `Rear`. */
  codeAsCity: -3,
  streetAsCity: -4,
  /** It ends as a building or a unit does: `Elm Square`, `Shed A`. */
  siteAsCity: -1.5,
  unknownRegion: -2,
  cityOfPostCode: 7,
  /** A town that the mail serves under another town's ZIP codes. */
  cityWithoutPostCode: 7,
  cityOfRegion: 5,
  /** A town somewhere in the US or Canada. */
  cityOfContinent: 1.5,
  cityOfCountry: 4,
  /** Added to the last two. */
  largeCity: 1.5,
  /** Added for `West Lafayette`, where `Lafayette` is a town too. */
  longerCity: 1.5,
  longerCityOfPostCode: 3,
  /** `Dublin 2`, `Halle (Saale)` */
  additionToCity: -1.5,
  /** In many countries a region has the name of its chief town. */
  cityNamedAsRegion: 2,
  /** A word such as `市` says so. */
  markedCity: 5,
  regionOfPostCode: 5,
  regionOfCity: 3,
  region: 3,
  /** `Ohio`, `Madrid`: also a street or a town. */
  regionOrName: 1.5,
  /** `Ct`, `NE`, `me`, `São Paulo`: more often something else. */
  unlikelyRegion: 0,
  /** A town's name that stands where the country puts the city: `28012 Madrid`, `Grey Lynn, Auckland`. */
  cityAsRegion: -1,
  /** `Consett, Durham`: the county loses to the post town, but so narrowly that the city has a doubt. */
  postTownAsCounty: -1.25,
  /** `Salamanca, Madrid, 28006`, where the post code is the capital's own. */
  capitalAsRegion: -2.5,
  postCode: 5,
  /** Its form is no house number's, as `CT20 2HN` is not. */
  distinctPostCode: 8,
  /** Digits of the wrong length, where a post code should be. */
  malformedPostCode: 0.5,
  country: 5,
  /** With no comma before it, the name may end a town's. */
  countryRunsOn: 1.5,

  // Neighbours.
  numberBesideStreet: 2,
  /** `Rua das Flores, 12` */
  numberApartFromStreet: 1,
  /** Something stands between a number and its street, or there is no street. */
  numberAdrift: -6,
  /** A city before its region or post code. */
  cityInPlace: 1.5,
  /** `10117 Berlin` */
  cityAfterPostCode: 3,
  /** Two names with no sign between them. */
  namesRunTogether: -1,
  /** The same for a city and its region, which often have none. */
  regionRunsOn: -0.5,
  /** The same where nothing ends the first, as with a street that has no type. */
  nameRunsOn: -2.5,
  /** The same where both may be the name of one town, as `Fontaine` and `le Pin` are. */
  townCutInTwo: -3.5,
  /** `Pier 1 Imports` */
  unitRunsOn: -4.5,
  /** A part where it does not belong, such as a recipient after the street. */
  misplaced: -5,
  /** A unit, building or district after the city. */
  afterPlace: -3,

  // The order of parts.
  secondLayout: -0.25,
  /** `Oak NW Ave` */
  earlyDirection: -0.5,
  rareLayout: -2,
  unusualLayout: -6,

  // The whole reading.
  /** A district, region or post code, and no city. */
  missingCity: -1.5,
  /** A street and a region, and no city between them. */
  missingCityAfterStreet: -3.5,
  /** A street with no type beside a box, which is more likely a recipient. */
  bareStreetWithBox: -3.5,
  /** The text of a street column is a street, though nothing in it says so. */
  streetInColumn: 3,
} as const;

/** A reading with another city that scores within this of the best makes the city uncertain. */
export const CITY_MARGIN = 1.25;

/** A span that weighs less is not worth proposing. Leftover words are, so that every text has a reading. */
export const LEAST_WEIGHT = -6;

/** The search drops a partial reading that is this far behind the best one of the same words. */
export const BEAM = 13;

/** The signs of a country in a reading, for text that does not name its country. */
export const COUNTRY_WEIGHTS = {
  town: 3,
  largeTown: 2,
  /** Only the start of the city's name is a town of the country. */
  partOfTown: -1,
  region: 2,
  /** Added for `Guildford, Surrey`, where another country has only a town called `Surrey`. */
  regionWithTown: 1,
  /** Added for `Co. Cork`, which is the name of nothing else. */
  markedCounty: 3,
  /** The post code is one of the region's. */
  regionOfPostCode: 2,
  /** The town has its province's name and one of its post codes, as `24001 León` has. It outweighs a namesake's size. */
  capitalOfPostCode: 4,
  postCode: 1,
  /** It stands on the side of the city where the country puts it. */
  postCodeInPlace: 1,
  distinctPostCode: 4,
  streetWord: 2,
  numberInPlace: 1,
  leftOver: -2,
  /** North America is the default. */
  home: 2,
  /** The option `country` says so too. */
  option: 3,
} as const;

/** A country needs this much evidence to be named at all. */
export const LEAST_EVIDENCE = 5;
/** With this much, and this lead over the next country, there is no doubt. */
export const SURE_EVIDENCE = 7;
export const SURE_LEAD = 2;
