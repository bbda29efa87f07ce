import { FRENCH } from '../../words/languages/french.js';
import { GERMAN } from '../../words/languages/german.js';
import { ITALIAN } from '../../words/languages/italian.js';
import type { OwnRules } from '../country-rules.js';

const CANTONS = 'Bern Basel-Landschaft Basel-Stadt Freiburg Genève Graubünden Luzern Tessin Waadt Wallis';

export const SWITZERLAND: OwnRules = { words: [ITALIAN, FRENCH, GERMAN], regions: CANTONS, boxLabel: 'Postfach' };
