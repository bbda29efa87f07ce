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
});
