import { admitting, checkSingle, keepingPlaces, type NativeType } from '../values/native-type.js';
import { Refusal } from '../values/value.js';
import { type ColumnShape, readType } from './described-column.js';

/** The infinities, the years before 1 and those after 9999, as the server prints them. */
const FAR_TIME = /^(-?infinity|\d{4,}-\d\d-\d\d( [\d:.+]+)? BC|\d{5,}-\d\d-\d\d( [\d:.+]+)?)$/;
const ODD_NUMBER = /^(NaN|-?Infinity)$/;
const MICROSECOND_PLACES = 6;
const MONEY_PLACES = 2;

/** `numeric(5,-2)` rounds to hundreds. */
function keepingZeros(count: number): NativeType['check'] {
  const fits = new RegExp(`^-?(0|\\d+0{${count}})(\\.0*)?$`);
  return (value) => {
    if (!fits.test(String(value)))
      throw new Refusal(`${value} is not a multiple of ${10 ** count}, as the column needs`);
  };
}

/** Types that travel as text, and that the server rounds as it reads them. */
function textual(declared: string): NativeType {
  if (/^money\b/.test(declared)) return { check: keepingPlaces(MONEY_PLACES) };
  if (/^(time|timestamp|interval)\b/.test(declared)) {
    return { check: keepingPlaces(Number(/\((\d)\)/.exec(declared)?.[1] ?? MICROSECOND_PLACES)) };
  }
  const scale = /^numeric\(\d+,(\d+)\)/.exec(declared)?.[1];
  return scale ? { check: keepingPlaces(Number(scale)) } : {};
}

function nativeType(declared: string, type: string): NativeType {
  const zeros = /,-(\d+)\)/.exec(declared)?.[1];
  switch (type) {
    case 'date':
      return { admit: admitting(FAR_TIME) };
    case 'timestamp':
      return { admit: admitting(FAR_TIME), check: /\([0-5]\)/.test(declared) ? textual(declared).check : undefined };
    case 'float':
      return {
        admit: admitting(ODD_NUMBER),
        admitField: (field) => (field === '-0' ? field : undefined),
        check: declared === 'real' ? checkSingle : undefined,
      };
    case 'decimal':
      return { admit: admitting(ODD_NUMBER), check: zeros ? keepingZeros(Number(zeros)) : undefined };
    default:
      return textual(declared);
  }
}

/** Reads a type as `format_type` writes it. */
export function postgresShape(declared: string): ColumnShape {
  const column = readType(declared);
  return { column, native: nativeType(declared, column.type) };
}
