/**
 * Towns that are better known than their namesakes, besides the capitals, under their local and English names. The source
 * of the other towns has no populations, and only one name for each.
 */
export const LARGE_TOWNS: Readonly<Record<string, string>> = {
  AE: 'Dubai Sharjah',
  AR: 'Córdoba Rosario Mendoza La_Plata Mar_del_Plata',
  AT: 'Wien Graz Linz Salzburg Innsbruck Klagenfurt Sankt_Pölten',
  AU: 'Sydney Melbourne Brisbane Perth Adelaide Hobart Darwin Gold_Coast Wollongong Geelong Townsville Cairns',
  BE: `Bruxelles/Brussel Antwerpen/Antwerp/Anvers Gent/Ghent/Gand Liège/Luik Brugge/Bruges Leuven/Louvain Namur Charleroi
    Oostende Ixelles/Elsene Schaerbeek/Schaarbeek Uccle/Ukkel`,
  BR: `São_Paulo Rio_de_Janeiro Belo_Horizonte Salvador Fortaleza Curitiba Manaus Recife Porto_Alegre Belém Goiânia Campinas
    Florianópolis Natal`,
  CH: 'Zürich Genève/Geneva/Genf Basel Lausanne Berne Luzern/Lucerne Lugano Winterthur St_Gallen',
  CN: 'Shanghai Shenzhen Guangzhou Chengdu Wuhan Hangzhou Nanjing Tianjin',
  CO: 'Medellín Cali Barranquilla Cartagena',
  CZ: 'Praha Brno Ostrava Plzeň',
  DE: `Hamburg München/Munich Köln/Cologne Frankfurt/Frankfurt_am_Main Stuttgart Düsseldorf Leipzig Dortmund Essen Bremen
    Dresden Hannover Nürnberg/Nuremberg Duisburg Bochum Wuppertal Bielefeld Bonn Münster Mannheim Karlsruhe Augsburg
    Wiesbaden Kiel Aachen Mainz Potsdam Heidelberg Freiburg Braunschweig`,
  DK: 'København Aarhus Odense Aalborg',
  ES: `Barcelona Valencia Sevilla/Seville Zaragoza Málaga Murcia Palma/Palma_de_Mallorca Bilbao Alicante/Alacant Córdoba
    Valladolid Vigo Gijón Granada A_Coruña/La_Coruña San_Sebastián/Donostia Pamplona Vitoria/Vitoria-Gasteiz Las_Palmas`,
  FI: 'Espoo Tampere Turku Oulu Helsingfors',
  FR: 'Marseille Lyon Toulouse Nice Nantes Montpellier Strasbourg Bordeaux Lille Rennes Reims Grenoble Dijon Toulon',
  GB: `Birmingham Manchester Liverpool Glasgow Edinburgh Bristol Leeds Sheffield Cardiff Belfast Nottingham Leicester
    Newcastle/Newcastle_upon_Tyne Southampton Oxford Cambridge Coventry Bradford Hull Brighton Swansea Aberdeen Dundee`,
  GR: 'Athina Thessaloniki',
  IE: 'Cork Galway Limerick Waterford',
  IL: 'Tel_Aviv Haifa',
  IN: `Mumbai/Bombay Delhi Bengaluru/Bangalore Hyderabad Ahmedabad Chennai/Madras Kolkata/Calcutta Pune Jaipur Surat Lucknow
    Kanpur Nagpur Indore Bhopal Patna Kochi/Cochin Gurugram/Gurgaon Noida Chandigarh Coimbatore Mysuru/Mysore`,
  IT: `Roma Milano/Milan Napoli Torino/Turin Palermo Genova/Genoa Bologna Firenze Bari Catania Venezia Verona Padova Trieste
    Brescia Parma Cagliari`,
  JP: 'Yokohama Osaka Nagoya Sapporo Fukuoka Kobe Kyoto Kawasaki Sendai Hiroshima',
  KR: 'Busan Incheon',
  MX: `Ciudad_de_México Guadalajara Monterrey Puebla Tijuana León Zapopan Ciudad_Juárez Mérida Querétaro Cancún Toluca`,
  NL: "Rotterdam Den_Haag/The_Hague/'s-Gravenhage Utrecht Eindhoven Groningen Tilburg Breda Nijmegen Haarlem Den_Bosch",
  NO: 'Bergen Trondheim Stavanger',
  NZ: 'Auckland Christchurch Dunedin Tauranga Hamilton',
  PL: 'Warszawa Kraków Łódź Wrocław Poznań Gdańsk',
  PT: 'Lisboa Porto Braga Coimbra Faro Funchal Setúbal',
  RO: 'București Cluj-Napoca',
  RS: 'Beograd',
  RU: 'Moskva',
  SE: 'Göteborg/Gothenburg Malmö Uppsala',
  TR: 'İstanbul İzmir',
  ZA: 'Johannesburg Cape_Town Durban',
};
