import type { Place, Span } from '../labels/span.js';
import { append, type Draft, leaveUnparsed } from '../parts.js';
import { at, isApart, type Source } from '../tokens/token.js';
import { addBareUnit, addFloor, addUnit, addUnitSpan, nameAfter } from './add-unit.js';
import { placeAt } from './reading.js';

/** Abroad a name keeps the dashes and brackets inside it, so parts are cut from the text. */
function cut({ text, tokens }: Source, start: number, end: number): string {
  const words = text.slice(at(tokens, start).from, at(tokens, end - 1).to).replace(/\s+/g, ' ');
  return words.lastIndexOf('(') > words.lastIndexOf(')') ? `${words})` : words.replace(/^([^(]*)\)/, '$1');
}

const PLACE_LABELS = ['city', 'region', 'postCode', 'country'];

/** The lines that are no part of the place, split at every comma, dash and bracket. */
export function linesOf(source: Source, spans: readonly Span[]): string[] | undefined {
  const { text, tokens } = source;
  const runs: { start: number; end: number }[] = [];
  for (const [index, span] of spans.entries()) {
    const isCodeLabel = span.label === 'filler' && spans[index + 1]?.label === 'postCode';
    const isCedex = span.label === 'station' && spans[index - 1]?.label === 'city';
    if (PLACE_LABELS.includes(span.label) || isCodeLabel || isCedex) continue;
    for (let i = span.start; i < span.end; i++) {
      const last = runs.at(-1);
      const token = at(tokens, i);
      const isInWord = !/[\s(),;|]/.test(text.slice(at(tokens, i - 1).to, token.from));
      if (last?.end === i && (isInWord || !isApart(token))) last.end++;
      else runs.push({ start: i, end: i + 1 });
    }
  }
  return runs.length > 0 ? runs.map(({ start, end }) => cut(source, start, end)) : undefined;
}

/** A country's rules may cut a number at a slash, as in Australia's `3/12` and Austria's `12/2/3`. One piece is then the unit. */
function setNumber(source: Source, { start, end }: Span, draft: Draft): void {
  const { text, tokens } = source;
  const first = at(tokens, start).is.numberSign && end > start + 1 ? start + 1 : start;
  const isCut = end === first + 2 && text.slice(at(tokens, first).to, at(tokens, first + 1).from) === '/';
  const isUnitFirst = draft.street === undefined;
  draft.number = isCut ? at(tokens, isUnitFirst ? first + 1 : first).text : cut(source, first, end);
  if (isCut) addUnit(draft, undefined, at(tokens, isUnitFirst ? first : first + 1).text);
}

function addHeadPart(source: Source, span: Span, draft: Draft): void {
  const { tokens } = source;
  const { label, start, end } = span;
  const words = cut(source, start, end);
  const { is } = at(tokens, start);
  if (label === 'number') setNumber(source, span, draft);
  else if (label === 'street') draft.street = words;
  else if (label === 'floor') addFloor(tokens, span, draft);
  else if (label === 'bareUnit') addBareUnit(tokens, span, draft);
  // Only a label that comes first is set apart, so that "2º andar" and "Bajo" print as they were typed.
  else if (label === 'unit' && (is.unit || is.looseUnit) && end > start + 1) addUnitSpan(tokens, span, draft);
  else if (label === 'unit' || (label === 'poBox' && draft.poBox !== undefined)) addUnit(draft, undefined, words);
  else if (label === 'poBox') addBox(source, span, draft);
  else if (label === 'route' || label === 'station') draft.route = append(draft.route, words, ' ');
  else if (label === 'recipient' || label === 'building' || label === 'district')
    draft[label] = append(draft[label], words);
  else if (label === 'unparsed') leaveUnparsed(draft, words);
}

/** A bag and a `GPO Box` are numbered apart from the ordinary boxes, so they keep their label. */
function addBox(source: Source, { start, end }: Span, draft: Draft): void {
  const isOwnSeries = /bag$|^gpo|^cs$|^tsa$/.test(at(source.tokens, start).key);
  if (isOwnSeries) draft.route = append(draft.route, cut(source, start, end), ' ');
  draft.poBox = nameAfter(source.tokens, start, end);
}

/** Fills in the parts of an address outside North America, but for its country. */
export function fillWorldParts(source: Source, spans: readonly Span[], places: readonly Place[], draft: Draft): void {
  for (const span of spans) {
    const { label, start, end } = span;
    if (label === 'city') draft.city = cut(source, start, end).replace(/(?<=\p{L}{4})\.$/u, '');
    else if (label === 'region') draft.region = cut(source, start, end);
    else if (label === 'postCode') draft.postCode = placeAt(places, span)?.value?.replace('〒', '');
    else addHeadPart(source, span, draft);
  }
  draft.lines = linesOf(source, spans);
}
