import type { AddressParts, PostalAddress } from '@zdir/address';
import type { PhoneNumber } from '@zdir/people';
import { foldText } from '@zdir/strings';
import { addExtra, type Draft } from '../contact.js';

// Each of these adds a value unless the contact has it already, and tells whether that changed anything.

export function addEmail({ emails }: Draft, address: string): boolean {
  if (emails.some((known) => known.toLowerCase() === address.toLowerCase())) return false;
  emails.push(address);
  return true;
}

export function addPhone({ phones, extra }: Draft, phone: PhoneNumber): boolean {
  const index = phones.findIndex((known) => known.equals(phone));
  const known = phones[index];
  if (!known) return phones.push(phone) > 0;
  const notes = [...new Set([...(known.notes ?? []), ...(phone.notes ?? [])])];
  const joined = known.with({
    type: known.type ?? phone.type,
    label: known.label ?? phone.label,
    rank: known.rank ?? phone.rank,
    notes,
  });
  phones[index] = joined;
  const other = phone.label ?? phone.type;
  const isOtherLabel =
    other &&
    foldText(other) !== foldText(joined.label ?? '') &&
    (phone.type === undefined || phone.type !== joined.type);
  const keptLabel = Boolean(isOtherLabel) && addExtra(extra, `label of ${known}`, other as string);
  return keptLabel || joined.toString({ notes: true }) !== known.toString({ notes: true });
}

/** The parts that `equals` leaves out. Two addresses that disagree in one of them are both kept. */
const BEYOND_EQUALS = [
  'recipient',
  'building',
  'buildingNumber',
  'floor',
  'urbanization',
  'district',
  'region',
  'zip4',
  'landmarkType',
  'unparsed',
  'label',
] as const;

export function addAddress({ addresses }: Draft, address: PostalAddress): boolean {
  if (addresses.length === 0) return addresses.push(address) > 0;
  const fitting = addresses.filter(
    (known) =>
      known.equals(address) &&
      BEYOND_EQUALS.every(
        (part) => !known[part] || !address[part] || foldText(known[part]) === foldText(address[part]),
      ),
  );
  const lacking = (known: PostalAddress): [keyof AddressParts, unknown][] =>
    BEYOND_EQUALS.filter((part) => address[part] && !known[part]).map((part) => [part, address[part]]);
  if (fitting.some((known) => lacking(known).length === 0)) return false;
  const [known] = fitting;
  if (known) addresses[addresses.indexOf(known)] = known.with(Object.fromEntries(lacking(known)));
  else addresses.push(address);
  return true;
}
