export const SMALL = [
  'zero',
  'one',
  'two',
  'three',
  'four',
  'five',
  'six',
  'seven',
  'eight',
  'nine',
  'ten',
  'eleven',
  'twelve',
  'thirteen',
  'fourteen',
  'fifteen',
  'sixteen',
  'seventeen',
  'eighteen',
  'nineteen',
];

export const TENS = ['', '', 'twenty', 'thirty', 'forty', 'fifty', 'sixty', 'seventy', 'eighty', 'ninety'];

const FIRST_STEMS = ['', 'm', 'b', 'tr', 'quadr', 'quint', 'sext', 'sept', 'oct', 'non'];
const UNIT_STEMS = ['', 'un', 'duo', 'tre', 'quattuor', 'quin', 'sex', 'septen', 'octo', 'novem'];
const TEN_STEMS = [
  '',
  'dec',
  'vigint',
  'trigint',
  'quadragint',
  'quinquagint',
  'sexagint',
  'septuagint',
  'octogint',
  'nonagint',
  'cent',
];

/** Groups of three digits that have a name: enough for the largest `number`. */
export const GROUP_LIMIT = 103;

/** The name of 1000 to a power from 1, on the short scale. */
export function scaleName(power: number): string {
  if (power === 1) return 'thousand';
  const n = power - 1;
  return `${n < 10 ? FIRST_STEMS[n] : `${UNIT_STEMS[n % 10]}${TEN_STEMS[Math.floor(n / 10)]}`}illion`;
}

const IRREGULAR_ORDINALS: Readonly<Record<string, string>> = {
  one: 'first',
  two: 'second',
  three: 'third',
  five: 'fifth',
  eight: 'eighth',
  nine: 'ninth',
  twelve: 'twelfth',
};

export const ordinalName = (word: string): string => IRREGULAR_ORDINALS[word] ?? `${word.replace(/y$/, 'ie')}th`;
