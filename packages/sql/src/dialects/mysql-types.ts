import { ZError } from '@zdir/core';
import { admitting, checkSingle, keepingPlaces, type NativeType } from '../values/native-type.js';
import { Refusal, type Value } from '../values/value.js';
import { type ColumnShape, readType } from './described-column.js';

const SPATIAL = /^(geometry|geom|multi)?(point|linestring|polygon|collection)?$/;
/** A date whose year, month or day is not known. */
export const ZERO_DATE = /^(0000-\d\d-\d\d|\d{4}-00-\d\d|\d{4}-\d\d-00)( \d\d:\d\d:\d\d(\.\d+)?)?$/;
const FIRST_YEAR = 1901;

/** `boolean` is only a name for `tinyint(1)`, in which programs keep other small numbers too. */
function admitTinyInteger(value: unknown): Value | undefined {
  const isOther = /^(-[1-9]\d{0,2}|[2-9]|[1-9]\d{1,2})$/.test(String(value));
  return isOther ? Number(value) : undefined;
}

function checkYear(value: Value): void {
  if (value !== 0 && Number(value) < FIRST_YEAR) throw new Refusal(`${value} is not a year from ${FIRST_YEAR} on`);
}

function checkNoTrailingSpace(value: Value): void {
  if (String(value).endsWith(' ')) throw new Refusal('the text ends in a space, which a char column drops');
}

function fixedBytes(size: number): NativeType['check'] {
  return (value) => {
    const { length } = value as Uint8Array;
    if (length < size) throw new Refusal(`there are ${length} bytes, which the column would pad to ${size}`);
  };
}

/** The server would take a number that is no member for a member's position. */
function memberNumbers(declared: string): NativeType['check'] {
  return (value) => {
    if (!/^\d+$/.test(String(value)) || declared.includes(`'${value}'`)) return;
    throw new Refusal(`${ZError.quote(String(value))} is not one of the column’s values`);
  };
}

function nativeType(declared: string, name: string, size: number): NativeType {
  const places = /^\w+\(\d+,(\d+)\)/.exec(declared)?.[1];
  switch (name) {
    case 'tinyint':
      return size === 1 ? { admit: admitTinyInteger } : {};
    case 'date':
      return { admit: admitting(ZERO_DATE) };
    case 'datetime':
    case 'timestamp':
      return { admit: admitting(ZERO_DATE), check: size < 6 ? keepingPlaces(size) : undefined };
    case 'time':
      return { check: keepingPlaces(size) };
    case 'float':
    case 'double':
      return floating(name, places);
    case 'char':
      return { check: checkNoTrailingSpace };
    case 'binary':
      return { check: fixedBytes(size) };
    case 'enum':
    case 'set':
      return { check: memberNumbers(declared) };
    default:
      return {};
  }
}

function floating(name: string, places: string | undefined): NativeType {
  const checkPlaces = places === undefined ? undefined : keepingPlaces(Number(places));
  if (name === 'double') return { check: checkPlaces };
  return {
    check(value) {
      checkSingle(value);
      if (Math.fround(value as number) !== value) checkPlaces?.(value);
    },
    // As text, the server gives only six of a float's digits.
    selectForFile: (quoted) => `CAST(${quoted} AS double)`,
  };
}

/** Reads a type as `information_schema.columns` writes it. */
export function mysqlShape(declared: string): ColumnShape {
  const [, name = '', digits = 0] = /^(\w+)(?:\((\d+))?/.exec(declared) ?? [];
  const size = Number(digits);
  if (name === 'bit') return { column: { type: size === 1 ? 'boolean' : 'bytes' } };
  if (name === 'year') return { column: { type: 'smallint' }, native: { check: checkYear } };
  // The driver would make an object of a shape, and lose its reference system.
  if (SPATIAL.test(name))
    return { column: { type: 'bytes' }, native: { select: (quoted) => `CAST(${quoted} AS binary)` } };
  return { column: readType(declared), native: nativeType(declared, name, size) };
}
