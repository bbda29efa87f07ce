import { FRENCH } from '../../words/languages/french.js';
import { GERMAN } from '../../words/languages/german.js';
import { ITALIAN } from '../../words/languages/italian.js';
import type { OwnRules } from '../country-rules.js';

export const SWITZERLAND: OwnRules = { words: [ITALIAN, FRENCH, GERMAN], boxLabel: 'Postfach' };
