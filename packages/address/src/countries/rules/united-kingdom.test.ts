import { testCountry } from '../../testing/cases.js';

testCountry('GB', {
  '12 Mill Road, Folkestone, Kent, CT20 2HN': 'n=12|s=Mill Road|c=Folkestone|g=Kent|z=CT20 2HN',
  '12 Mill Road Folkestone Kent CT20 2HN': 'n=12|s=Mill Road|c=Folkestone|g=Kent|z=CT20 2HN',
  'Rose Cottage, Mill Lane, Little Snoring, Fakenham, Norfolk NR21 0AB':
    'b=Rose Cottage|s=Mill Lane|d=Little Snoring|c=Fakenham|g=Norfolk|z=NR21 0AB',
  'Flat 2, 10 High St, Bath ba1 5aq': 'u=Flat 2|n=10|s=High St|c=Bath|z=BA1 5AQ',
  'Unit 4, Riverside Industrial Estate, London Road, St Albans, Herts, AL1 1AA':
    'u=Unit 4|b=Riverside Industrial Estate|s=London Road|c=St Albans|g=Herts|z=AL1 1AA',
  'Jo Bloggs, 5 The Close, Newcastle upon Tyne, NE1 4ST': 'r=Jo Bloggs|n=5|s=The Close|c=Newcastle upon Tyne|z=NE1 4ST',
  'ELM LANE DENTAL CENTRE ASH ROAD HEADINGLEY LEEDS LS6 3AA':
    'b=ELM LANE DENTAL CENTRE|s=ASH ROAD|d=HEADINGLEY|c=LEEDS|z=LS6 3AA',
  '3-5 Quay Street West, Romford RM7 9ZZ': 'n=3-5|s=Quay Street West|c=Romford|z=RM7 9ZZ',
  'Elm House Surgery Ash Road Tunbridge Wells TN1 1ZZ': 'b=Elm House Surgery|s=Ash Road|c=Tunbridge Wells|z=TN1 1ZZ',
  'Elm House, The Moorings, Hythe CT21 5AA': 'b=Elm House|s=The Moorings|c=Hythe|z=CT21 5AA',
  'PO Box 77, Truro, TR1 1ZZ': 'poBox=77|c=Truro|z=TR1 1ZZ',
  '2nd Floor, 9 Elm Row, New Zorblton': 'floor=2|n=9|s=Elm Row|c=New Zorblton',
  'Acme Hearing Aids Mill Road Hythe CT21 5AA': 'r=Acme Hearing Aids|s=Mill Road|c=Hythe|z=CT21 5AA',
  'Sir John Zorbl Road, Hythe, CT21 5AA': 's=Sir John Zorbl Road|c=Hythe|z=CT21 5AA',
  'Elm Surgery Sir John Zorbl Road Hythe CT21 5AA': 'b=Elm Surgery|s=Sir John Zorbl Road|c=Hythe|z=CT21 5AA',
  'Flat 2 Elm Court Mill Road Hythe CT21 5AA': 'u=Flat 2|b=Elm Court|s=Mill Road|c=Hythe|z=CT21 5AA',
  '12 Mill Road North Hythe Folkestone CT20 2HN': 'n=12|s=Mill Road North|d=Hythe|c=Folkestone|z=CT20 2HN',
  '12 Mill Road Ottery St Mary Exeter EX11 1AA': 'n=12|s=Mill Road|d=Ottery St Mary|c=Exeter|z=EX11 1AA',
  '12 Mill Road Ellesmere Port Cheshire CH65 1AA': 'n=12|s=Mill Road|c=Ellesmere Port|g=Cheshire|z=CH65 1AA',
  '1st Class Tyres, 12 Zorblgate, Hythe, CT21 5AA': 'r=1st Class Tyres|n=12|s=Zorblgate|c=Hythe|z=CT21 5AA',
  'Studio 5, Mill Road, Hythe, CT21 5AA': 'u=Studio 5|s=Mill Road|c=Hythe|z=CT21 5AA',
  '12 Mill Road London SW1': 'n=12|s=Mill Road|c=London|z=SW1',
  '12 Mill Road, B2, Hythe': 'n=12|s=Mill Road|u=B2|c=Hythe',
  'Heol y Felin, Bangor, LL57 1AA': 's=Heol y Felin|c=Bangor|z=LL57 1AA',
  'Second Floor Flat 12 Mill Road Hythe CT21 5AA': 'floor=Second|u=Flat|n=12|s=Mill Road|c=Hythe|z=CT21 5AA',
  'Basement Flat 12 Mill Road Hythe CT21 5AA': 'u=Basement Flat|n=12|s=Mill Road|c=Hythe|z=CT21 5AA',
  'Ground Floor Flat 2 12 Mill Road Hythe': 'floor=Ground|u=Flat 2|n=12|s=Mill Road|c=Hythe',
  '12 Mill Road, West Hythe, Kent': 'n=12|s=Mill Road|c=West Hythe|g=Kent',
  '12 Mill Road Pencoed Bridgend CF35 5AA': 'n=12|s=Mill Road|d=Pencoed|c=Bridgend|z=CF35 5AA',
  'Flat 4, Elm House Square, Mill Road, Hythe': 'u=Flat 4|r=Elm House Square|s=Mill Road|c=Hythe',
});
