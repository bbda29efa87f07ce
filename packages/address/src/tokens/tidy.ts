const NOT_PLAIN = /[^ -~\r\n\t]/;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;
const LINE_BREAKS = /[\u0085\u2028\u2029\v\f•、،]|(?<!l)·/gi;
const SPACES = /[^\S\n\r]|[^\P{Cc}\n\r]|\p{Cs}/gu;
/** The last is the Japanese long vowel, which people type between numbers. */
const DASHES = /[\u2010-\u2015\u2212]|(?<=\d)ー(?=\d)/g;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const ARABIC_DIGITS = /[\u0660-\u0669\u06f0-\u06f9]/g;
const NUMBER_SIGNS = /№|(?<!s\/)\bn\.?[°º]\.?/gi;

/** Plain forms for the spaces, dashes and digits of word processors and other keyboards. */
export function tidy(text: string): string {
  if (!NOT_PLAIN.test(text)) return text;
  return text
    .replace(INVISIBLE, '')
    .replace(LINE_BREAKS, '\n')
    .replace(SPACES, ' ')
    .replace(FULL_WIDTH, (wide) => wide.normalize('NFKC'))
    .replace(ARABIC_DIGITS, (digit) => String(digit.charCodeAt(0) & 0xf))
    .replace(DASHES, '-')
    .replace(/[¼½¾]/g, (fraction) => ` ${fraction.normalize('NFKC').replace('⁄', '/')}`)
    .replace(NUMBER_SIGNS, '#')
    .normalize('NFC');
}
