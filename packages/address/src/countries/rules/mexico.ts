import { SPANISH } from '../../words/languages/spanish.js';
import type { OwnRules } from '../country-rules.js';

/** The abbreviations that letters use, and the everyday names of states with long ones. */
const STATES = `
  Ags BC BCS Camp Chis Chih Coah Coahuila Col Dgo Gto Gro Hgo Jal Méx Edo_Méx Edomex Edo_de_México Mich Michoacán Mor Nay NL
  Oax Pue Qro Q_Roo QR SLP Sin Son Tab Tamps Tlax Ver Veracruz Yuc Zac CDMX DF`;

export const MEXICO: OwnRules = { words: [SPANISH], regions: STATES, boxLabel: 'Apartado Postal' };
