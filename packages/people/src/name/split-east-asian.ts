import { isChineseSurname, isJapaneseSurname } from './known-names.js';
import type { Split } from './words.js';

const EAST_ASIAN = /^[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}ー〆\p{Variation_Selector}]+$/u;
const HANGUL = /^\p{sc=Hangul}+$/u;
const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}々]/u;
const ONLY_KATAKANA = /^[\p{sc=Katakana}ー]+$/u;
/** The first run of one script. A few kana stand inside surnames, between kanji. */
const FIRST_RUN =
  /^(?:(?:\p{sc=Han}\p{Variation_Selector}?|[ノヶケッツ](?=\p{sc=Han}))+|\p{sc=Hiragana}+|[\p{sc=Katakana}ー]+)/u;
const CHARACTER = /.\p{Variation_Selector}?/gu;

/** Korean surnames of two syllables, whose second hardly ever opens a given name. */
const SURE_KOREAN_DOUBLE_SURNAMES = ['남궁', '제갈', '독고'];
const KOREAN_DOUBLE_SURNAMES = [...SURE_KOREAN_DOUBLE_SURNAMES, '황보', '선우', '사공', '서문', '동방'];
/** Japanese surnames are mostly places, and end in a field, river, village or the like. */
const PLACE_ENDINGS =
  '田川山野藤本村井木原島嶋崎沢澤谷口橋岡林森部浦尾瀬辺邊内下上中戸元永松宮塚坂場屋地池倉里見江城西越脇垣畑堂寺';
/** What Japanese given names of three characters end in. */
const LONG_GIVEN_ENDINGS = '子郎朗美恵代男夫雄江香奈';
const USUAL_JAPANESE_LENGTH = 2;
const MAX_JAPANESE_LENGTH = 4;
const MAX_CHINESE_LENGTH = 4;

const startOf = (characters: readonly string[], length: number): string => characters.slice(0, length).join('');
const endsPlace = (character: string | undefined): boolean =>
  character !== undefined && PLACE_ENDINGS.includes(character);

/** The length of the longest listed Japanese surname of several characters that the name starts with. */
function listedJapaneseLength(characters: readonly string[]): number | undefined {
  for (let length = Math.min(MAX_JAPANESE_LENGTH, characters.length); length > 1; length--) {
    if (isJapaneseSurname(startOf(characters, length))) return length;
  }
  return undefined;
}

function japaneseLength(characters: readonly string[]): number {
  const count = characters.length;
  const run = FIRST_RUN.exec(characters.join(''))?.[0].match(CHARACTER)?.length ?? 0;
  if (run < count && (run <= 3 || KANA.test(characters[0] as string))) {
    return run === 3 && listedJapaneseLength(characters) === 2 && !endsPlace(characters[2]) ? 2 : run;
  }
  if (KANA.test(characters[0] as string)) return 0;
  const listed = listedJapaneseLength(characters);
  const hasLongGivenName = LONG_GIVEN_ENDINGS.includes(characters.at(-1) as string);
  const isLong = count > 4 && endsPlace(characters[2]) && (count > 5 || !hasLongGivenName);
  if (listed) return isLong ? Math.max(listed, 3) : listed;
  if (isLong || (count > 3 && /[々ノヶケッツ之]/.test(characters[1] as string))) return 3;
  const isShort = isJapaneseSurname(characters[0] as string) && !endsPlace(characters[1]);
  if (isShort && (count <= 3 || (count === 4 && characters[3] === '郎'))) return 1;
  return count > USUAL_JAPANESE_LENGTH ? USUAL_JAPANESE_LENGTH : 0;
}

function chineseLength(characters: readonly string[]): number {
  const count = characters.length;
  if (count > 2 && count <= MAX_CHINESE_LENGTH && isChineseSurname(startOf(characters, 2))) return 2;
  // A married woman may put her husband's surname before her own.
  if (count === 4 && characters.slice(0, 2).every(isChineseSurname)) return 2;
  return count === 2 || count === 3 ? 1 : 0;
}

function koreanLength(characters: readonly string[], language: string | undefined): number {
  const count = characters.length;
  if (count === 4 && KOREAN_DOUBLE_SURNAMES.includes(startOf(characters, 2))) return 2;
  if (count === 3 && SURE_KOREAN_DOUBLE_SURNAMES.includes(startOf(characters, 2))) return 2;
  // With no locale, two syllables may be a given name alone.
  return count === 3 || (language === 'ko' && (count === 2 || count === 4)) ? 1 : 0;
}

/** How many characters of a name with no space are the surname: none if that cannot be told. */
function surnameLength(characters: readonly string[], language: string | undefined): number {
  const name = characters.join('');
  if (HANGUL.test(name)) return koreanLength(characters, language);
  if (language === 'ja' || KANA.test(name)) return japaneseLength(characters);
  if (language === 'zh' || language === 'yue' || language === 'ko') return chineseLength(characters);
  if (listedJapaneseLength(characters)) return japaneseLength(characters);
  const isChinese = isChineseSurname(characters[0] as string) || isChineseSurname(startOf(characters, 2));
  return (isChinese && chineseLength(characters)) || japaneseLength(characters);
}

/** Splits a name in Chinese, Japanese or Korean script, where the family name comes first. */
export function splitEastAsian(words: readonly string[], language: string | undefined): Split | undefined {
  const first = words[0] ?? '';
  if (first < '\u3000' || !EAST_ASIAN.test(words.join(''))) return undefined;
  // Katakana alone spells a foreign name in its own order, and also the reading of a Japanese one.
  if (language !== 'ja' && ONLY_KATAKANA.test(words.join(''))) return undefined;
  if (words.length > 1) return { given: words.slice(1), last: [first] };
  const characters = first.match(CHARACTER) ?? [];
  const length = characters.length > 1 ? surnameLength(characters, language) : 0;
  if (length === 0) return undefined;
  const given = characters.slice(length).join('');
  return { given: given ? [given] : [], last: [startOf(characters, length)] };
}
