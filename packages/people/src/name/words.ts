import { foldText } from '@zdir/strings';
import { remembered } from '../remembered.js';
import { type WordTest, wordSet } from '../word-lists.js';

/** The words of a name, without its titles and suffixes, in their two roles. */
export interface Split {
  readonly given: readonly string[];
  readonly last: readonly string[];
}

export const NO_WORDS: readonly string[] = [];

const ONLY_LETTERS = /^[A-Za-z]*$/;

/** A word as the tables list it: lower case, with no dots or accents. Hyphens and apostrophes stay. */
export function makeKey(word: string): string {
  if (ONLY_LETTERS.test(word)) return word.toLowerCase();
  const plain = /[^ -~]/.test(word) ? word.replace(/[\p{L}\p{M}]+/gu, foldText).replace('’', "'") : word.toLowerCase();
  return plain.replace(/[. ]/g, '');
}

/** As `makeKey`, for the steps that ask about one word many times. */
export const keyOf = /* @__PURE__ */ remembered(makeKey);

/** Each way to write a generation, and its standard form. */
export const GENERATIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'Jr.': 'jr jnr junior',
    'Sr.': 'sr snr senior',
    I: 'i 1st',
    II: 'ii 2nd 2d',
    III: 'iii 3rd 3d',
    IV: 'iv 4th',
    V: 'v 5th',
    VI: 'vi 6th',
    VII: 'vii 7th',
    VIII: 'viii 8th',
    IX: 'ix 9th',
  }).flatMap(([standard, keys]) => keys.split(' ').map((key): [string, string] => [key, standard])),
);

/** Generations, degrees and honours that are nobody's name, so they are suffixes wherever they stand. */
export const isSuffix =
  wordSet(`jr jnr sr snr ii iii iv vii viii 1st 2nd 2d 3rd 3d 4th 5th esq esquire phd dphil md dds dmd dvm vmd dpm
  dpt dnp psyd pharmd edd thd dmin dsc scd llb llm lld mba mph msc msw msn mfa mdiv mpa mbbs mbchb bsc bsn bfa rn lpn aprn arnp crna fnp
  cnm lcsw lmft lmhc lpc cpa cfa cfp clu chfc cpcu pmp cissp aia faia facs facp facc faap facog frcs frcp frs obe mbe cbe kbe qc ret usaf
  usmc usn uscg usa osb ofm pa-c np-c fnp-c fnp-bc rph dc dmsc mdsc gri crs abr sres cma cpcm lmt lsw lisw otr rdh rdn aud
  mphil cgma cisa cism ccna cpsm shrm-cp shrm-scp sphr phr faan faafp frcpc frcsc mrcp mrcgp frse dbe kcb gcb kcmg cmg
  dso mvo usnr usmcr usar dph drph mhs mha msed mspt dnsc pmhnp agnp crnp cnp lvn emt emt-p msci bcba ncc mft ceng mrics frics hons
  ccc-slp otr/l filho sobrinho fca fcca acca msced bsed btech mtech bcom mcom bpharm mpharm drsc csc baronet`);

/** Suffixes that are also names or initials, such as Ma, Do and J.D. */
export const isDoubtfulSuffix =
  wordSet(`junior senior i v vi ix ma ms ba bs do od dd jd pa pe pt np rd ot mp kc sj op cs ed med
  meng beng ra ea jp vc dl`);

/** Offices and trades that people write after their names. Several words are joined by a hyphen. */
export const isRole =
  wordSet(`attorney-at-law attorney atty architect trustee executor executrix administrator treasurer secretary
  president chairman director manager owner ceo cfo cto coo emeritus emerita retired deceased
  realtor et-al et-ux`);

/** The last word of a job title. It counts only after a comma, since some of these are surnames. */
export const isJobWord: WordTest = (key) => isRole(key) || isOtherJobWord(key);
const isOtherJobWord = wordSet(
  'officer engineer assistant coordinator supervisor consultant founder partner accountant analyst',
);

/** Words that belong to the surname after them. */
export const isParticle =
  wordSet(`van von vom zu zur der den de del dela della delle degli dei delos di da das dos du des la las le les lo
  los ter ten te op 't st ste saint santa san mc mac al el bin binti bint ibn abu af av ap ni nic vander vanden vande vd dello dalla dalle
  o' d' bte s/o d/o a/l a/p
  بن ابن بنت ولد أبو ابو آل`);

/** Particles that are more often names of their own, and so count only in lower case. */
export const isLowerCaseParticle = wordSet('ben bat do dal in het aan uit ould');

/** Words that link two surnames. */
export const isJoiner = wordSet('y e i und');

const INITIAL = /^[\p{Lu}\p{Ll}]\.?$/u;

export const isInitial = (word: string): boolean => word.length <= 2 && INITIAL.test(word);
