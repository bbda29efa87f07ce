/** HTML 4's names for U+00A0 to U+00FF, in order. */
const LATIN_1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute
  micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil
  Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute
  Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute
  icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`;

/** Each name is followed by its character. */
const OTHERS = `amp& lt< gt> quot" apos' bull• ndash– mdash— hellip… lsquo‘ rsquo’ sbquo‚ ldquo“ rdquo” bdquo„ lsaquo‹ rsaquo›
  trade™ piπ euro€ dagger† Dagger‡ permil‰ OEligŒ oeligœ ScaronŠ scaronš YumlŸ`;

/** The names of HTML that start with one of those, each followed by its character. They need their semicolon. */
const LONGER = `bullet• centerdot· copysr℗ divideontimes⋇ gtcc⪧ gtcir⩺ gtdot⋗ gtlPar⦕ gtquest⩼ gtrapprox⪆ gtrarr⥸ gtrdot⋗
  gtreqless⋛ gtreqqless⪌ gtrless≷ gtrsim≳ ldquor„ lsquor‚ ltcc⪦ ltcir⩹ ltdot⋖ lthree⋋ ltimes⋉ ltlarr⥶
  ltquest⩻ ltrPar⦖ ltri◃ ltrie⊴ ltrif◂ notin∉ notinE⋹̸ notindot⋵̸ notinva∉ notinvb⋷ notinvc⋶ notni∌
  notniva∌ notnivb⋾ notnivc⋽ parallel∥ pitchfork⋔ pivϖ rdquor” rsquor’ timesb⊠ timesbar⨱ timesd⨰`;

const LONGEST_NAME = 6;

/** The entity of `LONGER` that `letters` starts with: `notin;` is one character, and not `¬` and `in;`. */
function findLonger(letters: string): { length: number; character: string } | undefined {
  const name = /^[a-z]+(?=;)/i.exec(letters)?.[0];
  const pair = name && LONGER.split(/\s+/).find((each) => /^[a-z]+/i.exec(each)?.[0] === name);
  return name && pair ? { length: name.length, character: pair.slice(name.length) } : undefined;
}

let entities: Map<string, string> | undefined;

/** The longest entity name that `letters` starts with: no semicolon need end it, so `eacutet` is `é` and `t`. */
export function findEntity(letters: string): { length: number; character: string } | undefined {
  const longer = findLonger(letters);
  if (longer) return longer;
  entities ??= new Map([
    ...LATIN_1.split(/\s+/).map((name, i) => [name, String.fromCharCode(0xa0 + i)] as const),
    ...OTHERS.split(/\s+/).map((pair) => [pair.slice(0, -1), pair.slice(-1)] as const),
  ]);
  for (let length = Math.min(letters.length, LONGEST_NAME); length > 1; length--) {
    const character = entities.get(letters.slice(0, length));
    if (character) return { length, character };
  }
  return undefined;
}
