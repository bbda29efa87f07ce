import { BARE_ATLAS } from '../countries/atlas.js';
import type { AddressColumns } from '../parse/cells.js';
import type { AddressWord } from '../parse/label-words.js';
import type { ParseAddressOptions } from '../parse/options.js';
import { Parser } from '../parse/parser.js';
import { fromDraft, type PostalAddress } from './postal-address.js';

const parser = /* @__PURE__ */ new Parser(BARE_ATLAS, fromDraft);

/**
 * As `parseAddress` of `@zdir/address`, with the tables of the US and Canada alone. An address from elsewhere is read by
 * general rules, which know no foreign words or towns.
 *
 * ```ts
 * import { parseAddress } from '@zdir/address/us';
 *
 * parseAddress('12 oak ave w apt 4 st paul mn').city; // => 'st paul'
 * ```
 *
 * @throws The same errors as `parseAddress` of `@zdir/address`.
 */
export function parseAddress(text: string, options?: ParseAddressOptions): PostalAddress {
  return parser.parse(text, options);
}

/** As `parseAddress`, but gives undefined for text that it would refuse. A wrong option still throws. */
export function tryParseAddress(text: string, options?: ParseAddressOptions): PostalAddress | undefined {
  return parser.tryParse(text, options);
}

/** Shows how `parseAddress` reads a text: each word, with the part that it goes to. */
export function explainAddress(text: string, options?: ParseAddressOptions): AddressWord[] {
  return parser.explain(text, options);
}

/** As `parseAddressColumns` of `@zdir/address`, with the tables of the US and Canada alone. */
export function parseAddressColumns(columns: AddressColumns, options?: ParseAddressOptions): PostalAddress {
  return parser.parseColumns(columns, options);
}

/** As `parseAddressColumns`, but gives undefined for columns that it would refuse, such as blank ones. */
export function tryParseAddressColumns(
  columns: AddressColumns,
  options?: ParseAddressOptions,
): PostalAddress | undefined {
  return parser.tryParseColumns(columns, options);
}
