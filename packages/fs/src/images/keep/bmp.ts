import type { Keeper } from './kept.js';

const HEADER_LENGTH_AT = 14;
const DENSITY = { fromHeaderLength: 40, start: 38, end: 46 };
const COLOUR_SPACE = { fromHeaderLength: 108, start: 70, end: 74 };
/** The types of colour space that come with an ICC profile, as their bytes lie in the file. */
const WITH_PROFILE = ['DEBM', 'KNIL'];

export const keepBmp: Keeper = (original, scaled) => {
  const headerLength = original.readUInt32LE(HEADER_LENGTH_AT);
  if (headerLength >= DENSITY.fromHeaderLength) original.copy(scaled, DENSITY.start, DENSITY.start, DENSITY.end);
  const colourSpace = original.toString('latin1', COLOUR_SPACE.start, COLOUR_SPACE.end);
  const hasProfile = headerLength >= COLOUR_SPACE.fromHeaderLength && WITH_PROFILE.includes(colourSpace);
  return { bytes: scaled, losses: hasProfile ? ['its colour profile'] : [] };
};
