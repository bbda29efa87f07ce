import type { Home } from './home-country.js';

/** The calling codes of Japan, Korea, China and Taiwan, where a tilde marks a range. Elsewhere it leads to an extension. */
const TILDE_CODES = ['81', '82', '86', '886'];
const RANGE = /(?<=\d{4}) ?([~〜～]|to) ?(\d{1,4})(?![ .-]?\d)/gi;
/** No office lists more lines than this as one range. */
const MAX_LINES = 20;

/** Writes a range of lines, such as `555-0143 to 45`, as the list `555-0143/44/45`. */
export function spellOutRanges(text: string, home: Home): string {
  return text.replace(RANGE, (range, mark: string, end: string, at: number) => {
    const hasTildeRanges = TILDE_CODES.some((code) => home.callingCode === code || text.startsWith(`+${code}`));
    if (mark === '~' && !hasTildeRanges) return range;
    const start = Number(text.slice(at - end.length, at));
    const count = Number(end) - start;
    if (count < 1 || count > MAX_LINES) return range;
    const lines = Array.from({ length: count }, (_, i) => String(start + i + 1).padStart(end.length, '0'));
    return `/${lines.join('/')}`;
  });
}
