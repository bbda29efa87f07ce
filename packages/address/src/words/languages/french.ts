import type { Words } from '../../tokens/words.js';

export const FRENCH: Words = {
  lists: {
    leadingType: `
      rue/r avenue/av/ave boulevard/bd/boul/bld/blvd place/pl chemin/ch/che/chem route/rte allée/all allées impasse/imp quai
      cours/crs square/sq passage/pass faubourg/fg/fbg chaussée/chée ruelle sentier sente voie promenade esplanade
      rond-point/rond_point/rpt carrefour montée côte traverse venelle villa cité clos cour hameau lotissement mail parvis
      drève rampe corniche route_nationale/RN route_départementale/RD
      Grande_Rue Petite_Rue Ancienne_Route Ancien_Chemin Vieille_Route Vieux_Chemin Grand_Chemin digue galerie`,
    wholeStreet: 'Grand-Rue/Grande_Rue/Grand_Rue Grand-Place/Grand_Place',
    plainName: 'Rive_Gauche Rive_Droite',
    road: 'RN RD route_nationale route_départementale nationale départementale',
    counted: 'janvier février mars avril mai juin juillet août septembre octobre novembre décembre arrondissement',
    link: 'de du des la le les sur sous en et au aux lès',
    and: 'et à',
    numberSign: '# no numéro',
    numberSuffix: 'bis ter quater',
    unit: 'appartement/appt/apt/app/appart bâtiment/bât/bt escalier/esc étage/ét/étg boîte/bte bureau',
    looseUnit: 'porte entrée lot hall studio tour',
    bareUnit: 'RDC rez-de-chaussée gauche droite',
    lateUnit: 'étage/ét/étg',
    box: 'B_P Boîte_Postale C_S Case_Postale C_P TSA',
    station: 'Cedex',
    buildingStart: `
      Résidence/Rés Immeuble/Imm Tour Château Domaine Ferme Centre Espace Hôtel Maison Parc ZI ZA ZAC Zone École Collège
      Lycée Hôpital`,
    careOf: 'C\\O Chez Monsieur Madame Mme Mlle',
    organization: 'SARL SAS SASU EURL SPRL Société',
    districtStart: 'Lieu-dit/Lieu_dit Quartier',
    townStart: 'Saint/St Sainte/Ste',
  },
  // In capitals, 4E may be a house number too.
  patterns: { ordinal: /^\d+[eè]$/, mayBeOrdinal: /^\d{1,2}E$/ },
  // BP12, Apt4
  cuts: [/^(b\.?p\.?|cs|appt?\.?|bte)(\d+)$/i],
};
