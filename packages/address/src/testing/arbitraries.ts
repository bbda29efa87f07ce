import { listPostCodes } from '@zdir/geo';
import fc from 'fast-check';
import type { AddressParts } from '../parts.js';

const oneOf = (list: string) => fc.constantFrom(...list.split(','));
const sometimes = <T>(values: fc.Arbitrary<T>) => fc.option(values, { nil: undefined, freq: 2 });
const number = fc.integer({ min: 1, max: 29_999 }).map(String);

const namedStreet = fc.record({
  preDirection: sometimes(oneOf('N,S,E,W,NW,SE,North,West,Southwest')),
  street: oneOf(
    "Oak,5th,Twelfth,Maple Glen,St Charles,Martin Luther King Jr,Court,Park,Lake Shore,O'Brien,Front,Ohio,Box Canyon,Peña",
  ),
  streetType: oneOf('St,Street,Ave,Avenue,Rd,Blvd,Dr,Lane,Ct,Place,Way,Pkwy,Circle,Trail,Terrace'),
  postDirection: sometimes(oneOf('N,S,NE,SW,East')),
});
const road = fc.record({
  street: oneOf('Highway 9,State Route 120,County Road J,US Hwy 41,FM 1960,Broadway,Avenue B'),
});
const unit = fc.oneof(
  fc.constant({}),
  fc.record({ unitType: sometimes(oneOf('Apt,Suite,Unit,#,Room,Lot')), unit: oneOf('4,12B,C,300,A-7') }),
  fc.record({ floor: oneOf('2,14,Ground'), buildingNumber: sometimes(oneOf('3,B')) }),
);
const streetLine = fc
  .tuple(
    fc.oneof(number, oneOf('12 1/2,242-09,N6W23001,40A')),
    fc.oneof({ arbitrary: namedStreet, weight: 4 }, road),
    unit,
  )
  .map(([number, street, unit]) => ({ number, ...street, ...unit }));
const box = fc.record({ poBox: number, route: sometimes(oneOf('RR 2,HC 68')) });

/** Any real ZIP code with its city and state. */
const place = fc.tuple(fc.nat(), sometimes(oneOf('0012,4410'))).map(([index, zip4]) => {
  const all = listPostCodes();
  const { code, city, region } = all[index % all.length] as (typeof all)[number];
  return { city, region, postCode: code, zip4, country: 'US' };
});

export const americanParts: fc.Arbitrary<AddressParts> = fc
  .tuple(sometimes(oneOf('Jo Doe,Acme Inc,c/o Ann Lee')), fc.oneof({ arbitrary: streetLine, weight: 5 }, box), place)
  .map(([recipient, line, place]) => ({ recipient, ...line, ...place }));

export const canadianParts: fc.Arbitrary<AddressParts> = fc
  .tuple(
    number,
    fc.oneof(
      namedStreet.filter(({ street }) => street !== 'Court'),
      fc.record({
        streetType: oneOf('rue,avenue,boulevard,chemin,place'),
        streetTypeFirst: fc.constant(true),
        street: oneOf('Sainte-Catherine,du Parc,de la Gauchetière,Peel'),
        postDirection: sometimes(oneOf('Ouest,Est,Nord')),
      }),
    ),
    unit,
    fc.constantFrom(
      { city: 'Montréal', region: 'QC', postCode: 'H3G 1P1' },
      { city: 'North York', region: 'ON', postCode: 'M2N 5V7' },
      { city: "St. John's", region: 'NL', postCode: 'A1C 5M2' },
    ),
  )
  .map(([number, street, unit, place]) => ({ number, ...street, ...unit, ...place, country: 'CA' }));

/** Words of addresses in any order. */
export const wordSalad: fc.Arbitrary<string> = fc
  .array(
    fc.oneof(
      oneOf(
        '12,4B,1/2,5th,60601,2108,V6B,1H6,N,West,NE,St,Ave,Rd,Hwy,County,Park,rue,Calle,Apt,Suite,#,Floor,Bldg,PO,Box,RR',
      ),
      oneOf('c/o,&,and,of,Chicago,IL,CT,New,York,BC,Canada,USA,France,London,Tower,Inc,Rear,One,Urb,Km,No,-,\n,(,.'),
      oneOf('Zorbl,Quenti,Vrask,Mÿx,東京'),
      fc.constant(','),
    ),
    { maxLength: 14, size: 'max' },
  )
  .map((words) => words.join(' '));
