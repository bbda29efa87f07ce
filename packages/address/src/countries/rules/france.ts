import { FRENCH } from '../../words/languages/french.js';
import type { OwnRules } from '../country-rules.js';

/** The departments, and the regions whose French names `@zdir/geo` lacks. Paris and Vienne are more often the cities. */
const REGIONS = `
  Ain Aisne Allier Alpes-de-Haute-Provence Hautes-Alpes Alpes-Maritimes Ardèche Ardennes Ariège Aube Aude Aveyron
  Bouches-du-Rhône Calvados Cantal Charente Charente-Maritime Cher Corrèze Corse-du-Sud Haute-Corse Côte-d'Or Côtes-d'Armor
  Creuse Dordogne Doubs Drôme Eure Eure-et-Loir Finistère Gard Haute-Garonne Gers Gironde Hérault Ille-et-Vilaine Indre
  Indre-et-Loire Isère Jura Landes Loir-et-Cher Loire Haute-Loire Loire-Atlantique Loiret Lot Lot-et-Garonne Lozère
  Maine-et-Loire Manche Marne Haute-Marne Mayenne Meurthe-et-Moselle Meuse Morbihan Moselle Nièvre Nord Oise Orne
  Pas-de-Calais Puy-de-Dôme Pyrénées-Atlantiques Hautes-Pyrénées Pyrénées-Orientales Bas-Rhin Haut-Rhin Rhône Haute-Saône
  Saône-et-Loire Sarthe Savoie Haute-Savoie Seine-Maritime Seine-et-Marne Yvelines Deux-Sèvres Somme Tarn Tarn-et-Garonne Var
  Vaucluse Vendée Haute-Vienne Vosges Yonne Territoire_de_Belfort Essonne Hauts-de-Seine Seine-Saint-Denis Val-de-Marne
  Val-d'Oise

  Bretagne Corse Normandie`;

export const FRANCE: OwnRules = {
  words: [FRENCH],
  regions: REGIONS,
  bracketsRegion: true,
  isUnitFirst: true,
  boxLabel: 'BP',
};
