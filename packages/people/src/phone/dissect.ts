import { Refusal } from '../refusal.js';
import { addNote, isFiller, type Remarks, typeOfLabel } from './labels.js';

/** A phone number's text, taken apart. */
export interface Dissected extends Remarks {
  /** Digits, `?`, letters, separators and perhaps a leading `+`. */
  body: string;
  extension?: string | undefined;
}

/** The words that announce an extension, in English, French, Spanish, Italian, Portuguese, German and Dutch. */
export const EXTENSION_WORDS = 'extension|extn?|ex|x|poste|anexo|interno|int|ramal|durchwahl|dw|toestel';
/** One comma is a dialler's pause only before a few digits or a closing #: more digits are a second number. */
const PAUSE = String.raw`,{2,} ?|, ?(?=\d{1,6}\)?$|\d+#$)`;
const EXTENSION = new RegExp(
  String.raw`[ ,;/(-]*(?:(?<![a-z])(?:${EXTENSION_WORDS})[.:= -]*|#|${PAUSE}|~)#?(\d{1,20})[#)]?$`,
  'i',
);
const LEADING_LABEL = /^(\p{L}[\p{L} ./#-]*?)(?::\s*|\s+|(?<=\.))(?=[+(\d?]|-\d)/u;
const TRAILING_LABEL = /(?:\s*[([]([^()[\]\d]*\p{L}[^()[\]\d]*)[)\]]|[\s,]+(?:- )?(\p{L}[\p{L} ]*?)\.?)$/u;

/** Arabic-Indic, Persian and Devanagari digits lie at 0 to 9, or 6 to 15, of their rows of sixteen. */
const toAsciiDigit = (digit: string): string => String((digit.charCodeAt(0) & 15) - (digit >= '०' ? 6 : 0));

/** The text in ASCII digits and punctuation, with no invisible marks. */
export function toPlain(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  const folded = text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Pd}−ー·•]/gu, '-');
  return folded
    .replace(/[٠-٩۰-۹०-९]/g, toAsciiDigit)
    .replace(/\s+/g, ' ')
    .trim();
}

/** A spreadsheet shows a long number as `4.477E+11`, and a script as `2025550143.0`. */
function fromSpreadsheet(text: string): string | Refusal {
  const [, lead, fraction = '', exponent] = /^\+?(\d)(?:[.,](\d+))?e\+?(\d{1,2})$/i.exec(text) ?? [];
  if (!lead) return text.replace(/^(\d{7,})[.,]0{1,2}$/, '$1');
  const digits = fraction.slice(0, Number(exponent));
  if (digits.length === Number(exponent) && !/[1-9]/.test(fraction.slice(digits.length))) return lead + digits;
  return new Refusal('a spreadsheet rounded it and digits are lost');
}

/** RFC 3966: `tel:555-0143;ext=5;phone-context=+1-202`. */
function fromUri(text: string, into: Dissected): string {
  const [number = '', ...parameters] = text
    .replace(/^tel:(\/\/)?/i, '')
    .replace(/%(2[\dA-F])/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
    .split(';');
  let context = '';
  for (const parameter of parameters) {
    const [, name, value = ''] = /^(ext|phone-context)=([+\d.()-]+)$/i.exec(parameter) ?? [];
    if (name?.toLowerCase() === 'ext' && /^\d{1,20}$/.test(value)) into.extension = value;
    else if (value.startsWith('+')) context = value;
    else addNote(into, parameter);
  }
  return number.trim().startsWith('+') ? number : context + number;
}

function takeLabel(into: Dissected, label: string): void {
  if (isFiller(label)) return;
  if (into.label) addNote(into, label);
  else into.label = label;
}

/** Separates the notes, labels and extension from the number. */
export function dissect(text: string): Dissected | Refusal {
  const into: Dissected = { body: '' };
  const unbraced = text.replace(/\{([^{}]*)\}/g, (_, note: string) => {
    addNote(into, note.trim());
    return ' ';
  });
  if (/[{}]/.test(unbraced)) return new Refusal('a brace has no partner');
  const plain = fromSpreadsheet(toPlain(unbraced));
  if (plain instanceof Refusal) return plain;
  let body = (/^tel:\S/i.test(plain) ? fromUri(plain, into) : plain).trim();

  const [lead, before = ''] = LEADING_LABEL.exec(body) ?? [];
  if (lead && (lead.includes(':') || isFiller(before) || typeOfLabel(before))) {
    takeLabel(into, before.trim());
    body = body.slice(lead.length);
  }
  const [trail, bracketed, bare = ''] = TRAILING_LABEL.exec(body) ?? [];
  // In `1 800 555 HOME` the word is part of the number.
  if (trail && (bracketed || (typeOfLabel(bare) && body.replace(/^\+?1|[^\d?]/g, '').length >= 7))) {
    takeLabel(into, (bracketed ?? bare).trim());
    body = body.slice(0, -trail.length);
  }
  const extension = into.extension === undefined ? EXTENSION.exec(body) : null;
  if (extension) into.extension = extension[1];
  into.body = body.slice(0, extension?.index).replace(/^\( ?\+/, '+(');
  return into;
}
