import { OTHER_LANGUAGES_OF_SPAIN, SPANISH } from '../../words/languages/spanish.js';
import type { OwnRules } from '../country-rules.js';

export const SPAIN: OwnRules = {
  words: [OTHER_LANGUAGES_OF_SPAIN, SPANISH],
  streetLine: '{street}, {number}',
  // Provinces whose names in two languages are written together.
  regions: `
    Araba_Álava Álava_Araba Alicante_Alacant Alacant_Alicante Castellón_Castelló Castelló_Castellón Valencia_València Baleares
    Illes_Balears Islas_Baleares Mallorca Tenerife Gran_Canaria La_Coruña Gerona Orense Guipúzcoa Cataluña Catalunya`,
  boxLabel: 'Apartado',
};
