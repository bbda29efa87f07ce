import { testCountry } from '../../testing/cases.js';

testCountry('ES', {
  'C/Mayor, 14, 3º B, 28013 Madrid': 's=C/Mayor|n=14|u=3º B|c=Madrid|z=28013',
  'Avda. de la Constitución 22, 2º izq., 41004 Sevilla': 's=Avda. de la Constitución|n=22|u=2º izq|c=Sevilla|z=41004',
  'Carrer de Mallorca, 99, 2n 1a, 08013 Barcelona': 's=Carrer de Mallorca|n=99|u=2n 1a|c=Barcelona|z=08013',
  'Ctra. de Burgos, km 14,5, 28108 Alcobendas (Madrid)': 's=Ctra. de Burgos|n=km 14,5|c=Alcobendas|g=Madrid|z=28108',
  'Plaza de España s/n 06001 Badajoz': 's=Plaza de España|n=s/n|c=Badajoz|z=06001',
  'Calle Río Tajo nº 7, bajo A, 45600 Talavera de la Reina, Toledo':
    's=Calle Río Tajo|n=7|u=bajo A|c=Talavera de la Reina|g=Toledo|z=45600',
  'Polígono Las Eras, Calle Hierro 12, Nave 4, 50420 Cadrete':
    'd=Polígono Las Eras|s=Calle Hierro|n=12|u=Nave 4|c=Cadrete|z=50420',
  'Calle 2 de Mayo 15 4-B 48003 Bilbao Bizkaia': 's=Calle 2 de Mayo|n=15|u=4-B|c=Bilbao|g=Bizkaia|z=48003',
  'Zorbl kalea 8, 20100 Errenteria': 's=Zorbl kalea|n=8|c=Errenteria|z=20100',
  'Apartado de Correos 145, 30080 Murcia': 'poBox=145|c=Murcia|z=30080',
  'C. del Olmo, 9, Centro, 28012 Madrid': 's=C. del Olmo|n=9|d=Centro|c=Madrid|z=28012',
  'Calle Pino 3 35500 Arrecife Las Palmas': 's=Calle Pino|n=3|c=Arrecife|g=Las Palmas|z=35500',
  'Calle Pino 3 35001 Las Palmas de Gran Canaria Las Palmas':
    's=Calle Pino|n=3|c=Las Palmas de Gran Canaria|g=Las Palmas|z=35001',
  'Calle Pino 3 48001 Bilbao País Vasco': 's=Calle Pino|n=3|c=Bilbao|g=País Vasco|z=48001',
  'Calle Pino, 3-2ºB, 46001 Valencia': 's=Calle Pino|n=3|u=2ºB|c=Valencia|z=46001',
  'CR N-999 km 4,5 45001 Toledo': 's=CR N-999|n=km 4,5|c=Toledo|z=45001',
  'Ctra. Nacional 999, Km 12, 03001 Alicante': 's=Ctra. Nacional 999|n=Km 12|c=Alicante|z=03001',
  'Polígono Industrial Las Eras, 14, 28906 Getafe': 's=Polígono Industrial Las Eras|n=14|c=Getafe|z=28906',
  'Calle Pino 3, semisótano, 28012 Madrid': 's=Calle Pino|n=3|u=semisótano|c=Madrid|z=28012',
  'Calle Pino, 3, segundo derecha, 28012 Madrid': 's=Calle Pino|n=3|u=segundo derecha|c=Madrid|z=28012',
  'Calle Pino 3 4º ext. izda. 28012 Madrid': 's=Calle Pino|n=3|u=4º ext izda|c=Madrid|z=28012',
  'Calle Felipe Segundo 3, 28012 Madrid': 's=Calle Felipe Segundo|n=3|c=Madrid|z=28012',
  'Rúa Nova 3, 4º andar, 27001 Lugo': 's=Rúa Nova|n=3|u=4º andar|c=Lugo|z=27001',
  'Calle Pino 3 duplicado, 50001 Zaragoza': 's=Calle Pino|n=3 duplicado|c=Zaragoza|z=50001',
  'Calle Pino 3 y 5, 50001 Zaragoza': 's=Calle Pino|n=3 y 5|c=Zaragoza|z=50001',
  'Ctra. de Soria, p.k. 9, 26001 Logroño': 's=Ctra. de Soria|n=p.k. 9|c=Logroño|z=26001',
  'Calle Pino 3 28911-Leganés (Madrid)': 's=Calle Pino|n=3|c=Leganés|g=Madrid|z=28911',
  'Calle Pino,3-28911 Leganés': 's=Calle Pino|n=3|c=Leganés|z=28911',
});
