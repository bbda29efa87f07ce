import { testCountry } from '../../testing/cases.js';

testCountry('DE', {
  'Hauptstraße 5, 10117 Berlin': 's=Hauptstraße|n=5|c=Berlin|z=10117',
  'Hauptstraße 5, 65779 Kelkheim (Taunus)': 's=Hauptstraße|n=5|c=Kelkheim (Taunus)|z=65779',
  'Müller GmbH, Am Alten Markt 3 a, 24103 Kiel': 'r=Müller GmbH|s=Am Alten Markt|n=3 a|c=Kiel|z=24103',
  'Straße des 17. Juni 99 10623 Berlin': 's=Straße des 17. Juni|n=99|c=Berlin|z=10623',
  'Postfach 10 20 30, 50442 Köln': 'poBox=10 20 30|c=Köln|z=50442',
  'Goethestr.12-14, 2. OG links, D-60313 Frankfurt am Main':
    's=Goethestr.|n=12-14|u=2. OG links|c=Frankfurt am Main|z=D-60313',
  'Dorfstraße 4, OT Lindow, 16835 Zorblsee': 's=Dorfstraße|n=4|d=OT Lindow|c=Zorblsee|z=16835',
});
