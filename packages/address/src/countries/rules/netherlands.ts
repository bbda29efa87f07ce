import { DUTCH } from '../../words/languages/dutch.js';
import type { OwnRules } from '../country-rules.js';

export const NETHERLANDS: OwnRules = { words: [DUTCH], regions: 'Drenthe Fryslân', boxLabel: 'Postbus' };
