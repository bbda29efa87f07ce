import type { Words } from '../../tokens/words.js';

export const GERMAN: Words = {
  lists: {
    plainType:
      'Straße/Str Weg Platz/Pl Gasse Allee Ring Damm Ufer Chaussee Landstraße/Landstr Promenade Steig Markt Zeile',
    leadingType: 'Am An Im In Auf Zum Zur Beim Bei Hinter Unter Vor Straße/Str Platz/Pl Allee',
    link: 'am an im in auf der den dem des ob bei vor von zu und',
    numberSign: '# Nr Haus_Nr',
    unit: 'Wohnung/Whg Top Tür Stiege/Stg Zimmer/Zi Raum Appartement/App/Apt Gebäude/Geb Aufgang',
    looseUnit: 'Haus Halle Block WE',
    bareUnit:
      'EG Erdgeschoss DG Dachgeschoss UG Hinterhaus/HH Vorderhaus/VH Rückgebäude/Rgb Seitenflügel links/li rechts/re Parterre',
    lateUnit: 'OG Obergeschoss Stock Etage',
    box: 'Postfach PF',
    careOf: 'C\\O z_Hd z_H zu_Händen Herr Herrn Frau Familie Firma',
    organization: 'GmbH KG OHG GbR e_V mbH',
    districtStart: 'OT Ortsteil',
    townStart: 'Bad Sankt St',
  },
  streetEndings:
    /\S{2}(?:stra(?:ß|ss)e|str\.?|weg|platz|pl\.|gasse|allee|damm|ufer|chaussee|steig|pfad|graben|markt|(?<=[-sn])ring)$/i,
  // Hauptstr.5, Marktplatz5, 2.OG
  cuts: [/^(\D{4,}\.|\D*\p{L}{4})(\d[\w/-]*)$/u, /^(\d+\.)(\p{L}{2,}\.?)$/u],
};
