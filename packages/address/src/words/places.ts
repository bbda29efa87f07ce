/** The larger places of Canada, and those whose first word could be taken for part of a street. */
export const CANADIAN_CITIES = `
  Toronto Montréal Vancouver Calgary Edmonton Ottawa Winnipeg Québec Québec-City Hamilton Mississauga Brampton Surrey
  Kitchener Halifax Laval Victoria Markham Vaughan Gatineau Saskatoon Regina Longueuil Burnaby Oshawa Kelowna Guelph
  Sherbrooke Moncton Fredericton Charlottetown Whitehorse Yellowknife Iqaluit Scarborough Etobicoke Nanaimo Kamloops
  North-Vancouver West-Vancouver North-York East-York North-Bay North-Battleford West-Kelowna East-Gwillimbury
  St-John's Saint-John St-Catharines St-Albert St-Thomas Sault-Ste-Marie Richmond-Hill Thunder-Bay Red-Deer Niagara-Falls
  Medicine-Hat Moose-Jaw Grande-Prairie Sherwood-Park Spruce-Grove Maple-Ridge Corner-Brook Mount-Pearl Owen-Sound
  Prince-George Prince-Albert New-Westminster White-Rock Campbell-River Stoney-Creek Portage-la-Prairie`;

/** Cities abroad, besides capitals, that are better known than their American namesakes. */
export const WORLD_CITIES = `
  MANCHESTER LIVERPOOL GLASGOW EDINBURGH BRISTOL LEEDS OXFORD BELFAST CARDIFF SYDNEY MELBOURNE PERTH BRISBANE MILAN
  HAMBURG FRANKFORT MUNICH GENEVA ZURICH ROTTERDAM ANTWERP DELHI`;

/** Words that begin the names of towns, and seldom end those of streets. */
export const TOWN_PREFIXES = `
  NEW OLD SAINT SAINTE STE FORT FT MOUNT MT PORT LAKE SAN SANTA LOS LAS UPPER LOWER UPPR LOWR GRAND GRANDE ISLA`;

/** Words that no name ends in. */
export const TOWN_LINKS = 'LA LE LES EL DE DES DEL DU SUR THE UPON';

/** State codes that are also street words or everyday words. */
export const AMBIGUOUS_CODES =
  'CT NE FL WY MT PR KY LA IN OR ME OK HI OH ON AS CO DE AL ID MS AA AP PE MAN DEL ILL MISS';

/** ISO counts these as countries; their mail is domestic. */
export const US_TERRITORIES = 'PR VI GU AS MP';
