import type { Words } from '../tokens/words.js';
import { CARDINALS, ORDINALS } from './number-words.js';
import * as streets from './street-types.js';
import * as units from './unit-words.js';

/** Words that North America shares with the rest of the English-speaking world. */
export const COMMON_ENGLISH: Words = {
  lists: {
    ordinal: ORDINALS,
    numberWord: CARDINALS,
    multiplier: 'Hundred Thousand',
    title: 'St Dr',
    floor: 'Fl Floor Flr Floors Flrs Floo Flooor Level Lvl',
    floorName: 'Ground Top Main Lower Upper Garden Lobby Mezzanine Concourse',
    box: 'P_O_Box P_0_Box P_O_B P_Box P_O_Bx P_O_Boxx P_O_Boz Post_Office_Box Post_Box Postal_Box Box Bx',
    numberSign: '# No Num Number Nbr',
    careOf: 'Attn Attention Att C\\O % Care_of',
    organization: `
      Inc Incorporated LLC LLP Ltd Limited Corp Corporation Company PC PLC Associates Association Group Partners Sons
      Services Foundation Division Payable Payables Receivable Accounting Billing Payroll Purchasing Receiving Shipping
      Administration Admin Resources Records Operations Processing Mailroom Agency Jr Esq`,
    reference: 'Acct Account Customer Cust Invoice Inv Claim Policy Loan Order ID Phone Tel Fax Ref Reference',
    codeLabel: 'Zip Zip_Code Post_Code Postal_Code',
    corner: 'Corner_of Intersection_of Cnr',
  },
  patterns: {
    numberWord: /^(?:twen|thir|for|fif|six|seven|eigh|nine)ty-(?:one|two|three|four|five|six|seven|eight|nine)$/i,
    ordinal: /^(?:twen|thir|for|fif|six|seven|eigh|nine)ty-(?:first|second|third|[a-z]+th)$/i,
  },
  cuts: [
    // Apt4, Box12, Unit-C
    /^((?:apt|unit|flat|ste|suite|bldg|room|lot|fl|floor|box|pob|p\.?o\.?box|no(?=\.))\.?)[-:]?(\d.*)$/i,
    /^(apt|unit|ste|suite|bldg|rm|lot)[.:-]([a-z](?:-?\d+)?)$/i,
    // 3rdFloor, 12Main, Attn:Jo
    /^(\d+(?:st|nd|rd|th))(fl|flr|floor|st|street|ave|avenue)$/i,
    /^(\d+)([A-Z][a-z]{3,})$/,
    /^([a-z]+:)([^/].*)$/i,
  ],
};

