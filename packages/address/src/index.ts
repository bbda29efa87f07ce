export { parseAddress } from './parse/parse-address.js';
export type { PostalAddress } from './postal-address.js';
