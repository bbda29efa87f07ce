import { ZError } from '@zdir/core';
import { Info, type Zone } from 'luxon';
import { atOffset, toEpochMilliseconds } from './arithmetic.js';
import type { Reading } from './fields.js';
import { isoText } from './iso.js';

export interface ZoneOptions {
  /**
   * What to do with a wall-clock time that a clock change skips or repeats. `'compatible'` takes the first of a
   * repeated time and moves a skipped one forward, as `Date` and luxon do. The default is `'reject'`.
   */
  readonly disambiguation?: 'reject' | 'earlier' | 'later' | 'compatible';
}

const DAY_MS = 8.64e7;

export function findZone(name: string): Zone {
  const zone = typeof name === 'string' ? Info.normalizeZone(name) : undefined;
  if (zone?.isValid) return zone;
  const wanted = 'give an IANA name such as Europe/London, or UTC, or local';
  throw new ZError('NOT_FOUND', `Cannot find the time zone ${ZError.quote(String(name))}: ${wanted}`);
}

/** The same instant on the zone's clocks. */
export function convertToZone(instant: Reading, zone: Zone): Reading {
  return atOffset(instant, zone.offset(toEpochMilliseconds(instant)));
}

/** The instant at which the zone's clocks show this time. Of two, the one with the reading's own offset is taken. */
export function placeInZone(wall: Reading, zone: Zone, { disambiguation = 'reject' }: ZoneOptions): Reading {
  const asUtc = toEpochMilliseconds({ ...wall, offset: 0 });
  const offsets = new Set([zone.offset(asUtc - DAY_MS), zone.offset(asUtc + DAY_MS)]);
  const candidates = [...offsets].sort((a, b) => b - a).map((offset) => ({ ...wall, hasTime: true, offset }));
  const real = candidates.filter((instant) => zone.offset(toEpochMilliseconds(instant)) === instant.offset);
  const only = real.length === 1 ? real[0] : real.find(({ offset }) => offset === wall.offset);
  if (only) return only;
  // A date alone means the start of that day, also where the clocks skip midnight.
  const choice = wall.hasTime ? disambiguation : 'compatible';
  if (choice === 'reject') {
    const [code, verb] = real.length > 0 ? (['AMBIGUOUS', 'repeats'] as const) : (['INVALID_VALUE', 'skips'] as const);
    const reason = `a clock change ${verb} that time; choose with the disambiguation option`;
    throw new ZError(code, `Cannot place ${isoText(wall)} in ${zone.name}: ${reason}`);
  }
  const earlier = choice === 'earlier' || (choice === 'compatible' && real.length > 0);
  return convertToZone(candidates.at(earlier ? 0 : -1) as Reading, zone);
}
