import type { Words } from '../../tokens/words.js';
import { ENGLISH } from '../../words/languages/english.js';
import { COMMON_ENGLISH } from '../../words/north-american.js';
import type { OwnRules } from '../country-rules.js';

/** In Australia and New Zealand, `3/12 Elm St` is unit 3 of house 12. */
export const UNIT_BEFORE_SLASH: Words = { cuts: [/^(\w{1,5})\/(\d[\w-]*)$/] };

export const AUSTRALIA: OwnRules = {
  words: [COMMON_ENGLISH, ENGLISH, UNIT_BEFORE_SLASH],
  // The suburb is the city of an Australian address.
  hasDistricts: false,
  isUnitFirst: true,
  joinsUnitBySlash: true,
};
