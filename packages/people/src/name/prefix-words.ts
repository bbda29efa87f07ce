import { wordSet } from '../word-lists.js';

/** Titles that are also names. They need a dot, or a first and a last name after them. */
export const isAlsoName =
  wordSet(`major justice judge bishop deacon elder chief lord lady master sheikh imam pastor mayor cardinal
  general gen col sen det dip ing sor sec hon br adm maestro prince princess queen king pope baron count countess duchess
  marshal canon chancellor principal speaker chef nurse agent cantor swami sri shri sheik rector vicar abbot prior
  graf conte abbe pere frei`);
/** Titles that are names, or initials, unless they have a dot or the locale is theirs. */
export const needsDot = wordSet(
  'mag sig eng ir rag arch geom cav ds hr mw dep ver des pe enf adv comm amb jhr bc dipl pfr doz',
);
/** Titles that only their own locale can tell from a name or an initial. */
export const needsLocale = wordSet('don dona dom m mm me pr d di on pd');
/** Words that are part of a title only before another, as in `Rt. Hon.` or `State Senator`. */
export const isQualifier =
  wordSet(`the rt right very most vice state us former assistant asst associate assoc rear staff first second
  1st 2nd petty warrant chief his her acting senior sr district federal lance air wing flight group field prime de ao univ
  le royal command executive financial operating flt sqn squadron united states circuit bankruptcy presiding designated
  administrative special police fire head adjunct visiting interim county city supreme court`);
/** Words that are part of a title only after another, as in `Dr. rer. nat.` or `Dipl.-Ing. (FH)`. */
export const isFaculty =
  wordSet(`med dent vet phil jur iur rer nat pol oec soc techn theol habil mult sc agr paed mont univ
  des em`);
/** Words that end a rank, as in `Private First Class` and `Mother Superior`. */
export const isRankEnding = wordSet('class superior');
/** Words that follow the title of someone who has left an office. */
export const isRetired = wordSet('emeritus emerita');
/** Abbreviated Czech, Slovak, Polish and Hungarian titles. They are taken off a name, though `lookupTitle` lacks them. */
export const isOtherAbbreviation = wordSet('mudr mddr judr phdr rndr mvdr paeddr thdr inz ifj ozv');
