import { BaseAddress, type PostalAddressOptions } from '../base-address.js';
import { readParts } from '../check/read-parts.js';
import { BARE_ATLAS } from '../countries/atlas.js';
import type { AddressParts, Draft } from '../parts.js';

/** Makes an address of parts that this package has read itself, with no checks. */
export let fromDraft: (draft: Draft) => PostalAddress;

/** As `PostalAddress` of `@zdir/address`, with the tables of the US and Canada alone. */
export class PostalAddress extends BaseAddress {
  static {
    fromDraft = (draft) => new PostalAddress(draft);
  }

  private constructor(parts: AddressParts) {
    super(parts, BARE_ATLAS);
  }

  /**
   * An address of exactly these parts, such as those that `toJSON` gave. Nothing is parsed.
   *
   * ```ts
   * import { PostalAddress } from '@zdir/address/us';
   *
   * String(PostalAddress.of({ poBox: '12', city: 'Columbus', region: 'GA' })); // => 'PO Box 12, Columbus, GA'
   * ```
   *
   * @throws The same errors as `PostalAddress.of` of `@zdir/address`.
   */
  static of(parts: AddressParts, options?: PostalAddressOptions): PostalAddress {
    return new PostalAddress(readParts(parts)).check(options);
  }

  /**
   * A copy with some parts changed; `undefined` removes one. Doubts about the changed parts are dropped.
   *
   * ```ts
   * import { PostalAddress } from '@zdir/address/us';
   *
   * PostalAddress.of({ poBox: '12', city: 'Reno' }).with({ poBox: '14' }).toString(); // => 'PO Box 14, Reno'
   * ```
   *
   * @throws Whatever `PostalAddress.of` throws for the new parts.
   */
  with(changes: AddressParts, options?: PostalAddressOptions): PostalAddress {
    return PostalAddress.of(this.partsWith(changes), options);
  }
}
