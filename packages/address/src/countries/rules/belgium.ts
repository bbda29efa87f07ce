import { DUTCH } from '../../words/languages/dutch.js';
import { FRENCH } from '../../words/languages/french.js';
import { GERMAN } from '../../words/languages/german.js';
import type { OwnRules } from '../country-rules.js';

const PROVINCES = `
  Antwerpen Oost-Vlaanderen West-Vlaanderen Vlaams-Brabant Brabant_Wallon Henegouwen Vlaanderen Wallonie Bruxelles-Capitale`;

export const BELGIUM: OwnRules = { words: [GERMAN, FRENCH, DUTCH], regions: PROVINCES, boxLabel: 'Postbus' };
