import { testCountry } from '../../testing/cases.js';

testCountry('FR', {
  '12 bis rue des Lilas, Bât. B, Appt 24, 69003 Lyon': 'n=12 bis|s=rue des Lilas|u=Bât B Appt 24|c=Lyon|z=69003',
  'Mme Anne Roux, Résidence Les Pins, 8 av. du Général Leclerc, 33000 Bordeaux':
    'r=Mme Anne Roux|b=Résidence Les Pins|n=8|s=av. du Général Leclerc|c=Bordeaux|z=33000',
  '14, boulevard des Tilleuls 75009 Paris Cedex 09': 'n=14|s=boulevard des Tilleuls|c=Paris|route=Cedex 09|z=75009',
  'BP 204, 38005 Grenoble': 'poBox=204|c=Grenoble|z=38005',
  'Lieu-dit Les Granges, 24200 Sarlat-la-Canéda': 'd=Lieu-dit Les Granges|c=Sarlat-la-Canéda|z=24200',
  'Le Bourg, 46090 Arcambal': 's=Le Bourg|c=Arcambal|z=46090',
  '3 place du 8 Mai 1945 93200 Saint-Denis': 'n=3|s=place du 8 Mai 1945|c=Saint-Denis|z=93200',
  '5 rue du 11 Novembre, 3e étage, 42000 St Étienne': 'n=5|s=rue du 11 Novembre|u=3e étage|c=St Étienne|z=42000',
  '120 Route Nationale 7, 13100 Aix en Provence, Bouches-du-Rhône':
    'n=120|s=Route Nationale 7|c=Aix en Provence|g=Bouches-du-Rhône|z=13100',
  '3 rue des Lilas 33000 Bordeaux Gironde': 'n=3|s=rue des Lilas|c=Bordeaux|g=Gironde|z=33000',
  '3 RUE DES LILAS 93330 NEUILLY SUR MARNE': 'n=3|s=RUE DES LILAS|c=NEUILLY SUR MARNE|z=93330',
  '3 rue des Lilas, 69007 Lyon 7e Arrondissement': 'n=3|s=rue des Lilas|c=Lyon 7e Arrondissement|z=69007',
  '3 rue des Lilas, 92000 Paris La Défense Cedex': 'n=3|s=rue des Lilas|c=Paris La Défense|route=Cedex|z=92000',
  'Route Nationale 12, 28100 Dreux': 's=Route Nationale 12|c=Dreux|z=28100',
  'Les Zorbles 28100 Dreux': 's=Les Zorbles|c=Dreux|z=28100',
  '3 et 5 rue des Lilas 28100 Dreux': 'n=3 et 5|s=rue des Lilas|c=Dreux|z=28100',
  '3 à 9 rue des Lilas, 28100 Dreux': 'n=3 à 9|s=rue des Lilas|c=Dreux|z=28100',
  'Collège Anne Roux rue des Lilas 28100 Dreux': 'b=Collège Anne Roux|s=rue des Lilas|c=Dreux|z=28100',
  '3 rue des Lilas, 28100 Dreux (Eure-et-Loir)': 'n=3|s=rue des Lilas|c=Dreux|g=Eure-et-Loir|z=28100',
  '3 rue des Lilas, Paris 12ème': 'n=3|s=rue des Lilas|c=Paris 12ème',
  '3 RUE DES LILAS 2E ÉTAGE 28100 DREUX': 'n=3|s=RUE DES LILAS|u=2E ÉTAGE|c=DREUX|z=28100',
  '3E RUE DES LILAS 28100 DREUX': 'n=3E|s=RUE DES LILAS|c=DREUX|z=28100',
});
