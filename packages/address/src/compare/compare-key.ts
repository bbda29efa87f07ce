import { foldText } from '@zdir/strings';
import type { Atlas } from '../countries/atlas.js';
import { readAddress } from '../parse/read-address.js';
import type { AddressParts } from '../parts.js';
import { isAbroad, streetLines } from '../print/label-lines.js';
import { ownLines, present, spaced } from '../print/street-parts.js';
import { northAmericanKey } from './north-american-key.js';
import { worldKey } from './world-key.js';

/** The text that an address was probably read from. */
function typedText(parts: AddressParts, atlas: Atlas): string {
  const { country, city, region, postCode } = parts;
  const isCodeFirst = isAbroad(parts) && atlas.profileOf(country).isCodeFirst;
  const place = isCodeFirst ? [spaced(postCode, city), region] : [city, spaced(region, postCode)];
  return present([...streetLines({ ...parts, recipient: undefined }, atlas), ...place]).join(', ');
}

/** Whether the parts may be those of release 1.0.0, which kept a foreign address as lines and seldom knew its country. */
function needsReading(parts: AddressParts): boolean {
  if (parts.lines !== undefined) return ownLines(parts).length > 0;
  return parts.country === undefined && (parts.doubts?.includes('country-unknown') ?? false);
}

/** Lines are split at dashes and brackets, so a street that has them would not equal its own lines unless it is read from them. */
const hasSplitStreet = ({ lines, street, number }: AddressParts): boolean =>
  lines !== undefined && / - |\(/.test(`${street} ${number}`);

/** The address as release 1.0.0 would have kept it. A unit or box that came in a column of its own is in no line. */
function asLines({
  lines = [],
  unitType,
  unit,
  poBox,
  city,
  region,
  postCode,
  country,
  doubts,
}: AddressParts): AddressParts {
  const isApart = (part: string | undefined): boolean => part !== undefined && !lines.join(' ').includes(part);
  return {
    lines,
    city,
    region,
    postCode,
    country,
    doubts,
    ...(isApart(unit) && { unitType, unit }),
    ...(isApart(poBox) && { poBox }),
  };
}

function keyOf(parts: AddressParts, atlas: Atlas): string {
  return isAbroad(parts) ? worldKey(parts, atlas.profileOf(parts.country)) : northAmericanKey(parts);
}

/** The same text for addresses that are equal, and only for them. Lines that have not been parsed are parsed first. */
export function compareKey(parts: AddressParts, atlas: Atlas): string {
  const isSplit = hasSplitStreet(parts);
  if (!isSplit && !needsReading(parts)) return keyOf(parts, atlas);
  const text = typedText(isSplit ? asLines(parts) : parts, atlas);
  const draft = readAddress(text, parts.country, atlas)?.draft;
  return draft ? keyOf(draft, atlas) : `${parts.country ?? ''}|${foldText(text)}`;
}
