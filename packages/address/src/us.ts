export type { PostalAddressOptions, PrintAddressOptions } from './base-address.js';
export type { AddressCell, AddressColumns } from './parse/cells.js';
export type { AddressWord } from './parse/label-words.js';
export type { ParseAddressOptions } from './parse/options.js';
export type { AddressDoubt, AddressParts } from './parts.js';
export {
  explainAddress,
  parseAddress,
  parseAddressColumns,
  tryParseAddress,
  tryParseAddressColumns,
} from './us/parse-address.js';
export { PostalAddress } from './us/postal-address.js';
