import { parseAddress } from '@zdir/address';
import { ZError } from '@zdir/core';
import { Person, parseName, parsePhone } from '@zdir/people';
import { Time } from '@zdir/time';
import type { Contact } from '../contact.js';

/** Makes a contact of a row. A cell that is unknown or does not parse is kept as extended data. */
export function readContact(row: Readonly<Record<string, string>>): Contact {
  const cells = new Map(Object.entries(row).filter(([, value]) => value));
  function take<T>(header: RegExp, parse: (text: string) => T): T[] {
    return [...cells].flatMap(([name, text]) => {
      const value = header.test(name.replace(/[^a-z]/gi, '')) ? ZError.attempt(() => parse(text)) : undefined;
      return value !== undefined && cells.delete(name) ? [value] : [];
    });
  }
  const parts = ['first', 'middle', 'last', 'suffix', 'nickname'].flatMap((part) =>
    take(new RegExp(`^${part}(name)?$`, 'i'), (text) => [part, text]),
  );
  const fields = {
    name: parts.length > 0 ? Object.fromEntries(parts) : take(/^(full)?name$/i, parseName)[0],
    birthDate: take(/^(birthday|birthdate|born|dob)$/i, (text) => Time.parse(text, { twoDigitYear: 'past' }))[0],
    phones: take(/^(phone|mobile|tel)/i, parsePhone),
    emails: take(/^email/i, (text) => text),
  };
  const addresses = take(/^address$/i, parseAddress);
  return {
    person: Person.of({ ...fields, extendedData: [...cells].map(([name, value]) => ({ name, value })) }),
    addresses,
  };
}
