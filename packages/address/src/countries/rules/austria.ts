import { GERMAN } from '../../words/languages/german.js';
import type { OwnRules } from '../country-rules.js';

export const AUSTRIA: OwnRules = {
  // In "5/2/14" and "5/Top 14", what follows the house number is the staircase and door.
  words: [GERMAN, { cuts: [/^(\d+[a-z]?(?:-\d+)?)\/(\d+\/.+|\p{L}{3}.*)$/iu] }],
  regions: 'Kärnten Niederösterreich Oberösterreich Steiermark Tirol',
  boxLabel: 'Postfach',
};
