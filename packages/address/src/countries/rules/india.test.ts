import { testCountry } from '../../testing/cases.js';

testCountry('IN', {
  '12 Mill Road, Egmore, Chennai - 600008, Tamil Nadu, India':
    'n=12|s=Mill Road|d=Egmore|c=Chennai|g=Tamil Nadu|z=600008',
  'Flat 302, Sunrise Apartments, 5th Cross, Indiranagar, Bengaluru, Karnataka 560038':
    'u=Flat 302|b=Sunrise Apartments|s=5th Cross|d=Indiranagar|c=Bengaluru|g=Karnataka|z=560038',
  'H.No. 12-3, Sector 14, Gurgaon-122001, Haryana': 'n=12-3|d=Sector 14|c=Gurgaon|g=Haryana|z=122001',
  '45 Anna Salai Teynampet Chennai 600 018': 'n=45|s=Anna Salai|d=Teynampet|c=Chennai|z=600 018',
  '12 Mill Road New Delhi 110005 Delhi': 'n=12|s=Mill Road|c=New Delhi|g=Delhi|z=110005',
});
