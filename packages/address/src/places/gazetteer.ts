import type { Namesakes } from './world-towns.js';

export interface Region {
  /** The start of its post codes, where they follow regions. */
  readonly postCodes: RegExp | undefined;
}

/** What is known of the places of one country outside North America. */
export interface Gazetteer {
  readonly country: string | undefined;
  /** Undefined where the country has no post codes. */
  readonly postCode: RegExp | undefined;
  /** The first half of a post code, where people write it alone. */
  readonly postalDistrict: RegExp | undefined;
  /** The post codes of the towns that give their names to regions, where they have a form of their own. */
  readonly capitalPostCode: RegExp | undefined;
  /** Whether those codes cover other towns of the region too. */
  readonly hasWidePostalAreas: boolean;
  /** Whether the post code comes before the city. */
  readonly isCodeFirst: boolean;
  /** By the `placeKey` of each name. */
  readonly regions: () => ReadonlyMap<string, Region>;
  /** Whether its addresses usually name the region. Where they do not, only a name after a comma or a town can be one. */
  readonly namesRegion: boolean;
  /** Whether a name in brackets after a town can be one too. */
  readonly bracketsRegion: boolean;
  /** Whether a region's name may be its chief town's too, under a spelling that the table of towns lacks. */
  readonly regionsAreTowns: boolean;
  readonly findNamesakes: ((key: string) => Namesakes) | undefined;
}
