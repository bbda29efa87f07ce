import { wordSet } from '../word-lists.js';

export const staysLower = wordSet(
  'van von vom zu zur der den de del della degli dei di da das dos du des la las los ter ten te af av bin binti ibn y and',
);

/** Mac starts many names that have no second capital, such as Macy, Mack and Machado, so only these get one. */
export const takesCapitalAfterMac =
  wordSet(`arthur donald dougall farlane gregor intosh intyre kay kenzie kinnon laren lean leod millan neil pherson
  queen rae allister callum cormack duff innes lachlan`);

/** Pairs of consonants that are words or abbreviations, and not two initials. */
export const isConsonantWord = wordSet('mr ms dr st mc ng wm jr sr lt fr md');

/** Suffixes that are written as words are, where others are in capitals. */
export const isWordLikeSuffix = wordSet('jr jnr sr snr junior senior esq esquire ret baronet');

/** Generations that are also initials or names. */
export const isDoubtfulNumeral = wordSet('v vi ix');

export const MIXED_CASE_DEGREES =
  `PhD Ph.D. DPhil PsyD PharmD EdD Ed.D. ThD DMin DSc ScD MSc M.Sc. BSc B.Sc. MDiv MEd MEng
  BEng MBChB ChFC RPh BTech MTech BCom MCom`.split(/\s+/);
