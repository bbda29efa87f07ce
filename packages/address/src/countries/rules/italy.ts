import { ITALIAN } from '../../words/languages/italian.js';
import type { OwnRules } from '../country-rules.js';

export const ITALY: OwnRules = { words: [ITALIAN], boxLabel: 'Casella Postale' };
