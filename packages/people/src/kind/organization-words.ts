import { endingSet, type WordTest, wordSet } from '../word-lists.js';

/** Words that are in the names of organisations, and hardly ever of people. */
export const isOrganizationWord =
  wordSet(`company companies cos group holding holdings partners partnership associates assoc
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

  verein stiftung gesellschaft genossenschaft verband universitat hochschule schule gymnasium grundschule klinik klinikum
  krankenhaus praxis apotheke kanzlei gemeinde sparkasse volksbank brauerei backerei autohaus verlag institut zentrum
  metzgerei fleischerei konditorei druckerei gartnerei schreinerei tischlerei spedition immobilien elektro friseur bau
  versicherung steuerberatung stadtwerke rathaus feuerwehr kita
  gasthof gasthaus wirtshaus weingut kloster manufaktur abdij abbaye domaine atelier maison bodega bodegas cantina
  taqueria trattoria osteria fabrica artesanal artisanale agricola
  societe compagnie groupe universite ecole lycee hopital clinique pharmacie mairie eglise fondation banque boulangerie
  boucherie patisserie librairie epicerie imprimerie menuiserie plomberie coiffure auberge agence entreprise syndicat
  ferreteria panaderia carniceria papeleria tortilleria libreria peluqueria cafeteria miscelanea supermercado taller
  talleres transportes construcciones inmobiliaria consultorio laboratorio cooperativa centro liceo ceip secundaria
  primaria parroquia
  brasserie cabinet etablissements sociedad compania grupo asociacion fundacion universidad escuela colegio instituto
  clinica farmacia ayuntamiento banco restaurante servicios comercial distribuidora constructora tienda abarrotes
  societa associazione fondazione universita scuola istituto ospedale comune banca ristorante azienda fratelli
  pasticceria gelateria panificio macelleria officina albergo agenzia impresa consorzio parrocchia
  padaria drogaria lanchonete construtora transportadora imobiliaria faculdade combustiveis loja
  sociedade companhia associacao fundacao universidade escola igreja prefeitura comercio servicos posto industria
  stichting vereniging universiteit ziekenhuis gemeente bedrijf brouwerij bakkerij slagerij drukkerij kapsalon apotheek
  universitet universitetet kommun kommune skole skola forening sjukhus yliopisto koulu uniwersytet szkola szpital apteka
  fundacja spolka przedsiebiorstwo urzad univerzita nemocnice egyetem iskola universitatea universitesi hastanesi okulu
  belediyesi ticaret sanayi sirketi universitas yayasan
  cerveceria cervejaria birrificio browar pivovar bryggeri panimo
  компания банк университет институт школа завод фонд аптека магазин больница поликлиника центр гимназия
  شركة مؤسسة جامعة مدرسة مستشفى بنك`);

/** The words of that list that are surnames too. After a first name they show nothing, as in `Ann Beer`. */
export const isAlsoSurname =
  wordSet(`ales baptist bau beer brew brothers bureau care center centers chamber charity charter citizen coffee coop council
  grill holding holy kloster league maison mart nation plaza sales service taller tribe wines`);

/** Those of them that are given names as well. */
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

/** German, Dutch and the Nordic languages join the kind of a body to the words before it. */
const hasBodyEnding = endingSet(
  `brauerei brauhaus brouwerij bryggeri bryghus verein verband schule school gesellschaft stiftung klinik apotheke kanzlei
  praxis kirche gemeinde zentrum centrum bedrijf vereniging technik werke handel kasse brau therapie
  werkstatt praktijk kantoor skolan`,
  2,
);
const BREWING =
  /^(?:brau(?:haus|werk)?$|(?:ale|beer)works|brew(?!er|ster|ton|ington|s$)|brouw(?!er$|ers$)|cerve[cjs]|cervex|birr(?:a$|eri|ifi)|brasseu|pivovar|brygg|browar|microbr|bieres?$)/;

export const isCompoundOfBody: WordTest = (key) => hasBodyEnding(key) || BREWING.test(key);

/** Articles that open the name of an inn or a firm, and that are nobody's first name. */
export const isOpeningArticle = wordSet('het der die zum zur los las casa');

/** English words that link the words of an organisation's name. */
export const isFunctionWord = wordSet('the of for at by with from our your');

/** Legal forms and kinds of body in the scripts that have no spaces. */
export const EAST_ASIAN_BODIES =
  `会社 法人 (株) ㈱ (有) ㈲ 公司 集团 集團 银行 銀行 大学 大學 学校 學校 学院 學院 医院 醫院 病院 協会 协会
  協會 組合 研究所 事務所 委员会 委員会 商店 商事 工業 役所 センター クリニック 주식회사 (주) ㈜ 회사 학교 은행 병원 협회 재단 교회`.split(
    /\s+/,
  );
