import { PostalAddress } from '@zdir/address';
import { ZError } from '@zdir/core';
import { hashOf } from '../fingerprint.js';

// Printing an address and parsing it again does not always give the same parts. Where it does not, an export adds the
// exact parts, after a hash of what the printed text reads as: if someone edits the text, the text wins.

const stampOf = (address: PostalAddress | undefined): string =>
  hashOf(JSON.stringify(address ? { ...address, label: undefined } : null)).toString(36);

/** The note to write beside an address whose text reads back as `readBack`, if one is needed. */
export function partsNote(address: PostalAddress, readBack: PostalAddress | undefined): string | undefined {
  return stampOf(address) === stampOf(readBack)
    ? undefined
    : `${stampOf(readBack)} ${JSON.stringify({ ...address, label: undefined })}`;
}

/** The exact address of a note, if the text beside it is still what was written. */
export function fromPartsNote(note: string, read: PostalAddress | undefined): PostalAddress | undefined {
  const [, stamp, json = ''] = /^(\w+) (\{.*\})$/s.exec(note) ?? [];
  if (stamp !== stampOf(read)) return undefined;
  try {
    return PostalAddress.of(JSON.parse(json));
  } catch (error) {
    if (error instanceof ZError || error instanceof SyntaxError) return undefined;
    throw error;
  }
}
