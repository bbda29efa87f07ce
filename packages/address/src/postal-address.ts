import { BaseAddress, type PostalAddressOptions } from './base-address.js';
import { readParts } from './check/read-parts.js';
import { WORLD_ATLAS } from './countries/world-atlas.js';
import type { AddressParts, Draft } from './parts.js';

/** Makes an address of parts that this package has read itself, with no checks. */
export let fromDraft: (draft: Draft) => PostalAddress;

/** An immutable postal address. `AddressParts` describes each part. */
export class PostalAddress extends BaseAddress {
  static {
    fromDraft = (draft) => new PostalAddress(draft);
  }

  private constructor(parts: AddressParts) {
    super(parts, WORLD_ATLAS);
  }

  /**
   * An address of exactly these parts, such as those that `toJSON` gave. Nothing is parsed, but a country's name becomes its code.
   *
   * ```ts
   * import { PostalAddress } from '@zdir/address';
   *
   * String(PostalAddress.of({ poBox: '12', city: 'Columbus', region: 'GA' })); // => 'PO Box 12, Columbus, GA'
   * PostalAddress.of({ city: 'Reno', landmarkType: 'S.NONE' }, { strict: true }); // throws INVALID_VALUE
   * ```
   *
   * @throws `INVALID_ARGUMENT` for an unknown part, a part of the wrong type or no parts at all, and `INVALID_VALUE` if
   * strict mode refuses the address.
   */
  static of(parts: AddressParts, options?: PostalAddressOptions): PostalAddress {
    return new PostalAddress(readParts(parts)).check(options);
  }

  /**
   * A copy with some parts changed; `undefined` removes one. Doubts about the changed parts are dropped.
   *
   * ```ts
   * import { PostalAddress } from '@zdir/address';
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
