import type { Words } from '../../tokens/words.js';
import { ENGLISH } from '../../words/languages/english.js';
import { COMMON_ENGLISH } from '../../words/north-american.js';
import type { OwnRules } from '../country-rules.js';
import { BRITISH_POST_CODE } from '../general-rules.js';

/** Today's counties and the former postal ones, which people still write. Those that are also post towns are left out. */
const COUNTIES = `
  Avon Bedfordshire/Beds Berkshire/Berks Buckinghamshire/Bucks Cambridgeshire/Cambs Cheshire Cleveland Cornwall Cumbria
  Cumberland Derbyshire/Derbys Devon Dorset County_Durham/Co_Durham Essex Gloucestershire/Glos South_Gloucestershire
  Greater_London Greater_Manchester/Gtr_Manchester Hampshire/Hants Herefordshire Hertfordshire/Herts Humberside
  North_Humberside South_Humberside Huntingdonshire Isle_of_Wight Isles_of_Scilly Kent Lancashire/Lancs
  Leicestershire/Leics Lincolnshire/Lincs North_Lincolnshire North_East_Lincolnshire Merseyside Middlesex/Middx/Mddx Norfolk
  Northamptonshire/Northants Northumberland Nottinghamshire/Notts Oxfordshire/Oxon Rutland Shropshire/Salop Somerset
  North_Somerset Bath_and_North_East_Somerset Staffordshire/Staffs Suffolk Surrey Sussex East_Sussex West_Sussex Teesside
  Tyne_and_Wear/Tyne_Wear Warwickshire/Warks West_Midlands Westmorland Wiltshire/Wilts Wirral Worcestershire/Worcs
  Yorkshire/Yorks North_Yorkshire/North_Yorks South_Yorkshire/South_Yorks West_Yorkshire/West_Yorks
  East_Yorkshire/East_Yorks East_Riding_of_Yorkshire

  Anglesey/Isle_of_Anglesey Blaenau_Gwent Carmarthenshire Ceredigion Clwyd Denbighshire Dyfed Flintshire Glamorgan
  Mid_Glamorgan South_Glamorgan West_Glamorgan Vale_of_Glamorgan Gwent Gwynedd Monmouthshire Neath_Port_Talbot Pembrokeshire
  Powys Rhondda_Cynon_Taf Torfaen

  Aberdeen_City Dundee_City Glasgow_City City_of_Edinburgh Aberdeenshire Angus Argyll Argyll_and_Bute
  Ayrshire East_Ayrshire North_Ayrshire South_Ayrshire Banffshire Berwickshire
  Caithness Clackmannanshire Dumfriesshire Dumfries_and_Galloway Dunbartonshire East_Dunbartonshire West_Dunbartonshire
  East_Lothian Fife Highland Inverclyde Inverness-shire Isle_of_Lewis Isle_of_Skye Kincardineshire Kirkcudbrightshire
  Lanarkshire North_Lanarkshire South_Lanarkshire Midlothian Moray Morayshire Orkney Peeblesshire Perthshire
  Perth_and_Kinross Renfrewshire East_Renfrewshire Ross-shire Roxburghshire Scottish_Borders Selkirkshire Shetland
  Stirlingshire Sutherland West_Lothian Wigtownshire

  County_Antrim/Co_Antrim County_Armagh/Co_Armagh County_Down/Co_Down County_Fermanagh/Co_Fermanagh/Fermanagh
  County_Londonderry/Co_Londonderry/County_Derry/Co_Derry County_Tyrone/Co_Tyrone/Tyrone`;

/** The name before one of these may be its village, or another post town of its county. */
const COUNTY_TOWNS = 'Bridgend Caerphilly Conwy Durham Falkirk Stirling Wrexham';

const COUNTY_WORDS: Words = { lists: { countyStart: 'Co County', countyTown: COUNTY_TOWNS } };

/** In Welsh the type comes first. */
const WELSH: Words = { lists: { leadingType: 'Heol Ffordd Stryd Lôn Rhodfa Clos Maes', link: 'y yr' } };

export const UNITED_KINGDOM: OwnRules = {
  words: [COMMON_ENGLISH, ENGLISH, WELSH, COUNTY_WORDS],
  format: '%A%n%D%n%C%n%S%n%Z',
  postCode: BRITISH_POST_CODE,
  // London SW1
  postalDistrict: '[A-Z]{1,2}\\d[A-Z\\d]?',
  regions: `${COUNTIES} ${COUNTY_TOWNS}`,
  hasShortStreets: true,
  isUnitFirst: true,
};
