import type { Words } from '../../tokens/words.js';
import { OTHER_LANGUAGES_OF_SPAIN, SPANISH } from '../../words/languages/spanish.js';
import type { OwnRules } from '../country-rules.js';

/** Provinces in two languages at once or with their article last, as registers have them; islands; the autonomous communities. */
const REGIONS = `
  Araba_Álava Álava_Araba Alicante_Alacant Alacant_Alicante Castellón_Castelló Castelló_Castellón Valencia_València
  La_Coruña Gerona Orense Guipúzcoa Coruña_A Palmas_Las Rioja_La Balears_Illes S\\C_de_Tenerife S\\C_Tenerife

  Baleares Illes_Balears Islas_Baleares Mallorca Menorca Tenerife Gran_Canaria Lanzarote Fuerteventura

  Cataluña Catalunya Canarias Islas_Canarias Comunidad_de_Madrid Comunidad_Valenciana Comunitat_Valenciana País_Vasco Euskadi
  Principado_de_Asturias Región_de_Murcia Comunidad_Foral_de_Navarra`;

/** The two letters of the cadastre and the tax office, and the words that Latin America does not use so. */
const OWN_WORDS: Words = {
  lists: {
    leadingType: `
      Plaza/PZ Paseo/PS Camino/CM/Cmno Carretera/CR/Crta Travesía/TR Pasaje/PJ/Psje Paraje Partida/Ptda Plazuela Plazoleta
      Costanilla Corredera Muelle Cañada Senda Bajada Subida`,
    // The middle door of a landing, as in "3º centro".
    direction: 'Centro/Ctro',
    distance: 'P_K',
    bareUnit: 'Exterior/Ext Primero Segundo Tercero Cuarto Quinto Sexto',
    districtStart: 'Barriada/Bda Parque_Tecnológico Parque_Empresarial P_I',
  },
  // 28901-Getafe, 4-28901
  cuts: [/^(\d{5})-(\p{L}{3}.*)$/u, /^(\d{1,3})-(\d{5})$/],
};

export const SPAIN: OwnRules = {
  words: [OTHER_LANGUAGES_OF_SPAIN, SPANISH, OWN_WORDS],
  streetLine: '{street}, {number}',
  capitalPostCode: /^\d\d0/,
  regions: REGIONS,
  boxLabel: 'Apartado',
};
