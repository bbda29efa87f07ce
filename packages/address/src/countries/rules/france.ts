import { FRENCH } from '../../words/languages/french.js';
import type { OwnRules } from '../country-rules.js';

export const FRANCE: OwnRules = { words: [FRENCH], isUnitFirst: true, boxLabel: 'BP' };
