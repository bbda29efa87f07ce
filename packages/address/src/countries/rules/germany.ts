import { GERMAN } from '../../words/languages/german.js';
import type { OwnRules } from '../country-rules.js';

export const GERMANY: OwnRules = { words: [GERMAN], boxLabel: 'Postfach' };
