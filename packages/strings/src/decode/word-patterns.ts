/** The letters that each language adds to a to z. */
export const WESTERN_ALPHABETS = [
  'àâæçéèêëîïôœùûüÿ',
  'äöüßé',
  'áéíóúñüïàèòç',
  'áàâãçéêíóôõúü',
  'àèéìíòóù',
  'æøåéüäö',
  'åäöéšž',
  'éèëïöüáó',
  'áéíóúýæöðþø',
];
export const OTHER_ALPHABETS = [
  'ąćęłńóśźż',
  'áčďéěíňóřšťúůýžäö',
  'áäčďéíĺľňóôŕšťúýž',
  'áéíóöőúüű',
  'čćđšž',
  'ăâîşţșț',
  'çğıöşüâîû',
  'ąčęėįšųūž',
  'āčēģīķļņšūž',
  'äöõüšž',
  'ĉĝĥĵŝŭ',
  'ċġħżàèìòù',
  'âêîôûŵŷï',
];

/** Western letters where no Western language puts them, and where another code page's letter of the same byte is usual. */
export const NOT_WESTERN: readonly RegExp[] = [
  /ñ(?![aeiouáéíóú])/, // Polish ń
  /ê(?:[dkbgwz]|c[kz])/, // Polish ę
  /[a-z]{2}æ$|æ[aeiu]/, // Polish and Croatian ć
  /œ[^iu]/, // Polish ś
  /[ìù][a-z]/, // Czech ě and ů
  /^è[^vr]|è[aioíá]|è[nk][oaáý]|iè$/, // Czech and Croatian č
  /[aeiou]ø|ø[íá]/, // Czech ř
  /â[jks]?$|î[bgjks]|ëj|[a-z]{3}iø$/, // Latvian ā and ī, Lithuanian ė and ų
  /õ(?!e)|û(?:[szk]|cs)/, // Hungarian ő and ű
  /ý[^áéíóúðþæö]*$(?<!ný)|oðlu|[a-z]þ(?!ó)/, // Turkish ı, ğ and ş
];

/** The same, for places that are rare in the West and not unknown. */
export const SELDOM_WESTERN: readonly RegExp[] = [
  /ã(?![eos]|$)|[^mçhl]ã$/, // Romanian ă
  /û(?![tlmnr])/, // Hungarian ű and Baltic ū
  /ç[eik]|â[jksvr]|î[^ltn]/, // Latvian ē, ā and ī
  /ø[ei]/, // Czech ř
];

/** Where signs are letters of Polish, Slovak or Romanian, or the Greek `Ά`. */
export const SIGN_FOR_LETTER = /^[£¥¼¾±][a-zà-ÿ]{2}|^£[A-Z]{2}|[a-z]{3}[³¾º]$|[A-Z]{3}£$|^®[a-z]|^[¶’][Α-ώ]{2}/;

/** What the words of Cyrillic, Greek and Hebrew never have. */
export const MISPLACED: readonly RegExp[] = [
  /^[ьъыς]/, // A letter that cannot start a word
  /[ςךםןףץ]./, // A final form inside a word
  /(?:[άέήίόύώ].*){3}/, // More accents than a Greek word has
  /[ђѓєѕіїјљњћќўџґ]{3}/, // A run of letters that are rare in any language
];

/** Controls, private characters, and the parts of East Asian code pages that text hardly uses. */
export const SELDOM_USED = /[\x80-\x9f\u3400-\u4dbf\ud800-\uf8ff\ufffd\u3100-\u318f]/;

export const MIXED_EAST_ASIAN: readonly RegExp[] = [
  /\p{sc=Hangul}\p{sc=Han}|\p{sc=Han}\p{sc=Hangul}/u,
  /[\uff61-\uff9f][^\uff61-\uff9f]|[^\uff61-\uff9f][\uff61-\uff9f]|^[\uff61-\uff9f]$/, // Stray half-width katakana
  /^(?=.*[A-Za-z])(?!.*[^A-Za-z]{2})/, // Lone characters inside a Latin word
];

/**
 * The commonest characters of names. The detector learnt from prose, and the same two bytes are a character in Chinese,
 * Japanese and Korean alike, so a short list of names needs these to tell them apart.
 */
const CHINESE_NAMES = `王李张刘陈杨黄赵吴周徐孙马朱胡郭何高林罗郑梁谢宋唐许韩冯邓曹彭曾肖田董袁潘蒋蔡余杜叶程苏魏吕丁任沈姚卢
  張劉陳楊黃趙吳孫馬羅鄭謝許葉蘇呂賴洪邱廖伟芳娜敏静丽强磊军洋勇艳杰娟涛明超秀霞平刚桂英华玉梅兰国建文志小海红雅婷宇欣偉國華麗`;
const JAPANESE_NAMES = `田藤山川野本村井木中小大佐原島松高橋岡崎谷口林森上下石吉渡辺鈴伊加斎清水池阿部前後長近坂内西宮竹沢
  子郎太美一雄夫男恵香和真由紀裕健樹翔介也之奈花愛博幸`;
const KOREAN_NAMES = `김이박최정강조윤장임한오서신권황안송류전홍고문양손배백허유남심노하곽성차주우구민진지엄채원천방공현
  수영준호희은연재경미훈동예혜철상승선아태용빈윤순숙`;

export const NAME_CHARACTERS: Readonly<Record<string, string>> = {
  gb18030: CHINESE_NAMES,
  big5: CHINESE_NAMES,
  shift_jis: JAPANESE_NAMES,
  'euc-jp': JAPANESE_NAMES,
  'euc-kr': KOREAN_NAMES,
};
