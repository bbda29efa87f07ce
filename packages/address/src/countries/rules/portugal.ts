import { PORTUGUESE } from '../../words/languages/portuguese.js';
import type { OwnRules } from '../country-rules.js';

export const PORTUGAL: OwnRules = {
  words: [PORTUGUESE],
  // The last three digits came in 1994, and many lists still lack them.
  postCode: '\\d{4}(?:-\\d{3})?',
  regions: 'Lisboa Porto Madeira Açores Algarve',
  hasDistricts: true,
  boxLabel: 'Apartado',
};
