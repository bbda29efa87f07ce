import { ZError } from '@zdir/core';
import { lookupCountry } from '@zdir/geo/country';
import { type AddressParts, type Draft, emptyDraft } from '../parts.js';

function refuse(reason: string): never {
  throw new ZError('INVALID_ARGUMENT', `Cannot make an address: ${reason}`);
}

const isText = (value: unknown): value is string => typeof value === 'string';

/** These say something about an address, and do not make one. */
const REMARKS = ['label', 'doubts', 'landmarkType', 'streetTypeFirst'];

/** The store keeps each list in one column, so its items are split where it would split them. */
function readList(name: string, value: unknown, separator: string): string[] | undefined {
  if (!Array.isArray(value) || !value.every(isText)) refuse(`${name} must be an array of text`);
  const items = value.flatMap((item) => item.split(separator)).filter((item) => item.trim());
  return items.length > 0 ? items : undefined;
}

function readPart(name: string, value: unknown): unknown {
  if (value === undefined || value === null) return undefined;
  if (name === 'lines') return readList(name, value, '\n');
  if (name === 'doubts') return readList(name, value, ' ');
  if (name === 'streetTypeFirst') {
    if (typeof value !== 'boolean') refuse(`${name} must be true or false`);
    return value || undefined;
  }
  if (!isText(value)) refuse(`${name} must be text, not ${typeof value}`);
  return value.trim() === '' ? undefined : value;
}

/** Checks the types of parts that may come from JSON or from JavaScript. Blank parts become absent. */
export function readParts(parts: AddressParts): Draft {
  if (typeof parts !== 'object' || parts === null) refuse('expected an object of parts; parseAddress reads text');
  const draft = emptyDraft();
  const slots: Record<string, unknown> = draft;
  let isEmpty = true;
  for (const [name, value] of Object.entries(parts)) {
    if (!Object.hasOwn(draft, name)) refuse(`it has no part named ${ZError.quote(name)}`);
    slots[name] = readPart(name, value);
    if (slots[name] !== undefined && !REMARKS.includes(name)) isEmpty = false;
  }
  if (isEmpty) refuse('it has no parts');
  const { country } = draft;
  if (country !== undefined && !/^[A-Z]{2}$/.test(country)) draft.country = lookupCountry(country)?.code ?? country;
  if (country === 'UK') draft.country = 'GB';
  return draft;
}
