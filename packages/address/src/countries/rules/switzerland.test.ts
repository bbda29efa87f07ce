import { testCountry } from '../../testing/cases.js';

testCountry('CH', {
  'Seestrasse 10, CH-8002 Zürich': 's=Seestrasse|n=10|c=Zürich|z=CH-8002',
  'Chemin des Vignes 4bis, 1009 Pully, Suisse': 's=Chemin des Vignes|n=4bis|c=Pully|z=1009',
  'Via Nassa 5 6900 Lugano': 's=Via Nassa|n=5|c=Lugano|z=6900',
  'Dorfweg 2, 5033 Buchs AG': 's=Dorfweg|n=2|c=Buchs AG|z=5033',
  'Postfach 123, 3000 Bern 7': 'poBox=123|c=Bern 7|z=3000',
  'Lindenweg 5 9470 Buchs SG': 's=Lindenweg|n=5|c=Buchs SG|z=9470',
  'Rue du Lac 5 1800 Vevey Vaud': 's=Rue du Lac|n=5|c=Vevey|g=Vaud|z=1800',
});
