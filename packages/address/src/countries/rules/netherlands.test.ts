import { testCountry } from '../../testing/cases.js';

testCountry('NL', {
  'Tulpenhof 3, 1016MB Amsterdam': 's=Tulpenhof|n=3|c=Amsterdam|z=1016MB',
  '2e Jan Steenstraat 14-II, 1073 VK Amsterdam': 's=2e Jan Steenstraat|n=14-II|c=Amsterdam|z=1073 VK',
  'Plein 1944 12, 6511 JE Nijmegen': 's=Plein 1944|n=12|c=Nijmegen|z=6511 JE',
  'Laan van Zorbl 53 A 2517 AE Den Haag': 's=Laan van Zorbl|n=53 A|c=Den Haag|z=2517 AE',
  'Postbus 40, 3500 AA Utrecht': 'poBox=40|c=Utrecht|z=3500 AA',
});
