import { ZError } from '@zdir/core';
import { lookupCountry } from '@zdir/geo/country';
import { type AddressParts, type Draft, emptyDraft } from '../parts.js';

function refuse(reason: string): never {
  throw new ZError('INVALID_ARGUMENT', `Cannot make an address: ${reason}`);
}

const isText = (value: unknown): value is string => typeof value === 'string';

/** Checks the types of parts that may come from JSON or from JavaScript. Blank parts become absent. */
export function readParts(parts: AddressParts): Draft {
  if (typeof parts !== 'object' || parts === null) refuse('expected an object of parts; parseAddress reads text');
  const draft = emptyDraft();
  const slots: Record<string, unknown> = draft;
  let isEmpty = true;
  for (const [name, value] of Object.entries(parts)) {
    if (!Object.hasOwn(draft, name)) refuse(`it has no part named ${ZError.quote(name)}`);
    if (value === undefined || value === null) continue;
    if (name === 'lines' || name === 'doubts') {
      if (!Array.isArray(value) || !value.every(isText)) refuse(`${name} must be an array of text`);
      // The store keeps each list in one column, split at these.
      const items = value.flatMap((item) => item.split(name === 'lines' ? '\n' : ' ')).filter((item) => item.trim());
      if (items.length > 0) slots[name] = items;
    } else if (name === 'streetTypeFirst') {
      if (typeof value !== 'boolean') refuse(`${name} must be true or false`);
      if (value) slots[name] = true;
    } else if (!isText(value)) refuse(`${name} must be text, not ${typeof value}`);
    else if (value.trim() !== '') slots[name] = value;
    if (slots[name] !== undefined && !/^(?:label|doubts|landmarkType|streetTypeFirst)$/.test(name)) isEmpty = false;
  }
  if (isEmpty) refuse('it has no parts');
  const { country } = draft;
  if (country !== undefined && !/^[A-Z]{2}$/.test(country)) draft.country = lookupCountry(country)?.code ?? country;
  if (country === 'UK') draft.country = 'GB';
  return draft;
}
