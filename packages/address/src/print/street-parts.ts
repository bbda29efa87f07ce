// The pieces of the lines above the city that every country prints alike.
import { foldText, foldWords } from '@zdir/strings';
import type { AddressParts } from '../parts.js';
import { CARDINALS, numberWords } from '../words/number-words.js';
import { FRENCH_TYPES, OTHER_TYPES } from '../words/street-types.js';
import { wordSet } from '../words/word-list.js';

type Piece = string | undefined;

export const present = (pieces: readonly Piece[]): string[] => pieces.filter((piece): piece is string => !!piece);
export const spaced = (...pieces: Piece[]): string => present(pieces).join(' ');

const frenchTypes = wordSet(FRENCH_TYPES);
const englishTypes = wordSet(OTHER_TYPES);
const cardinals = wordSet(CARDINALS);

function isTypeFirst({ street = '', streetType, streetTypeFirst }: AddressParts): boolean {
  if (streetTypeFirst || streetType === undefined) return !!streetTypeFirst;
  const key = foldText(streetType);
  return frenchTypes().has(key) && !englishTypes().has(key) && !/^\d/.test(street);
}

/** The street's name with its directions and type in their order, and any street that crosses it. */
export function streetName(parts: AddressParts): string {
  const { preDirection, street, streetType, postDirection, crossStreet } = parts;
  const name = isTypeFirst(parts) ? spaced(streetType, street) : spaced(street, streetType);
  return spaced(preDirection, name, postDirection, crossStreet && `& ${crossStreet}`);
}

function floorOf(floor: string, label: string): string {
  const isNamed = /^\p{L}{3}/u.test(floor) && !cardinals().has(foldText(floor));
  return isNamed ? `${floor} ${label}` : `${label} ${floor}`;
}

function roomOf({ unitType, unit }: AddressParts, sign: string): string | undefined {
  if (unitType === undefined || unitType === '#') return unit && sign + unit;
  const isNamed = /^\p{L}{4,}(?: \p{L}+)*$/u.test(unit ?? '') && !numberWords().has(foldText(unit ?? ''));
  return isNamed && /^(?:room|rm|suite|ste)$/i.test(unitType) ? spaced(unit, unitType) : spaced(unitType, unit);
}

/** The words that introduce a building's number, a floor, and a unit that has no label. */
export interface UnitLabels {
  readonly building: string;
  readonly floor: string;
  readonly sign: string;
}

export function unitLine(parts: AddressParts, labels: UnitLabels): string {
  const { buildingNumber, floor } = parts;
  return spaced(
    buildingNumber && `${labels.building} ${buildingNumber}`,
    floor && floorOf(floor, labels.floor),
    roomOf(parts, labels.sign),
  );
}

/** The parts that the parser takes from the same words as `lines`. */
export const LINE_PARTS = [
  'recipient',
  'building',
  'buildingNumber',
  'number',
  'street',
  'floor',
  'unitType',
  'unit',
  'route',
  'poBox',
  'district',
  'unparsed',
] as const;

/**
 * The `lines` that the other parts do not repeat. That is all of them in an address that release 1.0.0 read, or that a
 * program made of lines, and none in one that the parser has read.
 */
export function ownLines(parts: AddressParts): readonly string[] {
  const { lines, street, building, district, number } = parts;
  if (lines === undefined) return [];
  const name = street ?? building ?? district ?? number;
  if (name === undefined) return lines.filter((line) => !isRepeated(foldWords(line), parts));
  const inLines = foldText(lines.join(''));
  return foldWords(name).every((word) => inLines.includes(word)) ? [] : lines;
}

/** The most words in the label of a box or floor, as in `Apartado de Correos`. The parts do not keep these. */
const LONGEST_LABEL = 4;

/** Whether the words of a line are those of a recipient, unit or box, or were left over. */
function isRepeated(
  words: readonly string[],
  { recipient, unitType, unit, floor, poBox, route, unparsed }: AddressParts,
): boolean {
  const known = present([recipient, unitType, unit, floor, poBox, route, unparsed]).flatMap(foldWords);
  const others = words.filter((word) => !known.includes(word) && !known.includes(word.replace(/^\D+|\D+$/g, '')));
  const hasLabel = present([poBox, floor])
    .flatMap(foldWords)
    .some((id) => words.some((word) => word.includes(id)));
  return (
    others.length === 0 || (hasLabel && others.length <= LONGEST_LABEL && others.every((word) => LABEL_WORD.test(word)))
  );
}

const LABEL_WORD =
  /^(?:\p{L}{1,3}|#|floor|level|number|office|correos|(?:post|box|apart|apdo|cas[ei]|caixa|boite|boks|numero)\p{L}*)$/u;
