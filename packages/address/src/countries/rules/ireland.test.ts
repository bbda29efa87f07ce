import { expect, test } from 'vitest';
import { parseAddress } from '../../parse/parse-address.js';
import { testCountry } from '../../testing/cases.js';

testCountry('IE', {
  'Apt 4, Malt House, 12 Watling Street, Dublin 8, D08 XY12':
    'u=Apt 4|b=Malt House|n=12|s=Watling Street|c=Dublin 8|z=D08 XY12',
  '14 Oak Lawn, Castleknock, Dublin 15': 'n=14|s=Oak Lawn|d=Castleknock|c=Dublin 15',
  'Main Street, Adare, Co. Limerick, V94 K2P3': 's=Main Street|c=Adare|g=Co. Limerick|z=V94 K2P3',
  'Ballyzorb, Tralee, Co. Kerry': 'd=Ballyzorb|c=Tralee|g=Co. Kerry',
  '7 Patrick St Cork T12 XF9K': 'n=7|s=Patrick St|c=Cork|z=T12 XF9K',
  '3 The Green, Malahide, County Dublin': 'n=3|s=The Green|c=Malahide|g=County Dublin',
  '22 Church Road Greystones Co Wicklow A63F2H7': 'n=22|s=Church Road|c=Greystones|g=Co Wicklow|z=A63F2H7',
  '4 Mill Road Zorbl Co. Galway': 'n=4|s=Mill Road|c=Zorbl|g=Co. Galway',
  'Ballyzorb Tralee Co. Kerry': 'd=Ballyzorb|c=Tralee|g=Co. Kerry',
  'Ballyzorb Co. Kerry': 'c=Ballyzorb|g=Co. Kerry',
  '4 Mill Road Dublin 2 Ireland': 'n=4|s=Mill Road|c=Dublin 2',
  '4 Mill Road Dublin 2 Co. Dublin': 'n=4|s=Mill Road|c=Dublin 2|g=Co. Dublin',
  '4 Mill Road Cork City Co. Cork': 'n=4|s=Mill Road|c=Cork City|g=Co. Cork',
  '4 Mill Road, Howth, D13': 'n=4|s=Mill Road|c=Howth|z=D13',
  '4 Sráid an Mhuilinn, An Daingean, Co. Chiarraí': 'n=4|s=Sráid an Mhuilinn|c=An Daingean|g=Co. Chiarraí',
  '4 Mill Road, Co. Sligo': 'n=4|s=Mill Road|g=Co. Sligo',
  '4 Mill Road, Rathgar, D6': 'n=4|s=Mill Road|c=Rathgar|z=D6',
  '4 Mill Road, Clonmel, Eircode E91 X2Y3': 'n=4|s=Mill Road|c=Clonmel|z=E91 X2Y3',
  '4 Mill Road, Tuam, Galway, H54 X2Y3': 'n=4|s=Mill Road|c=Tuam|g=Galway|z=H54 X2Y3',
  '4 Mill Road, Zorbl, Cork, T12 X2Y3': 'n=4|s=Mill Road|d=Zorbl|c=Cork|z=T12 X2Y3',
  '4 Mill Road, Ennis, Munster': 'n=4|s=Mill Road|c=Ennis|g=Munster',
});

test("a county town's Eircode may be another town's too, so the city has a doubt", () => {
  expect(parseAddress('4 Mill Road, Oranmore, Galway, H91 X2Y3').doubts).toEqual(['city-uncertain']);
});
