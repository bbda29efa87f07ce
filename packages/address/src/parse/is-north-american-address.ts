import { WEIGHTS } from '../labels/weights.js';
import { at } from '../tokens/token.js';
import { REMARK_STARTS } from '../words/north-american.js';
import { wordSet } from '../words/word-list.js';
import { hasTypedStreet } from './read-north-american.js';
import { placeOf, type Reading, spanOf } from './reading.js';

const remarkStarts = wordSet(REMARK_STARTS);

/** Whether the words before the city are an address by themselves. */
function hasBody(reading: Reading): boolean {
  const { tokens, spans, draft } = reading;
  if ((draft.poBox ?? draft.route ?? draft.urbanization) !== undefined) return true;
  const number = spanOf(reading, 'number');
  if (draft.street !== undefined) {
    if (hasTypedStreet(reading) && (number || !remarkStarts().has(at(tokens, 0).key))) return true;
    if (draft.crossStreet !== undefined && at(tokens, 0).is.ordinal) return true;
    // A number in the middle of a sentence needs more to make the words after it a street.
    const startsLine = number && at(tokens, number.start).opens && spanOf(reading, 'street')?.start !== 0;
    if (startsLine || (number && draft.unitType !== undefined)) return true;
  }
  return spans.some(({ label, start, end, weight }) => {
    if (label === 'unit') return end > start + 1 && (spans.length === 1 || at(tokens, start).is.unit);
    if (label === 'recipient') return at(tokens, start).is.careOf && end > start + 1;
    const isSite = spans.length === 1 && weight >= WEIGHTS.siteAsBuilding && !remarkStarts().has(at(tokens, 0).key);
    if (label === 'building') return isSite || weight >= WEIGHTS.building;
    return label === 'floor' || label === 'buildingNumber';
  });
}

/** Whether a reading holds good evidence of an address, so that `call me` and `Jo Doe` are refused. */
export function isNorthAmericanAddress(reading: Reading): boolean {
  const { spans, draft } = reading;
  if (draft.streetType !== undefined && draft.number !== undefined) return true;
  const region = placeOf(reading, 'region');
  if (spanOf(reading, 'country') || (region && region.weight >= WEIGHTS.regionOrName) || hasBody(reading)) return true;
  const hasKnownCity = placeOf(reading, 'city') !== undefined;
  if (draft.postCode !== undefined)
    return draft.city !== undefined || draft.street !== undefined || (spans.length === 1 && !draft.doubts);
  if (region) return hasKnownCity;
  return hasKnownCity && (spans.length === 1 || (draft.number ?? draft.building) !== undefined);
}
