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

/**
 * As `parseAddress`, but gives undefined for text that it would refuse.
 *
 * ```ts
 * import { tryParseAddress } from '@zdir/address/us';
 *
 * tryParseAddress('same as above'); // => undefined
 * ```
 *
 * @throws `INVALID_ARGUMENT` if the option `country` is no country.
 */
export function tryParseAddress(text: string, options?: ParseAddressOptions): PostalAddress | undefined {
  return parser.tryParse(text, options);
}

/**
 * Shows how `parseAddress` reads a text: each word, with the part that it goes to.
 *
 * ```ts
 * import { explainAddress } from '@zdir/address/us';
 *
 * explainAddress('12 Oak St').map(({ label }) => label); // => ['number', 'street', 'streetType']
 * ```
 *
 * @throws Whatever `parseAddress` throws for the same arguments.
 */
export function explainAddress(text: string, options?: ParseAddressOptions): AddressWord[] {
  return parser.explain(text, options);
}

/**
 * As `parseAddressColumns` of `@zdir/address`, with the tables of the US and Canada alone.
 *
 * ```ts
 * import { parseAddressColumns } from '@zdir/address/us';
 *
 * parseAddressColumns({ street: '24 Beacon St', city: 'Boston', postCode: 2133 }).postCode; // => '02133'
 * ```
 *
 * @throws The same errors as `parseAddressColumns` of `@zdir/address`.
 */
export function parseAddressColumns(columns: AddressColumns, options?: ParseAddressOptions): PostalAddress {
  return parser.parseColumns(columns, options);
}

/**
 * As `parseAddressColumns`, but gives undefined for columns that it would refuse, such as blank ones.
 *
 * ```ts
 * import { tryParseAddressColumns } from '@zdir/address/us';
 *
 * tryParseAddressColumns({ street: ' ', city: null }); // => undefined
 * ```
 *
 * @throws `INVALID_ARGUMENT` for an unknown column, or if the option `country` is no country.
 */
export function tryParseAddressColumns(
  columns: AddressColumns,
  options?: ParseAddressOptions,
): PostalAddress | undefined {
  return parser.tryParseColumns(columns, options);
}
