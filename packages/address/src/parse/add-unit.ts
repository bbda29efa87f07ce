import type { Span } from '../labels/span.js';
import { append, type Draft } from '../parts.js';
import { at, join, type Token } from '../tokens/token.js';

export const undotted = ({ text, key }: Token): string =>
  text.length === key.length ? text : text.replace(/[.:]/g, '');

const withoutLastDot = (text: string): string => (text.endsWith('.') ? text.slice(0, -1) : text);

/** A second unit, as in `Suite 4 Room 12`, joins the first with its label. */
export function addUnit(draft: Draft, label: string | undefined, id: string | undefined): void {
  const name = id && withoutLastDot(id);
  if (name !== undefined && label !== undefined && name === draft.unit && label === draft.unitType) return;
  if (draft.unit === undefined && (draft.unitType === undefined || label === undefined)) {
    draft.unitType ??= label;
    draft.unit = name;
  } else {
    draft.unit = append(draft.unit, [label, name].filter(Boolean).join(' '), ' ');
  }
}

/** The words of a span after its label at `label`, without any `#`. */
export function nameAfter(tokens: readonly Token[], label: number, end: number): string | undefined {
  const start = at(tokens, label + 1).is.numberSign && label + 2 < end ? label + 2 : label + 1;
  return start < end ? withoutLastDot(join(tokens, start, end, ' ')) : undefined;
}

const isLabel = ({ is }: Token): boolean => is.unit || is.looseUnit || is.numberSign || is.title;

/** Splits a unit into its label and its name, whichever comes first. */
export function addUnitSpan(tokens: readonly Token[], { start, end }: Span, draft: Draft): void {
  const first = at(tokens, start);
  const second = at(tokens, start + 1);
  if (end === start + 1) addUnit(draft, undotted(first), undefined);
  else if (isLabel(first) && !(first.is.bareUnit && second.is.unit))
    addUnit(draft, undotted(first), nameAfter(tokens, start, end));
  else if (end === start + 2 || (at(tokens, end - 1).is.lateUnit && !second.is.unit))
    addUnit(draft, undotted(at(tokens, end - 1)), join(tokens, start, end - 1));
  else addUnit(draft, join(tokens, start, start + 2), nameAfter(tokens, start + 1, end));
}

export function addBareUnit(tokens: readonly Token[], { start, end }: Span, draft: Draft): void {
  const first = at(tokens, start);
  if (first.is.hasDigit || first.is.letter || end === start + 1)
    addUnit(draft, undefined, join(tokens, start, end, ' '));
  else addUnit(draft, undotted(first), nameAfter(tokens, start, end));
}

/** `39th` is floor 39. A second floor joins the unit. */
export function addFloor(tokens: readonly Token[], { start, end }: Span, draft: Draft): void {
  const name = at(tokens, at(tokens, start).is.floor ? end - 1 : start);
  if (draft.floor !== undefined) addUnit(draft, undefined, join(tokens, start, end, ' '));
  else draft.floor = /^(\d+)(?:st|nd|rd|th|e|er|i?eme)$/.exec(name.key)?.[1] ?? undotted(name);
}
