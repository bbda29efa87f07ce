import type { Words } from '../../tokens/words.js';

export const ITALIAN: Words = {
  lists: {
    leadingType: `
      Via/V Viale/V.le Piazza/P.za/P.zza Piazzale/P.le Piazzetta Corso/C.so Largo/L.go Vicolo Vico Strada/Str Contrada/C.da
      Borgo Lungomare Lungotevere Lungarno Salita Traversa Galleria Circonvallazione Riviera Calle Campo Fondamenta Rione
      Località/Loc`,
    road: 'SS SP Statale Provinciale Regionale',
    counted: 'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
    link: 'di del della delle dei degli dello da sul sulla al in nel e',
    numberSign: '# N Nr Civico',
    distance: 'Km',
    numberSuffix: 'bis ter rosso',
    noNumber: 'SNC S\\N',
    unit: 'Interno/Int Scala/Sc Piano Appartamento/App Palazzina/Pal Edificio',
    bareUnit: 'Piano_Terra',
    lateUnit: 'Piano',
    box: 'Casella_Postale C_P',
    buildingStart: 'Palazzo Residenza Condominio Centro_Commerciale',
    careOf: 'C\\O Presso Sig Sig.ra',
    organization: 'S_r_l S_p_A',
    districtStart: 'Frazione/Fraz/Fr Località/Loc Zona Quartiere',
    townStart: 'San Santa Santo',
    codeLabel: 'CAP',
  },
};
