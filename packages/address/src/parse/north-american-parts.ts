import type { Place, Span } from '../labels/span.js';
import { append, type Draft, leaveUnparsed } from '../parts.js';
import { at, join, type Token } from '../tokens/token.js';
import { addBareUnit, addFloor, addUnit, addUnitSpan, nameAfter, undotted } from './add-unit.js';
import { placeAt } from './reading.js';

/** The widest range of house numbers that is written with spaces round its dash, as `1200 - 1210` is. */
const WIDEST_RANGE = 30;

function direction(tokens: readonly Token[], { start, end }: Span): string {
  const first = undotted(at(tokens, start));
  if (end === start + 1) return first;
  return first + (first.length > 1 ? ' ' : '') + undotted(at(tokens, start + 1));
}

function isRange(first: string, last: string): boolean {
  const step = Number(last) - Number(first);
  return step > 0 && step <= WIDEST_RANGE && step % 2 === 0;
}

function setNumber(tokens: readonly Token[], { start, end }: Span, draft: Draft): void {
  const first = at(tokens, start);
  const last = at(tokens, end - 1);
  draft.number = join(tokens, first.key === '#' ? start + 1 : start, end, ' ');
  // "10 - 123 Main St" is unit 10, and in Canada so is "10-123 Main St".
  if (end > start + 1 && last.pauses && !isRange(first.text, last.text)) {
    addUnit(draft, undefined, join(tokens, start, end - 1, ' '));
    draft.number = last.text;
  } else if (draft.country === 'CA' && draft.unit === undefined) {
    const [, unit, house] = /^(\w+)-(\d.*)$/.exec(draft.number) ?? [];
    if (!house) return;
    draft.unit = unit;
    draft.number = house;
  }
}

const isOfficeBox = (tokens: readonly Token[], { label, start }: Span): boolean =>
  label === 'poBox' && at(tokens, start).key.startsWith('p');

/** Beside a post office's box, any other is a part of it. */
function addBox(tokens: readonly Token[], spans: readonly Span[], span: Span, draft: Draft): void {
  const name = nameAfter(tokens, span.start, span.end);
  const isInner = !isOfficeBox(tokens, span) && spans.some((other) => isOfficeBox(tokens, other));
  if (draft.poBox !== undefined || isInner) addUnit(draft, at(tokens, span.start).text, name);
  else draft.poBox = name;
}

function addRoute(tokens: readonly Token[], { start, end }: Span, draft: Draft): void {
  draft.route = append(draft.route, join(tokens, start, end, ' ').replace(' # ', ' '), ' ');
}

/** In military mail a `Unit` is a route, and no room. */
const isMilitaryUnit = (tokens: readonly Token[], { start }: Span, { region, street }: Draft): boolean =>
  at(tokens, start).key === 'unit' && street === undefined && (region === 'AA' || region === 'AE' || region === 'AP');

function addOtherPart(tokens: readonly Token[], spans: readonly Span[], span: Span, draft: Draft): void {
  const { label, start, end } = span;
  switch (label) {
    case 'unit':
      (isMilitaryUnit(tokens, span, draft) ? addRoute : addUnitSpan)(tokens, span, draft);
      break;
    case 'bareUnit':
      addBareUnit(tokens, span, draft);
      break;
    case 'floor':
      addFloor(tokens, span, draft);
      break;
    case 'buildingNumber':
      if (draft.buildingNumber === undefined) draft.buildingNumber = nameAfter(tokens, start, end);
      else addUnitSpan(tokens, span, draft);
      break;
    case 'poBox':
      addBox(tokens, spans, span, draft);
      break;
    case 'route':
    case 'station':
      addRoute(tokens, span, draft);
      break;
    case 'recipient':
      draft.recipient = append(
        draft.recipient,
        join(tokens, start, end),
        at(tokens, start).opens || at(tokens, start).is.careOf ? ', ' : ' ',
      );
      break;
    case 'building':
      draft.building = append(draft.building, join(tokens, start, end));
      break;
    case 'district':
      draft.urbanization = append(draft.urbanization, join(tokens, start, end));
      break;
    case 'unparsed':
      leaveUnparsed(draft, join(tokens, start, end), at(tokens, start).opens ? ', ' : ' ');
      break;
  }
}

/** Fills in all that comes before the city. The place must be in the draft already, because it changes how some parts read. */
export function fillHead(tokens: readonly Token[], spans: readonly Span[], draft: Draft): void {
  let number: Span | undefined;
  for (const span of spans) {
    const { label, start, end } = span;
    if (label === 'number') number = span;
    else if (label === 'street') draft.street = join(tokens, start, end);
    else if (label === 'streetType' || label === 'leadingType') draft.streetType = undotted(at(tokens, start));
    else if (label === 'preDirection') draft.preDirection = direction(tokens, span);
    else if (label === 'postDirection') draft.postDirection = direction(tokens, span);
    else if (label === 'crossStreet') draft.crossStreet = join(tokens, start + 1, end);
    else addOtherPart(tokens, spans, span, draft);
    if (label === 'leadingType') draft.streetTypeFirst = true;
  }
  if (number) setNumber(tokens, number, draft);
}

/** Fills in the city, region and post code, and the country if one of them shows it. */
export function fillPlace(
  tokens: readonly Token[],
  spans: readonly Span[],
  places: readonly Place[],
  draft: Draft,
): void {
  for (const span of spans) {
    const { label, start, end } = span;
    if (label === 'city') {
      const city = join(tokens, start, end);
      draft.city = city.endsWith('.') ? city.slice(0, -1) : city;
    } else if (label === 'region') {
      const place = placeAt(places, span);
      draft.region = place?.value;
      draft.country = place?.country ?? draft.country;
    } else if (label === 'postCode') {
      const place = placeAt(places, span);
      draft.postCode = place?.value;
      draft.zip4 = place?.zip4;
      draft.country ??= place?.country;
    } else if (label === 'country') {
      draft.country = placeAt(places, span)?.country;
    }
  }
}
