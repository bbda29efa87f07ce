import { ZError } from '@zdir/core';
import type { PostalAddress } from '../postal-address.js';

const STREET_TYPE = /^(st|street|ave|avenue|rd|road|blvd|dr|drive|ln|lane|ct|way|building|hob)\.?$/i;
const UNIT_TYPE = /^(apt|suite|ste|unit|#)\.?$/i;

/** Reads an American address: the locality from the end, then the street from the start. */
export function parseAddress(text: string): PostalAddress {
  const words = text.split(/[\s,;]+/).filter(Boolean);
  const [zip, postCode, zip4] = /^(\d{5})(?:-(\d{4}))?$/.exec(words.at(-1) ?? '') ?? [];
  if (zip) words.pop();
  const region = /^[A-Z]{2}$/i.test(words.at(-1) ?? '') ? words.pop()?.toUpperCase() : undefined;
  const locality = (): PostalAddress => ({ city: words.join(' ') || undefined, region, postCode, zip4 });
  if (/^p\.?o\.? box \w/i.test(words.join(' '))) return { poBox: words.splice(0, 3)[2], ...locality() };
  const typeAt = words.findIndex((word, i) => i > 1 && STREET_TYPE.test(word));
  if (typeAt < 0) throw new ZError('INVALID_FORMAT', `Cannot parse address ${ZError.quote(text)}: it has no street`);
  const [number, ...street] = words.splice(0, typeAt);
  const streetType = words.shift();
  const [unitType, unit] = UNIT_TYPE.test(words[0] ?? '') ? words.splice(0, 2) : [];
  return { number, street: street.join(' '), streetType, unitType, unit, ...locality() };
}
