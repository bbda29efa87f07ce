import { testCountry } from '../../testing/cases.js';

testCountry('BE', {
  'Kerkstraat 12 bus 3, 9000 Gent': 's=Kerkstraat|n=12|u=bus 3|c=Gent|z=9000',
  'Avenue des Saules 54 bte 2, 1050 Ixelles': 's=Avenue des Saules|n=54|u=bte 2|c=Ixelles|z=1050',
  'Chaussée de Wavre, 214 B-1050 Bruxelles': 's=Chaussée de Wavre|n=214|c=Bruxelles|z=B-1050',
  '12 rue Haute, 4000 Liège': 's=rue Haute|n=12|c=Liège|z=4000',
  'Kerkstraat 5 1980 Zemst Vlaams-Brabant': 's=Kerkstraat|n=5|c=Zemst|g=Vlaams-Brabant|z=1980',
});
