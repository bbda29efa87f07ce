import type { Words } from '../../tokens/words.js';
import { ENGLISH } from '../../words/languages/english.js';
import { COMMON_ENGLISH } from '../../words/north-american.js';
import type { OwnRules } from '../country-rules.js';

const IRISH: Words = {
  lists: {
    leadingType: 'Sráid Bóthar Ascaill Lána Cearnóg Plás',
    link: 'na an',
    // A county's name follows these, so no other name ends in them.
    townStart: 'Co County',
    countyStart: 'Co County',
    codeLabel: 'Eircode',
  },
};

/** The counties in Irish, and the four provinces. */
const REGIONS = `
  Co_Bhaile_Átha_Cliath Co_an_Chabháin Co_Cheatharlach Co_Chiarraí Co_Chill_Chainnigh Co_Chill_Dara Co_Chill_Mhantáin
  Co_an_Chláir Co_Chorcaí Co_Dhún_na_nGall Co_na_Gaillimhe Co_na_hIarmhí Co_Laoise Co_Liatroma Co_Loch_Garman Co_an_Longfoirt
  Co_Lú Co_Luimnigh Co_Mhaigh_Eo Co_Mhuineacháin Co_na_Mí Co_Phort_Láirge Co_Ros_Comáin Co_Shligigh Co_Thiobraid_Árann
  Co_Uíbh_Fhailí

  Connacht Leinster Munster Ulster`;

/** The first half of an Eircode, such as `D02` or `D6W`. */
const ROUTING_KEY = '[AC-FHKNPRTV-Y]\\d{2}|D6W';

/** The routing keys of Dublin and of the other towns that have their county's name. */
const COUNTY_TOWN_KEYS = /^(?:D|A67|A91|E34|F42|F91|F94|H12|H18|H91|N39|N41|R51|R93|R95|T12|T23|V94|X91|Y35)/;

export const IRELAND: OwnRules = {
  words: [COMMON_ENGLISH, ENGLISH, IRISH],
  postCode: `(?:${ROUTING_KEY}) ?[AC-FHKNPRTV-Y\\d]{4}`,
  // Dubliners write D6 for Dublin 6.
  postalDistrict: `${ROUTING_KEY}|D\\d`,
  capitalPostCode: COUNTY_TOWN_KEYS,
  hasWidePostalAreas: true,
  regions: REGIONS,
  hasShortStreets: true,
  isUnitFirst: true,
};
