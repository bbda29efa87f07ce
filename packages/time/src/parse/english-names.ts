export const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
export const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');

const MIN_ABBREVIATION = 3;

/** The place of the name that a word spells or shortens, or -1. */
export const indexOfName = (names: readonly string[], word: string): number =>
  word.length < MIN_ABBREVIATION ? -1 : names.findIndex((name) => name.startsWith(word));
