import { testCountry } from '../../testing/cases.js';

testCountry('NZ', {
  '2/14 Rata Street, Riccarton, Christchurch 8041': 'u=2|n=14|s=Rata Street|d=Riccarton|c=Christchurch|z=8041',
  '145 Hill Road, RD 2, Katikati 3178': 'n=145|s=Hill Road|route=RD 2|c=Katikati|z=3178',
  'Private Bag 92000, Auckland 1142': 'route=Private Bag 92000|poBox=92000|c=Auckland|z=1142',
  '17A Kauri Rd Mount Eden Auckland 1024 New Zealand': 'n=17A|s=Kauri Rd|d=Mount Eden|c=Auckland|z=1024',
  '12 Rata Street, Grey Lynn, Auckland': 'n=12|s=Rata Street|d=Grey Lynn|c=Auckland',
  '12 Rata Street Queenstown 9300 Otago': 'n=12|s=Rata Street|c=Queenstown|g=Otago|z=9300',
});
