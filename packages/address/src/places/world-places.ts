import type { Place } from '../labels/span.js';
import type { Token } from '../tokens/token.js';
import { addPostCodes } from './add-post-codes.js';
import { addRegions, addUnknownRegion } from './add-regions.js';
import { addLongerTowns, addTowns, removeCountyTowns } from './add-towns.js';
import type { Gazetteer } from './gazetteer.js';

/** Looks up every run of words that could be a post code, town or region. `country` is where the text names the country. */
export function findWorldPlaces(tokens: readonly Token[], gazetteer: Gazetteer, country?: Place): Place[] {
  const places: Place[] = country ? [country] : [];
  addPostCodes(tokens, gazetteer, places);
  addTowns(tokens, gazetteer, places);
  addRegions(tokens, gazetteer, places);
  removeCountyTowns(tokens, places);
  addLongerTowns(tokens, places);
  addUnknownRegion(tokens, places);
  return places;
}
