import type { Words } from '../../tokens/words.js';

export const DUTCH: Words = {
  lists: {
    plainType: 'straat/str laan/ln weg plein gracht kade singel dijk dreef steenweg/stwg lei markt boulevard steeg',
    leadingType: 'Laan Plein',
    link: 'van de den der het aan op ter ten bij en',
    numberSign: '# nr',
    numberSuffix: 'bis hs huis bg zw rd II III IV hoog',
    unit: 'bus appartement/app kamer unit gebouw',
    lateUnit: 'verdieping etage',
    box: 'Postbus',
    careOf: 'C\\O t_a_v P\\A',
    organization: 'B_V N_V BVBA VZW VOF',
    townStart: 'Sint Den',
  },
  patterns: { mayBeOrdinal: /^\d{1,2}(?:e|de|ste)$/i },
  streetEndings:
    /\S{2}(?:straat|str\.?|laan|ln\.?|weg|plein|gracht|kade|singel|dijk|dreef|steeg|pad|hof|plantsoen|markt|baan|lei|kaai|vest)$/i,
  // Kerkstr.5, Kerkstraat5
  cuts: [/^(\D{4,}\.|\D*\p{L}{4})(\d[\w-]*)$/u],
};
