/** A set of words that is built on first use. */
function wordSet(words: string): (word: string) => boolean {
  let set: Set<string> | undefined;
  return (word) => {
    set ??= new Set(words.split(/\s+/));
    return set.has(word);
  };
}

/** Abbreviations that stand before a name when capitalised. */
export const isTitle =
  wordSet(`mr mrs ms mx messrs mme mlle dr drs prof rev revd fr hon pres gov sen rep amb atty supt insp det
  gen col maj capt cpt lt lieut sgt cpl pvt adm cmdr cdr brig msgr st ste mt ft sra srta`);

/** Titles that also end the name of a street. */
export const isStreetType = wordSet('st dr');

/** Abbreviations that lead on to something. */
export const isConnective = wordSet('e.g i.e eg ie cf viz vs v a.k.a aka attn incl excl esp approx c/o');

/** Abbreviations that may end a sentence, and are no ordinary word. */
export const isAbbreviation =
  wordSet(`co corp inc ltd llc plc bros assn assoc dept div univ inst intl natl govt mfg mgr dir asst jr
  sr esq etc al ave blvd rd ln hwy pkwy ct pl sq st apt ste bldg fl rm jan feb apr jun jul aug sep sept oct nov dec tue tues
  thu thur thurs fri ft yd mi lb lbs oz pt qt tsp tbsp doz hr hrs mins yr yrs wk mo avg est misc acct amt qty tel ext ibid eds
  pp vol vols ch chap eq eqn figs nos n° nº ca ala ariz calif colo conn fla ga kan ky md mich minn mont neb nev okla tenn va
  vt wis wyo mt dist ref refs rte`);

/** Ordinary words that are abbreviations before a number: `No. 5`, `fig. 3`. */
export const isAbbreviationBeforeNumber = wordSet('no fig art sec para op ex max min ed ver rev tab pg pop');

/** The same, but only with their capital. */
export const isDateWord = wordSet('Mar Mon Wed Sat Sun');

/** Words after which a number is a reference or an amount, and not the next item of a list. */
export const leadsToNumber =
  wordSet(`page step chapter section figure table number line part rule option version level room
  and or to of at by in on is was are than see`);

export const isPreposition = wordSet('at by in on from after before around about until since during for within across');

/** Words that are capitalised at the start of a sentence and seldom in a name. */
export const isStarter =
  wordSet(`a an the this that these those there here i you he she it we they my your his her its our their
  who what when where why how which whose and but or so yet nor if then thus however therefore also still now later next
  meanwhile moreover furthermore nevertheless instead otherwise finally afterwards because although though while since unless
  once as at by for from in into of on to with without after before during under over about despite between is are was were
  do does did has have had can could should would shall must don didn doesn isn let please thanks thank yes no not some many
  most all both each every any few several such other others another one nobody nothing everyone everything someone something
  today tomorrow yesterday perhaps maybe only even just see call according unfortunately sometimes`);

/** Words that go on from a time of day. */
export const followsTime =
  wordSet(`monday tuesday wednesday thursday friday saturday sunday mon tue tues wed thu thurs fri sat sun
  january february march april may june july august september october november december jan feb mar apr jun jul aug sep sept
  oct nov dec eastern central mountain pacific`);

/** Verbs that tie a speaker to a quotation. */
export const isSpeechVerb =
  wordSet(`said says asked asks cried shouted yelled replied answered whispered exclaimed called demanded
  screamed muttered added wondered inquired snapped`);
