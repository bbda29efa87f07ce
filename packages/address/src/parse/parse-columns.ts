import { ZError } from '@zdir/core';
import { lookupCountry } from '@zdir/geo/country';
import { findFault } from '../check/find-fault.js';
import { append, type Draft, emptyDraft, leaveUnparsed } from '../parts.js';
import { fromDraft, type PostalAddress } from '../postal-address.js';
import { BOX, CARE_OF, HAS_DIGIT, LETTER, ORGANIZATION, standardUnits } from '../words/lexicon.js';
import { fold, wordSet } from '../words/word-list.js';
import { readDelivery } from './find-delivery.js';
import { isDomestic } from './find-foreign.js';
import { findLocality } from './find-locality.js';
import { addUnit, readUnit } from './find-unit.js';
import { findRegion } from './gazetteer.js';
import { checkLength, defaultCountry, type ParseAddressOptions } from './parse-address.js';
import { readAddress, setLocality } from './read-address.js';
import { readBody } from './read-body.js';
import { linesOf } from './read-foreign.js';
import { settlePlace } from './settle-place.js';
import { find, is, join, type Token, tidy, tokenize } from './tokenize.js';

/** A cell of a spreadsheet, a form or a table. A blank one counts as missing. */
export type AddressCell = string | number | null | undefined;

export interface AddressColumns {
  readonly recipient?: AddressCell;
  /** One line or several. They may hold a unit, a box or a recipient too. */
  readonly street?: AddressCell | readonly AddressCell[];
  /** With or without its label. */
  readonly unit?: AddressCell;
  /** With or without `PO Box`. */
  readonly poBox?: AddressCell;
  readonly city?: AddressCell;
  /** A name or a code. */
  readonly region?: AddressCell;
  /** A ZIP code may have lost its leading zeros, or gained `.0`. */
  readonly postCode?: AddressCell;
  /** A name or a code. */
  readonly country?: AddressCell;
  readonly label?: AddressCell;
}

const columnNames = wordSet('recipient street unit poBox city region postCode country label');

/** A misnamed column would otherwise be dropped without a word. */
function checkNames(columns: AddressColumns): void {
  if (typeof columns !== 'object' || columns === null) {
    throw new ZError('INVALID_ARGUMENT', 'Cannot parse address: expected an object of columns');
  }
  for (const name in columns) {
    if (columnNames().has(name)) continue;
    const known = [...columnNames()].join(', ');
    throw new ZError('INVALID_ARGUMENT', `Cannot parse address: ${ZError.quote(name)} is none of the columns ${known}`);
  }
}

function textOf(cell: AddressCell): string | undefined {
  if (cell === undefined || cell === null) return undefined;
  if (typeof cell !== 'string' && typeof cell !== 'number') {
    throw new ZError('INVALID_ARGUMENT', `Cannot parse address: a column holds text or a number, not ${typeof cell}`);
  }
  const text = String(cell);
  checkLength(text);
  return text || undefined;
}

function lineOf(cell: AddressCell): string | undefined {
  const text = textOf(cell);
  if (text === undefined || /^\w+(?: \w+)*$/.test(text)) return text;
  const line = tidy(text)
    .replace(/\s+/g, ' ')
    .replace(/^[ ,]+|[ ,]+$/g, '');
  return /[\p{L}\p{N}]/u.test(line) ? line : undefined;
}

