import { entriesOf, lazy } from './word-list.js';

export const CARDINALS = `
  one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen
  nineteen twenty thirty forty fifty sixty seventy eighty ninety`;

export const ORDINALS = `
  first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth
  sixteenth seventeenth eighteenth nineteenth twentieth thirtieth fortieth fiftieth sixtieth seventieth eightieth
  ninetieth`;

/** The lists count by ones up to here, and then by tens. */
const TWENTY = 20;

function valuesOf(list: string): [string, number][] {
  return entriesOf(list).map((word, i) => [word, i < TWENTY ? i + 1 : TWENTY + (i + 1 - TWENTY) * 10]);
}

/** `five` and `fifth` are both 5. */
export const numberWords = lazy(() => new Map([...valuesOf(CARDINALS), ...valuesOf(ORDINALS)]));
