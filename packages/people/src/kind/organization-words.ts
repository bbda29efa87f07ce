import { endingSet, type WordTest, wordSet } from '../word-lists.js';
import { BODY_ENDINGS, BREWING, NAMES_LIKE_SHOPS, SHOP_ENDINGS, WORLD_BODIES } from './world-words.js';

const ENGLISH_BODIES = `company companies cos group holding holdings partners partnership associates assoc
  assocs assn association enterprise enterprises industries international intl worldwide ventures capital investments equity
  financial finance insurance ins agency agy realty properties estates management mgmt consulting consultants advisors
  services service svc svcs solutions systems technologies technology tech software digital media communications networks
  network labs laboratory laboratories research engineering engineers architects construction builders contractors
  contracting electric electrical plumbing heating roofing paving manufacturing mfg products supply supplies equipment
  logistics transport transportation trucking airlines airways motors auto automotive energy petroleum chemical
  pharmaceuticals pharma pharmacy healthcare health medical dental dentistry clinic clinics hospital hospice surgery
  practice nursing rehab wellness veterinary university univ college academy institute inst school schools sch elementary
  elem preparatory montessori kindergarten seminary library museum gallery theatre theater orchestra studio studios
  productions entertainment publishing foundation fund trust charity charities society federation union league alliance
  coalition committee cmte pac council commission authority department dept ministry ministries bureau office offices
  administration government district county township municipality embassy center centre ctr club chamber cooperative coop
  organization organisation community citizens friends caucus campaign democratic democrats republican republicans
  baptist methodist lutheran presbyterian episcopal catholic evangelical pentecostal adventist congregational orthodox
  cathedral basilica synagogue mosque congregation diocese fellowship tabernacle restaurant restaurants cafe bistro
  pizzeria pizza bakery deli brewery brewing brew brewhouse brewpub brewers taproom beer ales cidery vineyards nation tribe winery distillery tavern catering foods hotel hotels motel resort salon
  boutique store stores shop supermarket market mart farms apartments bancorp savings mortgage credit cleaners
  grill grille pub garage firm plaza shoppe liquor liquors signs hardware lumber furniture jewelers jewelry florist
  printing graphics design designs imports exports trading distributors wholesale rentals leasing realtors brokers
  securities trustees attorneys lawyers accountants cpas physicians pediatrics chiropractic orthodontics therapy fitness
  cleaning laundry towing movers moving storage freight cartage railroad railway utilities telecom wireless
  security staffing travel tours sales marketing advertising packaging plastics metals concrete asphalt masonry
  excavating welding painting decorating flooring lighting tire tires vending diner eatery lounge saloon steakhouse
  meats grocery produce dairy nursery daycare preschool centers centres youth program project institution
  campus charter memorial cemetery funeral condominium condo army police municipal national regional federal
  global united american americas metropolitan political citizen elect teamsters afscme ibew workers employees
  brothers bros ymca ywca isd pta ptsa vfw nhs usps fcu ems postal rotary kiwanis opera ballet zoo radio coffee espresso sushi
  noodle noodles donut donuts bagels burgers tacos bbq buffet cider meadery cellars wines yoga pilates karate gym
  holy masjid iglesia taphouse cerveza nails barbers tile tax taxi care suites rescue supercenter chevrolet toyota nissan subaru hyundai volkswagen
  acad ctrs hosp svces mgt corps brigade patrol scouts transit utility highway borough housing welfare
  affairs conservancy alehouse haulage joinery scaffolding beverage beverages vehicle vehicles rental tyres trucks cycles
  bikes fuel fuels petrol oilfield outlet outlets factory bazaar shops grocer grocers pantry canteen cinema cinemas
  resorts inns hostel optical optics opticians chemists carpets tiles paints toys fashion fashions apparel
  repair repairs drugs mutual wealth asset assets loans dealers bottling cement aggregates fencing gutters siding hvac
  drywall carpentry signage parking courier couriers cabs limo shuttle cargo seafood cupcakes creamery
  smokehouse roasters cpc middle`;

/** Words that are in the names of organisations, and hardly ever of people. */
export const isOrganizationWord = wordSet(() => [ENGLISH_BODIES, ...Object.values(WORLD_BODIES)].join(' '));

/** The words of that list that are surnames too. After a first name they show nothing, as in `Ann Beer`. */
export const isAlsoSurname = wordSet(
  'ales baptist bau beer campus charity coffee condo deutscher holding holy kita kloster maison nation plaza sales taller wines',
);

/** Those that are rare surnames. They are names only beside given names: `Ann League`, but not `Ann Quarn League`. */
export const isAlsoRareSurname =
  wordSet(`beverage brew brothers cargo bureau care center centers chamber charter citizen coop
  council courier grill league mart middle service tribe`);

/** Those of both lists that are given names as well. */
export const isAlsoGivenName = wordSet('ales charity mart');

/** Words of organisations that are so often names that they only add weight, as in `Charlotte Church`. */
export const isDoubtfulWord = wordSet(`church chapel temple abbey parish mission bank house inn lodge kitchen cable bar
  press law farm ranch spa place tower towers hall park garden gardens village city state home homes
  works manor marina court ridge creek valley high middle steel glass oil gas power water air land post times news star sons co team party local camp golf bier casa`);

/** Those of them that end a person's name more often than that of a body. */
export const isMostlyName = wordSet('hall park glass land post camp power law marina star ridge court place high');

/** Given names that churches, schools and firms are called by. */
export const isAlsoVirtue =
  wordSet(`grace hope faith trinity christ christian bethel bethany zion calvary emmanuel immanuel
  liberty unity harmony victory mercy royal duke king summit sterling phoenix`);

export const isSaint = wordSet('saint st san santa santo sankt');

/** Places that are named for a saint or a virtue. */
export const isDedicatedPlace = wordSet('church chapel temple abbey parish mission bank');

/** The fewest letters before an ending. With fewer, `Chandel` and `Valeria` would be firms. */
const STEM_LENGTH = { body: 3, shop: 4 } as const;
const hasBodyEnding = endingSet(BODY_ENDINGS, STEM_LENGTH.body);
const hasShopEnding = endingSet(SHOP_ENDINGS, STEM_LENGTH.shop);
const isNameLikeShop = wordSet(NAMES_LIKE_SHOPS);

export const isCompoundOfBody: WordTest = (key) => hasBodyEnding(key) || BREWING.test(key);

/** Such as `Cerrajería` and `Quincaillerie`. Too many surnames end so for it to count beside a given name. */
export const looksLikeShop: WordTest = (key) => hasShopEnding(key) && !isNameLikeShop(key);

/** Articles and kinds of place that open the name of an inn, a firm or a town's offices, and are nobody's first name. */
export const isOpeningWord =
  wordSet(`het der die zum zur los las casa stadt kreis parque parc parco jardin chateau chapelle
  capela chiesa estado provincia rede toko pt`);

/** English words that link the words of an organisation's name. */
export const isFunctionWord = wordSet('the of for at by with from our your');
