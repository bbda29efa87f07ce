import { isSuffix, keyOf } from './words.js';

/** A single quote opens a nickname only at the start of a word and closes it only at the end, unlike that of O'Neil. */
const ENCLOSED = /["“„][^"“”„]*["”“]|''.+?''|\([^()]*\)|\[[^[\]]*\]|«[^«»]*»|(?<=^|\s)['‘](?!t\s)\S.*?['’](?=$|[\s,])/g;

/** Takes what stands in quotes or brackets out of a name. A degree in brackets is a suffix and no nickname. */
export function takeNicknames(text: string): { rest: string; nicknames: string[]; suffixes: string[] } {
  const nicknames: string[] = [];
  const suffixes: string[] = [];
  if (!/["“„'‘([«]/.test(text)) return { rest: text, nicknames, suffixes };
  const rest = text.replace(ENCLOSED, (whole) => {
    if (whole === '(FH)') return whole; // It is part of a German degree.
    const mark = whole.startsWith("''") && whole.length > 4 ? 2 : 1;
    const enclosed = whole.slice(mark, -mark);
    // Brackets may hold quotes as well.
    const inner = (whole[0] === '"' ? enclosed : enclosed.replace(/^["“]|["”]$/g, '')).trim();
    if (whole.length === text.length) return inner; // The quotes are around the whole name.
    if (inner) (isSuffix(keyOf(inner)) ? suffixes : nicknames).push(inner);
    return ' ';
  });
  return { rest, nicknames, suffixes };
}
