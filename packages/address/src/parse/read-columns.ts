import { lookupCountry } from '@zdir/geo/country';
import { foldText } from '@zdir/strings';
import type { Atlas } from '../countries/atlas.js';
import type { Profile } from '../countries/profile.js';
import { append, type Draft, emptyDraft, leaveUnparsed } from '../parts.js';
import { isNorthAmerican } from '../places/states.js';
import { standardUnits } from '../print/standardize.js';
import { addUnit } from './add-unit.js';
import type { Cells } from './cells.js';
import { readHeadAbroad } from './read-abroad.js';
import { readAddress } from './read-address.js';
import { readNorthAmericanHead, tokenizeAmerican } from './read-north-american.js';
import { settlePlace } from './settle-place.js';
import { takePlace } from './take-place.js';

/** Reads a cell into a draft, by a country's profile or else by the rules of North America. */
function readHead(text: string, draft: Draft, profile: Profile | undefined, extent: 'head' | 'column'): void {
  if (profile) readHeadAbroad(text, profile, draft, extent);
  else readNorthAmericanHead(text, draft, extent);
}

/** The parts that a cell holds, read by the same rules as the street. */
function partsOf(cell: string, { country, region, lines }: Draft, atlas: Atlas): Draft {
  const parts = { ...emptyDraft(), country, region };
  const isAbroad = country === undefined ? lines !== undefined : !isNorthAmerican(country);
  readHead(cell, parts, isAbroad ? atlas.profileOf(country) : undefined, 'head');
  return parts;
}

const hasDelivery = ({ poBox, route }: Draft): boolean => poBox !== undefined || route !== undefined;
const hasName = (parts: Draft): boolean =>
  (parts.street ??
    parts.number ??
    parts.recipient ??
    parts.building ??
    parts.district ??
    parts.urbanization ??
    parts.unparsed) !== undefined;

function addBoxColumn(cell: string, draft: Draft, atlas: Atlas): void {
  const parts = partsOf(cell, draft, atlas);
  const isLabelled =
    hasDelivery(parts) &&
    !hasName(parts) &&
    (parts.unit ?? parts.unitType ?? parts.floor ?? parts.buildingNumber) === undefined;
  if (isLabelled && parts.route !== undefined && parts.route !== draft.route)
    draft.route = append(draft.route, parts.route, ' ');
  const box = isLabelled ? parts.poBox : cell.replace(/^# ?/, '');
  if (box === undefined || box === draft.poBox) return;
  if (draft.poBox === undefined && /\d\S*$|(?:^| )\p{L}$/u.test(box)) draft.poBox = box;
  else leaveUnparsed(draft, cell);
}

const standardLabel = (label: string | undefined): string =>
  standardUnits().get(foldText(label ?? '')) ?? foldText(label ?? '');

function addUnitColumn(cell: string, draft: Draft, atlas: Atlas): void {
  const parts = partsOf(cell, draft, atlas);
  const tokens = tokenizeAmerican(cell);
  if (hasDelivery(parts)) {
    addBoxColumn(cell, draft, atlas);
  } else if (tokens.some(({ is }) => is.careOf || is.organization)) {
    draft.recipient = append(draft.recipient, cell);
  } else if (hasName(parts) || (parts.floor && draft.floor) || (parts.buildingNumber && draft.buildingNumber)) {
    if (cell !== draft.unit) addUnit(draft, undefined, cell);
  } else {
    draft.floor ??= parts.floor;
    draft.buildingNumber ??= parts.buildingNumber;
    // The street line often has the same unit.
    const label = standardLabel(parts.unitType);
    const isRepeat = parts.unit === draft.unit && (label === '' || label === standardLabel(draft.unitType));
    if (!isRepeat && (parts.unit ?? parts.unitType) !== undefined) addUnit(draft, parts.unitType, parts.unit);
  }
}

/** Whether a unit cell holds the street, as the first slots of a vCard's address often do. */
function holdsStreet({ unit, street }: Cells, fallback: string | undefined, atlas: Atlas): boolean {
  const readsAsStreet = (text: string): boolean => {
    const draft = /\d.*\p{L}{3}|\p{L}{3}.*\d/su.test(text) ? readAddress(text, fallback, atlas)?.draft : undefined;
    return draft?.number !== undefined && draft.street !== undefined && !draft.doubts?.includes('street-uncertain');
  };
  // Most units are a label and a number, and most streets start with a number and a name.
  if (unit === undefined || /^\d+ \p{L}{2,} \p{L}/u.test(street) || /^(?:[a-z]{0,5}\W{0,2})\w{1,4}$/i.test(unit))
    return false;
  return readsAsStreet(unit) && !readsAsStreet(street);
}

/** Reads a street cell that has no place beside it as a whole address, unless a country column contradicts that. */
function readWhole({ street, country }: Cells, fallback: string | undefined, atlas: Atlas): Draft | undefined {
  const code = country === undefined ? undefined : lookupCountry(country)?.code;
  if (country !== undefined && code === undefined) return undefined;
  const whole = readAddress(street, code ?? fallback, atlas)?.draft;
  return code === undefined || whole?.country === code ? whole : undefined;
}

function readPlaceAndStreet(cells: Cells, fallback: string | undefined, atlas: Atlas): Draft | undefined {
  const { city, region, postCode } = cells;
  if ((city ?? region ?? postCode) === undefined) {
    const whole = readWhole(cells, fallback, atlas);
    if (whole || (cells.unit ?? cells.poBox ?? cells.country) === undefined) return whole;
  }
  const draft = emptyDraft();
  draft.city = city;
  draft.region = region;
  draft.postCode = postCode;
  const clues = { named: cells.country, fallback, street: cells.street, atlas };
  const street = takePlace(draft, clues);
  const isAbroad = settlePlace(draft, street === cells.street ? clues : { ...clues, street });
  if (street !== '') readHead(street, draft, isAbroad ? atlas.profileOf(draft.country) : undefined, 'column');
  return draft;
}

/** The parts of the cells of one row, or undefined if they hold no address. */
export function readColumns(given: Cells, fallback: string | undefined, atlas: Atlas): Draft | undefined {
  const cells = holdsStreet(given, fallback, atlas)
    ? { ...given, street: `${given.street}\n${given.unitLines}`.trim(), unit: undefined }
    : given;
  const draft = readPlaceAndStreet(cells, fallback, atlas);
  if (!draft) return undefined;
  const { poBox, unit, recipient, label } = cells;
  if (poBox !== undefined) addBoxColumn(poBox, draft, atlas);
  if (unit !== undefined) addUnitColumn(unit, draft, atlas);
  if (recipient !== undefined) draft.recipient = draft.recipient ? append(recipient, draft.recipient) : recipient;
  draft.label = label;
  return draft;
}
