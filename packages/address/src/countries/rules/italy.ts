import { GERMAN } from '../../words/languages/german.js';
import { ITALIAN } from '../../words/languages/italian.js';
import type { OwnRules } from '../country-rules.js';

// South Tyrol's streets and towns have German names too.
export const ITALY: OwnRules = {
  words: [{ streetEndings: GERMAN.streetEndings, lists: { link: 'am im der dem' } }, ITALIAN],
  capitalPostCode: /^\d\d[159]/,
  regions: 'Abruzzo Lombardia Piemonte Puglia Sardegna Sicilia Toscana',
  boxLabel: 'Casella Postale',
};
