import { DUTCH } from '../../words/languages/dutch.js';
import { FRENCH } from '../../words/languages/french.js';
import { GERMAN } from '../../words/languages/german.js';
import type { OwnRules } from '../country-rules.js';

export const BELGIUM: OwnRules = { words: [GERMAN, FRENCH, DUTCH], boxLabel: 'Postbus' };
