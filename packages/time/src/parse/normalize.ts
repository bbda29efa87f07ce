const NOT_ASCII_DIGIT = /(?![0-9])\p{Nd}/gu;

/** Unicode keeps each script's digits in runs of ten, from zero. */
function toAsciiDigit(digit: string): string {
  const point = digit.codePointAt(0) as number;
  let start = point;
  while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
  return String((point - start) % 10);
}

/** Folds case, width, digits, spaces and dashes, and removes the invisible marks of pasted text. */
export function normalize(text: string): string {
  if (!/[^ -~]| {2}/.test(text)) return text.trim().toLowerCase();
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/[،、]/g, ',')
    .replace(NOT_ASCII_DIGIT, toAsciiDigit)
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

/** People leave out accents, above all in capitals. In scripts other than Latin, Greek and Cyrillic, the marks stay. */
export function withoutAccents(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  const bare = text.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  return bare.normalize('NFC').replaceAll('ı', 'i').replaceAll('ς', 'σ').replaceAll('’', "'");
}
