import { Time } from '@zdir/time';
import { DateTime } from 'luxon';
import { rates, report } from './measure.js';

// luxon works in UTC here, its fastest zone.
const time = Time.parse('2007-12-31T08:15');
const dateTime = DateTime.utc(2007, 12, 31, 8, 15);
let months = 0;
const adding = rates({
  zdir: () => time.plus({ months: months++ & 127 }),
  luxon: () => dateTime.plus({ months: months++ & 127 }),
});
report({
  what: 'adding months',
  unit: '/s',
  zdir: adding.zdir,
  peer: ['luxon', adding.luxon],
  target: { atLeast: 10 },
});

const parsing = rates({
  zdir: () => Time.parse('12/31/2007 08:15'),
  luxon: () => DateTime.fromFormat('12/31/2007 08:15', 'MM/dd/yyyy HH:mm', { zone: 'utc' }),
});
report({
  what: 'parsing 12/31/2007 08:15',
  unit: '/s',
  zdir: parsing.zdir,
  peer: ['luxon', parsing.luxon],
  target: { atLeast: 5 },
});