/** The words of the United States and Canada. */
export const NORTH_AMERICAN: Words = {
  lists: {
    direction: streets.DIRECTIONS,
    northOrSouth: 'N North No Nord S South So Sud',
    lateDirection: 'Nord Norte Sud Est Este Ouest Oeste O Nordest Nordouest Sudest Sudouest',
    plainType: streets.PLAIN_TYPES,
    otherType: streets.OTHER_TYPES,
    scenicType: streets.SCENIC_TYPES,
    nameEnding: streets.NAME_ENDINGS,
    leadingType: `
      Calle Cll Avenida Avda Camino El_Camino Paseo Carretera Carr Callejón Caleta Vereda Ramal Via Rue Avenue Av Ave
      Boulevard Blvd Alameda`,
    frenchType: `${streets.FRENCH_TYPES} ${streets.BILINGUAL_TYPES}`,
    wholeStreet: 'Broadway Bowery Embarcadero',
    road: `
      Highway Hwy Hiway Hway Hgwy Hy Route Rte Rt Routes Rtes Interstate CR SR FM RM RR SH U_S USH STH CTH IH I PR TR Loop
      Spur Business Bus Bypass Carr Carretera Autoroute Concession Sideroad Side_Road`,
    ownedRoad: 'Road Rd Trunk',
    roadOwner: `
      State St County Country Co Cty Cnty Parish Township Twp Town U_S States United_States Farm Market Farm_to_Market Ranch
      Private Pvt Forest Service Old Trunk Federal National Provincial Regional Range Rge Indian Fire Interstate`,
    roadBranch: 'Business Bus Bsnss Bypass Byp Alt Alternate Spur Loop Truck Access Frontage Service',
    plainName: `
      Old_Country North_End South_End East_End West_End North_Side South_Side East_Side West_Side East_West North_South
      Ocean_Front Lake_Front River_Front Water_Front Bay_Front`,
    typeOrName: 'Court Circle Parkway Terrace Loop Park',
    gridType: 'Street St Avenue Ave',
    center: 'Center Centre Ctr',
    counted: 'Mile Line Concession',
    and: '& \\ And At @ Et Esq Esquina',
    link: 'Of The De Del Des Du La Le Les El Sur Upon To At And & In On',
    distance: 'Km Mile Milepost MP',
    unit: units.UNIT_LABELS,
    looseUnit: units.LOOSE_UNIT_LABELS,
    bareUnit: units.BARE_UNITS,
    lateUnit: 'Room Rm Suite Ste',
    floor: 'Étage Piso',
    buildingLabel: 'Bldg Building Bld Bldng Blg Blgd Buliding Buildng Bulding Edif Edificio',
    box: 'Drawer P_O_Drawer Post_Office_Drawer Caller_Box Caller_Service Lock_Box P_O_Lock_Box Case_Postale C_P Apartado Buzón',
    looseBox: 'P_O Post_Office Caller LB',
    route: `
      R_R R_F_D Rural_Route Rural_Rte Rural_Rt R_Route R_Rt R_Rte Rural_Free_Delivery RFD_Route H_C H_C_R HC_Route HC_Rte
      HC_Rt HCR_Route Star_Route Star_Rte Star_Rt Highway_Contract Highway_Contract_Route Highway_Contract_Rte
      Hwy_Contract Hwy_Contract_Route Hwy_Contract_Rte PSC CMR UMR OMC`,
    looseRoute: 'Route Rte Rt RD R',
    bareRoute: 'General_Delivery Gen_Del Gen_Delivery Poste_Restante',
    building: `
      Building Bldg Bld Tower Towers Twr Hall Apartments Apts Complex Campus Airport Hotel Inn Courthouse Terminal Pavilion
      Headquarters Capitol Lofts Condominiums Condos Residences Arena Stadium Wing AFB Trade_Center Business_Center
      Financial_Center Shopping_Center Office_Center`,
    buildingStart: 'Cond Condominio Residencial Edif Edificio Édifice Tour Complexe Pavillon',
    officeBuilding: 'Office_Building Office_Bldg HOB SOB',
    site: 'Place Pl Court Terrace Center Centre Ctr Plaza Square Mall Park Station Village Manor Estates Gardens Lodge',
    organization: 'Hospital Clinic Library Laboratory School Institute',
    districtStart: 'Urb Urbanización Urbanization Bo Barrio Bda Barriada',
    townStart: 'New Old Saint Sainte Ste Fort Ft Mount Mt Port Lake San Santa Los Las Upper Lower Grand Grande Isla',
    county: 'County Parish',
  },
  patterns: { wholeStreet: /^(?:(?:I|IH|US|SR|CR|FM|SH)-?|[A-Z]{2}-|M-)\d{1,4}[A-Z]?$/i },
  cuts: [
    // Ave/Elm, which is a corner
    /^(st|street|ave|avenue|rd|road|blvd|dr|drive|pkwy|hwy)\.?(\/)(\w.*)$/i,
    // StreetSuite, which is left when a line break is dropped
    /^(\w*[a-z]\.?)((?:Suite|Ste|Apt|Unit)\.?\d*)$/,
    // RR2, Hwy9, IL60601, AptB, N.Main
    /^((?:r\.?r|rfd|hcr?|psc|cmr|hwy|rte?|pmb|rm|lt|spc|space|dept|trlr)\.?)[-:]?(\d.*)$/i,
    /^([a-z]{2})(\d{5}(?:-\d{4})?)$/i,
    /^([Aa]pt|Unit|Ste|Suite|Bldg|APT(?![SO]$))([A-Z](?:-?\d+)?)$/,
    /^(?!www\.|.*@|.*\.(?:com|org|net|edu|gov)\b)((?:[a-z]{1,4}\.)+)([a-z]{3}.*|\d.*)$/i,
  ],
  oftenMisspelt: 'Street Avenue Boulevard Parkway Highway Circle Terrace Freeway Expressway Plaza Blvd',
};

/** Words of Canada's mail that would be misread in the United States. */
export const CANADIAN: Words = {
  lists: {
    direction: 'O',
    otherType: 'Line',
    route: 'Site Comp',
    bareRoute: 'GD',
    station: 'Stn Station Succ Succursale RPO',
  },
  patterns: { ordinal: /^\d+e$/ },
};

/** The names of the United States, and of Canada. */
export const UNITED_STATES =
  'US USA United_States United_States_of_America US_of_A America États-Unis Estados_Unidos EEUU';
export const CANADA = 'Canada';
/** These stand for Canada only after one of its provinces or postal codes. */
export const CANADA_CODES = 'CA CAN';

/** Towns of Canada that are better known than their namesakes in the United States. */
export const LARGE_CANADIAN_TOWNS = `
  Toronto Montréal Vancouver Calgary Edmonton Ottawa Winnipeg Québec Québec_City Hamilton Mississauga Brampton Surrey
  Kitchener Halifax Laval Victoria Markham Vaughan Gatineau Saskatoon Regina Longueuil Burnaby Oshawa Kelowna Guelph
  Sherbrooke Moncton Fredericton Charlottetown Whitehorse Yellowknife Iqaluit Scarborough Etobicoke North_York`;

/** State codes that more often end a street. */
export const STREET_WORD_CODES = 'CT NE';

/** State codes that are also other abbreviations or everyday words. */
export const AMBIGUOUS_CODES = 'FL WY MT PR KY LA IN OR ME OK HI OH ON AS CO DE AL ID MS AA AP PE Man Del Ill Miss';

/** Words that begin a remark such as "no way" or "on the road", and no street's name. */
export const REMARK_STARTS =
  'No Not None Any Same Wrong My Our On In By The This That Some Unknown See Call Ask Moved Bad Down';