function addBox(text: string, draft: Draft): void {
  const tokens = tokenize(text);
  let end = 0;
  for (let after = 0; end < tokens.length; end = after) {
    after = readDelivery(tokens, end, tokens.length, draft);
    if (after === end) break;
  }
  if (end === tokens.length) return;
  const rest = join(tokens, end, tokens.length).replace(/^# /, '');
  if (draft.poBox === undefined && is(tokens, tokens.length - 1, HAS_DIGIT | LETTER)) draft.poBox = rest;
  else if (rest !== draft.poBox) leaveUnparsed(draft, rest);
}

function addUnitColumn(text: string, draft: Draft): void {
  const tokens = tokenize(text);
  if (find(tokens, 0, tokens.length, BOX) >= 0) {
    addBox(text, draft);
    return;
  }
  if (find(tokens, 0, tokens.length, CARE_OF | ORGANIZATION) >= 0) {
    draft.recipient = append(draft.recipient, text);
    return;
  }
  const before = draft.unit;
  let end = 0;
  for (let after = 0; end < tokens.length; end = after) {
    after = readUnit(tokens, end, tokens.length, draft);
    if (after === end) break;
  }
  if (end < tokens.length) addUnit(draft, undefined, join(tokens, end, tokens.length, ' '));
  // The street line often has the same unit.
  const standard = (label: string): string => standardUnits().get(fold(label)) ?? fold(label);
  const label = tokens.length === 1 ? '' : standard(join(tokens, 0, tokens.length - 1));
  const isSameLabel = label === '' || label === standard(draft.unitType ?? '');
  if (before !== undefined && isSameLabel && draft.unit?.endsWith(` ${before}`)) draft.unit = before;
}

/** Takes the city, state and post code off the end of a cell that holds them too, and gives the words before them. */
function takeLocality(tokens: readonly Token[], draft: Draft): readonly Token[] {
  const locality = findLocality(tokens);
  if (!locality.region || locality.end < tokens.length) return tokens;
  const found = emptyDraft();
  const start = setLocality(tokens, locality, found);
  const fits = (given: string | undefined, read: string | undefined): boolean =>
    given === undefined || read === undefined || fold(given).startsWith(fold(read));
  const region = draft.region === undefined ? undefined : findRegion(draft.region)?.code;
  if (
    !found.city ||
    found.unparsed ||
    !fits(draft.city, found.city) ||
    !fits(region, found.region) ||
    !fits(draft.postCode, found.postCode)
  )
    return tokens;
  draft.city ??= found.city;
  draft.region ??= found.region;
  draft.postCode ??= found.zip4 ? `${found.postCode}-${found.zip4}` : found.postCode;
  return tokens.slice(0, start);
}

function readColumns(columns: AddressColumns, fallback: string | undefined): Draft | undefined {
  const { street } = columns;
  const text = (Array.isArray(street) ? street.map(textOf).join('\n') : textOf(street as AddressCell)) ?? '';
  checkLength(text);
  let tokens: readonly Token[] = tokenize(text);
  const [unit, poBox, named] = [lineOf(columns.unit), lineOf(columns.poBox), lineOf(columns.country)];
  let draft = emptyDraft();
  draft.city = lineOf(columns.city);
  draft.region = lineOf(columns.region);
  draft.postCode = lineOf(columns.postCode);
  const hasPlace = (draft.city ?? draft.region ?? draft.postCode) !== undefined;
  if (tokens.length === 0 && !hasPlace && (unit ?? poBox ?? named) === undefined) return undefined;

  const code = hasPlace || named === undefined ? undefined : lookupCountry(named)?.code;
  const whole = hasPlace || (named && !code) ? undefined : readAddress(tokens, code ?? fallback)?.draft;
  if (whole && (!code || whole.country === code)) {
    draft = whole;
  } else {
    if (!hasPlace && (unit ?? poBox ?? named) === undefined) return undefined;
    if (draft.city !== undefined && draft.region === undefined && /[,\d]| [A-Z]{2}$/.test(draft.city)) {
      const probe = { ...draft, city: undefined };
      if (takeLocality(tokenize(draft.city), probe).length === 0) draft = probe;
    }
    if (tokens.length > 5) tokens = takeLocality(tokens, draft);
    settlePlace(draft, { named, fallback, street: tokens });
    const isLocal =
      draft.country === undefined
        ? draft.region === undefined && draft.postCode === undefined
        : isDomestic(draft.country);
    if (isLocal) readBody(tokens, tokens.length, draft, true);
    else draft.lines = linesOf(tokens);
  }
  if (poBox !== undefined) addBox(poBox, draft);
  if (unit !== undefined) addUnitColumn(unit, draft);
  const recipient = lineOf(columns.recipient);
  if (recipient !== undefined) draft.recipient = draft.recipient ? append(recipient, draft.recipient) : recipient;
  draft.label = lineOf(columns.label);
  return draft;
}

function parse(
  columns: AddressColumns,
  fallback: string | undefined,
  strict: boolean | undefined,
): PostalAddress | undefined {
  const draft = readColumns(columns, fallback);
  if (!draft) return undefined;
  const address = fromDraft(draft);
  if (!strict) return address;
  const named = lineOf(columns.country);
  const fault =
    named !== undefined && !lookupCountry(named) ? `${ZError.quote(named)} is no country` : findFault(draft);
  if (fault) throw new ZError('INVALID_VALUE', `Cannot accept address ${ZError.quote(String(address))}: ${fault}`);
  return address;
}

/**
 * Builds an address from the columns of a spreadsheet or the fields of a form. Any of them may be missing.
 *
 * ```ts
 * import { parseAddressColumns } from '@zdir/address';
 *
 * const address = parseAddressColumns({ street: ['24 Beacon St', 'Rm 2'], city: 'Boston', region: 'Mass.', postCode: 2133 });
 * String(address); // => '24 Beacon St, Rm 2, Boston, MA 02133'
 * ```
 */
export function parseAddressColumns(columns: AddressColumns, options?: ParseAddressOptions): PostalAddress {
  checkNames(columns);
  const address = parse(columns, defaultCountry(options), options?.strict);
  if (address) return address;
  throw new ZError('INVALID_FORMAT', 'Cannot parse address: its columns have no street, box, city or post code');
}

/** As `parseAddressColumns`, but gives undefined for columns that it would refuse, such as blank ones. */
export function tryParseAddressColumns(
  columns: AddressColumns,
  options?: ParseAddressOptions,
): PostalAddress | undefined {
  checkNames(columns);
  const country = defaultCountry(options);
  return ZError.attempt(() => parse(columns, country, options?.strict));
}
