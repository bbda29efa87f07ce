import { PORTUGUESE } from '../../words/languages/portuguese.js';
import type { OwnRules } from '../country-rules.js';

const STATES = 'A[CLMP]|BA|CE|DF|ES|GO|M[AGST]|P[ABEIR]|R[JNORS]|S[CEP]|TO';

export const BRAZIL: OwnRules = {
  // "Canoas/RS" and "Canoas-RS" are a city and its state.
  words: [PORTUGUESE, { cuts: [new RegExp(`^(\\D{2,})[-/](${STATES})\\.?$`, 'i')] }],
  streetLine: '{street}, {number}',
  boxLabel: 'Caixa Postal',
};
