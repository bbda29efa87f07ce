/** Names that the mail uses and the source of towns lacks: post towns, short forms, and names in a second language or two at once. */
export const OTHER_TOWNS: Readonly<Record<string, string>> = {
  AT: 'Krems Braunau',
  BE: 'Laeken/Laken Sint-Gillis Oudergem Woluwe-Saint-Pierre Ostende',
  CH: 'Bâle Freiburg Neuenburg',
  ES: `Castellón_de_la_Plana/Castellón/Castelló Elx Lérida Gerona Orense Eivissa Hospitalet_de_Llobregat Iruña Coruña Villarreal
    Játiva Calpe Mahón Baracaldo Guecho Xixón San_Cristóbal_de_La_Laguna Sagunt Alcoi Xàbia Onteniente Rentería Tarrasa Figueras
    El_Ferrol San_Vicente_del_Raspeig Sant_Cugat Sant_Boi Cornellà Las_Rozas Jerez La_Línea Bilbo

    Alicante_Alacant/Alacant_Alicante Elche_Elx/Elx_Elche Alcoy_Alcoi/Alcoi_Alcoy Sagunto_Sagunt/Sagunt_Sagunto
    Jávea_Xàbia/Xàbia_Jávea Pamplona_Iruña Gijón_Xixón Castellón_de_la_Plana_Castelló_de_la_Plana`,
  GB: `Ellesmere_Port Wirral Burton-on-Trent Staines-upon-Thames Letchworth Malvern Enfield Benfleet Wigston Londonderry
    Boldon_Colliery Trimdon_Station Birchington Dunmow Newark Llandudno_Junction`,
  // "City" and "Town" tell these from their counties.
  IE: `Cork_City Dublin_City Galway_City Kilkenny_City Limerick_City Waterford_City Cavan_Town Donegal_Town Kildare_Town
    Longford_Town Monaghan_Town Roscommon_Town Sligo_Town Tipperary_Town Wexford_Town Wicklow_Town Baile_Átha_Cliath Corcaigh
    Gaillimh Luimneach Port_Láirge An_Daingean Newbridge Little_Island Ballinamore Ballybunion Borris Caherciveen
    Castletownbere Clonmel Crookstown Doneraile Ennistymon Glenties Granard Headford Lifford Mullingar Rush Tramore
    Tubbercurry`,
  IT: 'Reggio_Emilia Bozen Meran',
  NZ: 'Wanganui Waiheke_Island Manukau Pukekohe Feilding',
  PT: 'Oporto',
};

/** Former cities that are now parts of larger ones, and that Canada's mail is still addressed to. */
export const OTHER_CANADIAN_TOWNS: Readonly<Record<string, string>> = {
  ON: 'North_York East_York York Scarborough Woodbridge',
  QC: 'LaSalle Anjou',
};
