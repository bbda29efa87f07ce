import { ENGLISH } from '../../words/languages/english.js';
import { COMMON_ENGLISH } from '../../words/north-american.js';
import type { OwnRules } from '../country-rules.js';

import { UNIT_BEFORE_SLASH } from './australia.js';

export const NEW_ZEALAND: OwnRules = {
  // "RD 2" is a rural delivery route.
  words: [COMMON_ENGLISH, ENGLISH, UNIT_BEFORE_SLASH, { lists: { route: 'RD' }, cuts: [/^(RD)(\d{1,2})$/i] }],
  isUnitFirst: true,
  joinsUnitBySlash: true,
};
