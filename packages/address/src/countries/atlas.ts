import type { Namesakes } from '../places/world-towns.js';
import { lazy, lazyByKey } from '../words/word-list.js';
import { generalRules } from './general-rules.js';
import { makeProfile, type Profile } from './profile.js';

/** What an entry point of the package knows of the countries outside North America. */
export interface Atlas {
  /** With no country, the profile for an address that could be from anywhere. */
  readonly profileOf: (country: string | undefined) => Profile;
  /** The countries whose words, regions and post codes are worth trying on a text that has no town of theirs. */
  readonly wellKnown: readonly string[];
  readonly findNamesakes: ((key: string) => Namesakes) | undefined;
}

/** The atlas of `@zdir/address/us`: layouts and post code forms, and no words, regions or towns. */
export const BARE_ATLAS: Atlas = {
  profileOf: /* @__PURE__ */ lazyByKey((country) =>
    makeProfile(country, generalRules(country), () => ({
      regions: lazy(() => new Map()),
      regionsAreTowns: false,
      findNamesakes: undefined,
    })),
  ),
  wellKnown: ['GB'],
  findNamesakes: undefined,
};
