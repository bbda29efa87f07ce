/** What Japanese, Chinese and Korean put after a name, as English puts `Mr.` before it. No name ends in these. */
const SURE = '様|さま|さん|先生|女士|小姐|선생님';
/** A name may end in these by chance, so they need a space or a whole Korean name before them. */
const DOUBTFUL = '殿|님|씨';

const HONORIFIC = new RegExp(`^(?:${SURE}|${DOUBTFUL})$`);
const AFTER_ANY_NAME = new RegExp(`^([\\u3000-\\ud7ff]+)(${SURE})$`);
const AFTER_KOREAN_NAME = new RegExp(`^(\\p{sc=Hangul}{3,})(${DOUBTFUL})$`, 'u');

export const isHonorific = (word: string): boolean => HONORIFIC.test(word);

/** Takes an East Asian form of address off the end of a list of words. */
export function takeHonorific(words: string[]): string | undefined {
  const last = words.at(-1) ?? '';
  if (last < '\u3000') return undefined;
  if (isHonorific(last)) return words.length > 1 ? words.pop() : undefined;
  const [, name, honorific] = AFTER_ANY_NAME.exec(last) ?? AFTER_KOREAN_NAME.exec(last) ?? [];
  if (name !== undefined) words[words.length - 1] = name;
  return honorific;
}
