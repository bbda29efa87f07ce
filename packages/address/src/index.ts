export { type ParseAddressOptions, parseAddress, tryParseAddress } from './parse/parse-address.js';
export {
  type AddressCell,
  type AddressColumns,
  parseAddressColumns,
  tryParseAddressColumns,
} from './parse/parse-columns.js';
export type { AddressDoubt, AddressParts } from './parts.js';
export { PostalAddress, type PostalAddressOptions, type PrintAddressOptions } from './postal-address.js';
