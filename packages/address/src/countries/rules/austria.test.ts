import { testCountry } from '../../testing/cases.js';

testCountry('AT', {
  'Mariahilfer Straße 45/2/14, 1060 Wien': 's=Mariahilfer Straße|n=45|u=2/14|c=Wien|z=1060',
  'Dorf 12, 6352 Ellmau': 's=Dorf|n=12|c=Ellmau|z=6352',
  'Hauptplatz 3/Top 7, A-8010 Graz': 's=Hauptplatz|n=3|u=Top 7|c=Graz|z=A-8010',
  'Linzer Str. 8, Stiege 2, Tür 5, 3100 St. Pölten': 's=Linzer Str.|n=8|u=Stiege 2 Tür 5|c=St. Pölten|z=3100',
  'Lindenweg 5 9500 Villach Kärnten': 's=Lindenweg|n=5|c=Villach|g=Kärnten|z=9500',
});
