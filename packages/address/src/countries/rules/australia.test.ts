import { testCountry } from '../../testing/cases.js';

testCountry('AU', {
  'Unit 3/45 George St, Parramatta NSW 2150': 'u=Unit 3|n=45|s=George St|c=Parramatta|g=NSW|z=2150',
  '3/45 George St Parramatta NSW 2150': 'u=3|n=45|s=George St|c=Parramatta|g=NSW|z=2150',
  'Level 12, 200 Collins Street, Melbourne, Victoria 3000':
    'floor=12|n=200|s=Collins Street|c=Melbourne|g=Victoria|z=3000',
  'Lot 7 Old Coach Rd Margaret River WA 6285': 'u=Lot 7|s=Old Coach Rd|c=Margaret River|g=WA|z=6285',
  'GPO Box 1234, Sydney NSW 2001': 'route=GPO Box 1234|poBox=1234|c=Sydney|g=NSW|z=2001',
  'Shop 2, 10-12 The Esplanade, St Kilda VIC 3182': 'u=Shop 2|n=10-12|s=The Esplanade|c=St Kilda|g=VIC|z=3182',
  '12 Mill Road North Zorbl QLD 4561': 'n=12|s=Mill Road|c=North Zorbl|g=QLD|z=4561',
});
