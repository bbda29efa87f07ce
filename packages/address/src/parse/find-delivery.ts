import { append, type Draft } from '../parts.js';
import { HAS_DIGIT, LETTER, NUMBER_SIGN, NUMBER_WORD, ORDINAL, PLAIN_TYPE } from '../words/lexicon.js';
import { wordSet } from '../words/word-list.js';
import { addUnit } from './find-unit.js';
import { at, find, is, join, type Token } from './tokenize.js';

// Phrases are matched by their words run together, so that "P. O. Box" and "POBox" are one.
const boxes = wordSet(`
  POBOX POBOXX POBOZ POBO POBOC POB PO PBOX POBX POSTOFFICEBOX POSTBOX POSTALBOX POSTOFFICE BOX BX DRAWER PODRAWER POSTOFFICEDRAWER CALLERBOX
  CALLER CP CASEPOSTALE APARTADO BUZON LOCKBOX POLOCKBOX LB`);
const routes = wordSet(`
  RR RFD RURALROUTE RURALRTE RURALRT RROUTE RRT RRTE RURALFREEDELIVERY RFDROUTE HC HCR HCROUTE HCRTE HCRT HCRROUTE
  STARROUTE STARRTE STARRT HIGHWAYCONTRACT HIGHWAYCONTRACTROUTE HIGHWAYCONTRACTRTE HWYCONTRACT HWYCONTRACTROUTE
  HWYCONTRACTRTE PSC CMR UMR OMC`);
const routesBeforeBox = wordSet('ROUTE RTE RT RD R');
const generalDelivery = wordSet('GENERALDELIVERY GENDEL GENDELIVERY GD POSTERESTANTE');
const stations = wordSet('STN STATION SUCC SUCCURSALE RPO');

/** Where the longest of some phrases that starts at `start` ends, or -1. */
function phraseEnd(tokens: readonly Token[], start: number, end: number, phrases: ReadonlySet<string>): number {
  let found = -1;
  let key = '';
  for (let i = start; i < end && i < start + 3; i++) {
    const word = key === 'P' && at(tokens, i).key === '0' ? 'O' : at(tokens, i).key;
    if (word !== 'O' && is(tokens, i, HAS_DIGIT)) break;
    key += word;
    if (phrases.has(key)) found = i + 1;
  }
  return found;
}

/** The index of the number or letters that a label ending at `index` introduces, or -1. */
function idAt(tokens: readonly Token[], index: number, end: number): number {
  const id = is(tokens, index, NUMBER_SIGN) ? index + 1 : index;
  if (id >= end) return -1;
  const { kind, key, opens } = at(tokens, id);
  if (kind & HAS_DIGIT) return kind & ORDINAL ? -1 : id;
  const isLast = id + 1 === end || at(tokens, id + 1).opens;
  return !opens && isLast && !(kind & PLAIN_TYPE) && (key.length <= 2 || kind & NUMBER_WORD) ? id : -1;
}

function hasOfficeBox(tokens: readonly Token[], start: number, end: number): boolean {
  for (let i = start; i < end; i++) {
    const labelEnd = at(tokens, i).key.startsWith('P') ? phraseEnd(tokens, i, end, boxes()) : -1;
    if (labelEnd > 0 && idAt(tokens, labelEnd, end) > 0) return true;
  }
  return false;
}

function readBox(tokens: readonly Token[], start: number, end: number, draft: Draft): number {
  const labelEnd = phraseEnd(tokens, start, end, boxes());
  const id = labelEnd < 0 ? -1 : idAt(tokens, labelEnd, end);
  if (id < 0) return start;
  const hasLetter = id + 1 < end && is(tokens, id + 1, LETTER) && !at(tokens, id + 1).opens;
  const after = hasLetter && (id + 2 === end || at(tokens, id + 2).opens) ? id + 2 : id + 1;
  // Beside a post office's box, any other is a part of it.
  const isInner = !at(tokens, start).key.startsWith('P') && hasOfficeBox(tokens, after, end);
  if (draft.poBox !== undefined || isInner) addUnit(draft, join(tokens, start, labelEnd), join(tokens, id, after));
  else draft.poBox = join(tokens, id, after).replace(/\.$/, '');
  return after;
}

function routeEnd(tokens: readonly Token[], start: number, end: number, draft: Draft): number {
  const { key } = at(tokens, start);
  if (key === 'PO') return start;
  const general = key[0] === 'G' || key === 'POSTE' ? phraseEnd(tokens, start, end, generalDelivery()) : -1;
  if (general > 0 && (key !== 'GD' || start === 0)) return general;
  const isBoxAt = (index: number): boolean => phraseEnd(tokens, index, end, boxes()) > 0;
  const labelEnd = phraseEnd(tokens, start, end, routes());
  if (labelEnd > 0) {
    const id = idAt(tokens, labelEnd, end);
    // After a house number, as in "100 RR 620", it is a road.
    if (start === 1 && is(tokens, 0, HAS_DIGIT) && !isBoxAt(id + 1)) return start;
    return id > 0 ? id + 1 : isBoxAt(labelEnd) ? labelEnd : start;
  }
  const id = idAt(tokens, start + 1, end);
  const isMilitary = key === 'UNIT' && id > 0 && /^A[AEP]$/.test(draft.region ?? '');
  if (isMilitary && (isBoxAt(id + 1) || find(tokens, 0, start, HAS_DIGIT) < 0)) return id + 1;
  if (routesBeforeBox().has(key) && (start === 0 || at(tokens, start).opens)) {
    const next = id > 0 ? id + 1 : start + 1;
    if (isBoxAt(next) || phraseEnd(tokens, next, end, routes()) > 0) return next;
  }
  if (draft.country !== 'CA') return start;
  if ((key === 'SITE' || key === 'COMP') && id > 0) return id + 1;
  if (!stations().has(key) || (draft.poBox ?? draft.route) === undefined) return start;
  let after = start + 1;
  while (after < end && !at(tokens, after).opens) after++;
  return after;
}

/** Reads a box, a rural or military route or a postal station at `start`, and gives the index after it. */
export function readDelivery(tokens: readonly Token[], start: number, end: number, draft: Draft): number {
  const after = routeEnd(tokens, start, end, draft);
  if (after === start) return readBox(tokens, start, end, draft);
  draft.route = append(draft.route, join(tokens, start, after, ' ').replace(' # ', ' '), ' ');
  return after;
}
