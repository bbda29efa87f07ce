import { WORLD_ATLAS } from '../countries/world-atlas.js';
import { fromDraft, type PostalAddress } from '../postal-address.js';
import type { AddressColumns } from './cells.js';
import type { AddressWord } from './label-words.js';
import type { ParseAddressOptions } from './options.js';
import { Parser } from './parser.js';

const parser = /* @__PURE__ */ new Parser(WORLD_ATLAS, fromDraft);

/**
 * Reads an address of any country, on one line or many, whole or partial. Words that fit nowhere are kept in `unparsed`,
 * and a reading that may be wrong has `doubts`.
 *
 * ```ts
 * import { parseAddress } from '@zdir/address';
 *
 * const address = parseAddress('12 oak ave w apt 4 st paul mn');
 * [address.postDirection, address.unit, address.city]; // => ['w', '4', 'st paul']
 * parseAddress('Lindenweg 5, 80331 München').country; // => 'DE'
 * parseAddress('call me'); // throws INVALID_FORMAT
 * ```
 *
 * @throws `INVALID_FORMAT` if the text holds no address, `INVALID_VALUE` if strict mode refuses it, `LIMIT_EXCEEDED` if it
 * is over 2,000 characters long, and `INVALID_ARGUMENT` if it is no text or the option `country` is no country.
 */
export function parseAddress(text: string, options?: ParseAddressOptions): PostalAddress {
  return parser.parse(text, options);
}

/**
 * As `parseAddress`, but gives undefined for text that it would refuse.
 *
 * ```ts
 * import { tryParseAddress } from '@zdir/address';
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
 * import { explainAddress } from '@zdir/address';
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
 * Builds an address from the columns of a spreadsheet or the fields of a form. Any of them may be missing.
 *
 * ```ts
 * import { parseAddressColumns } from '@zdir/address';
 *
 * const address = parseAddressColumns({ street: ['24 Beacon St', 'Rm 2'], city: 'Boston', region: 'Mass.', postCode: 2133 });
 * String(address); // => '24 Beacon St, Rm 2, Boston, MA 02133'
 * ```
 *
 * @throws `INVALID_FORMAT` if the columns hold no address, `INVALID_VALUE` if strict mode refuses it, `LIMIT_EXCEEDED` if a
 * cell is over 2,000 characters long, and `INVALID_ARGUMENT` for an unknown column or a cell that is no text or number.
 */
export function parseAddressColumns(columns: AddressColumns, options?: ParseAddressOptions): PostalAddress {
  return parser.parseColumns(columns, options);
}

/**
 * As `parseAddressColumns`, but gives undefined for columns that it would refuse, such as blank ones.
 *
 * ```ts
 * import { tryParseAddressColumns } from '@zdir/address';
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
