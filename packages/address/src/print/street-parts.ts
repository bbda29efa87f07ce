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
  return spaced(buildingNumber && `${labels.building} ${buildingNumber}`, floor && floorOf(floor, labels.floor), roomOf(parts, labels.sign));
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
  const { lines } = parts;
  if (lines === undefined) return [];
  const inLines = foldText(lines.join(''));
  const names = present([parts.street, parts.building, parts.district, parts.recipient, parts.poBox, parts.route, parts.number, parts.unparsed, parts.unit, parts.floor]);
  const isParsed = parts.street !== undefined && foldWords(parts.street).every((word) => inLines.includes(word));
  if (isParsed) return [];
  const known = new Set(names.flatMap(foldWords));
  // A line of a box or unit has a label, which the parts do not keep.
  return lines.filter((line) => foldWords(line).filter((word) => !known.has(word) && !isLabelWord(word, parts)).length > 0);
}

function isLabelWord(word: string, { poBox, floor, unitType, lines = [] }: AddressParts): boolean {
  if (foldWords(unitType ?? '').includes(word) || (floor !== undefined && /^(?:fl|floor|flr|level|lvl|\d+(?:st|nd|rd|th))$/.test(word))) return true;
  const box = foldWords(poBox ?? '')[0];
  return box !== undefined && lines.some((line) => isBoxLabel(foldWords(line), word, box));
}

/** The most words of a box's label, as in `Apartado de Correos`. */
const LONGEST_BOX_LABEL = 4;

function isBoxLabel(words: readonly string[], word: string, box: string): boolean {
  const index = words.findIndex((each) => each.endsWith(box));
  return index >= 0 && words.slice(Math.max(0, index - LONGEST_BOX_LABEL), index + 1).includes(word);
}
