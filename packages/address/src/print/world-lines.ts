import type { Profile } from '../countries/profile.js';
import type { AddressParts } from '../parts.js';
import { ownLines, present, spaced, streetName, type UnitLabels, unitLine } from './street-parts.js';

const LABELS: UnitLabels = { building: 'Bldg', floor: 'Floor', sign: '' };
/** France's `Cedex 08` follows the city. */
const CEDEX = / ?\bc[eé]dex\b.*/i;
const HAN = /\p{sc=Han}/u;

const isNative = ({ city, street }: AddressParts, { rules }: Profile): boolean =>
  rules.nativeFormat !== undefined && HAN.test(city ?? street ?? '');

function streetLine(parts: AddressParts, profile: Profile): string {
  const { number } = parts;
  const name = streetName(parts);
  if (number === undefined || name === '') return spaced(number, name);
  if (isNative(parts, profile)) return name + number;
  return profile.rules.streetLine.replace(/\{\w+\}/g, (field) => (field === '{number}' ? number : name));
}

function deliveryLine({ route, poBox }: AddressParts, { rules }: Profile): string {
  const before = route?.replace(CEDEX, '');
  return poBox === undefined || before?.endsWith(poBox) ? spaced(before) : spaced(before, rules.boxLabel, poBox);
}

/** A reading that left words over may have misplaced others, so its lines print as they were typed. */
function typedLines(parts: AddressParts): readonly string[] | undefined {
  const { lines, unparsed, unit, poBox, recipient } = parts;
  if (lines === undefined || unparsed === undefined) return undefined;
  const text = lines.join(', ');
  return present([unparsed, unit, poBox, recipient]).every((part) => text.includes(part)) ? lines : undefined;
}

/** All that stands above the city, but for the district. */
function linesAboveDistrict(parts: AddressParts, profile: Profile): string[] {
  const { recipient, building, urbanization, unparsed } = parts;
  const isJoined =
    profile.rules.joinsUnitBySlash &&
    parts.unitType === undefined &&
    parts.number !== undefined &&
    /^\w{1,5}$/.test(parts.unit ?? '');
  const street = (isJoined ? `${parts.unit}/` : '') + streetLine(parts, profile);
  const unit = unitLine(isJoined ? { ...parts, unit: undefined } : parts, LABELS);
  const rest = [...ownLines(parts), deliveryLine(parts, profile), urbanization, unparsed];
  if (isNative(parts, profile)) return present([street, spaced(building, unit), ...rest, recipient]);
  if (profile.rules.isUnitFirst || street === '') return present([recipient, unit, building, street, ...rest]);
  return present([recipient, building, present([street, unit]).join(', '), ...rest]);
}

export function worldStreetLines(parts: AddressParts, profile: Profile): string[] {
  return [...(typedLines(parts) ?? present([...linesAboveDistrict(parts, profile), parts.district]))];
}

/** Gives a line of its own to each part that a layout lacks, so that none is lost. */
function completeFormat(format: string): string {
  const withCity = format.includes('%C') ? format : format.replace('%A', '%A%n%C');
  const withRegion = withCity.includes('%S') ? withCity : withCity.replace(/%C.*?(?=%n|$)/, '$&%n%S');
  return withRegion.includes('%Z') ? withRegion : `${withRegion} %Z`;
}

/** Fills in one line of a layout. The sign between two fields is printed only if both are there. */
function fillLine(layout: string, values: Readonly<Record<string, string | undefined>>): string {
  let line = '';
  for (const [, before = '', field = ''] of layout.matchAll(/([^%]*)%(\w)/g)) {
    const value = values[field];
    if (!value) continue;
    const isPrefix = before === '〒';
    line += (line !== '' || isPrefix ? before : '') + value;
  }
  return line;
}

/** The lines of an address in its own country's order. On one line, a post code that ends it needs no comma. */
export function worldLines(parts: AddressParts, profile: Profile, isOneLine: boolean): string[] {
  const { city, region, postCode, zip4, route, district } = parts;
  const native = isNative(parts, profile) ? profile.rules.nativeFormat : undefined;
  const values = {
    A: (native ? linesAboveDistrict(parts, profile) : worldStreetLines(parts, profile)).join('\n'),
    D: native && district,
    C: spaced(city, route?.match(CEDEX)?.[0].trim()),
    S: region,
    Z: present([postCode, zip4]).join('-'),
  };
  const layout = completeFormat(native ?? profile.rules.format);
  const lines = present(layout.split('%n').flatMap((line) => fillLine(line, values).split('\n')));
  const endsInCode = isOneLine && (city ?? region) !== undefined && /%[CS]%n%Z$/.test(layout) && values.Z !== '';
  return endsInCode ? [...lines.slice(0, -2), lines.slice(-2).join(' ')] : lines;
}
