import type { Words } from '../../tokens/words.js';
import { COMMON_ENGLISH } from '../../words/north-american.js';
import type { OwnRules } from '../country-rules.js';

const PREFECTURE = '東京都|北海道|京都府|大阪府|[^市区郡\\d]{2,3}県';
/** The cities that are divided into wards. The ward is a part of the city's name. */
const DESIGNATED =
  '札幌|仙台|さいたま|千葉|横浜|川崎|相模原|新潟|静岡|浜松|名古屋|京都|大阪|堺|神戸|岡山|広島|北九州|福岡|熊本';
/** Names that hold a character which otherwise ends one. */
const IRREGULAR =
  '(?:四日市|廿日市|野々市|大和郡山|蒲郡|小郡)市|(?:余市|高市)郡\\D{1,4}?[町村]|\\D{1,3}郡(?:玉村|大町)町';
const CITY = `(?:${DESIGNATED})市\\D{1,4}?区|${IRREGULAR}|[^市区\\d]{1,4}郡\\D{1,6}?[町村]|[^市\\d]{1,3}区|\\D{1,7}?市|\\D{1,5}?[町村]`;
/** `2丁目56-7`, `3番4号`, `1-2-3` */
const BLOCK =
  '(?:[一二三四五六七八九十]+(?:丁目|番(?!町))|\\d)(?:[\\d-]|[一二三四五六七八九十]+(?=[番号])|丁目?|番地?|号(?!室)|の(?=\\d))*';

const JAPANESE: Words = {
  lists: { codeLabel: '〒', box: '私書箱', numberSuffix: 'Chome', building: 'Building Bldg Tower' },
  patterns: {
    townEnd: /.[市区町村]$|.-(?:shi|ku|gun)$/i,
    bareUnit: /^\d+(?:階|F|号室)$/,
    wholeStreet: /\d[条線]/,
    hasDigit: /丁目|^[一二三四五六七八九十]+番(?!町)/,
    building: /(?:ビル|タワー|マンション|ハイツ|荘|館)$/,
  },
  // An address in Japanese has no spaces, so its parts are found by the characters that end them.
  cuts: [
    /^(〒)(.+)$/,
    /^(\d{3}-?\d{4})(\P{ASCII}.*)$/u,
    new RegExp(`^(${PREFECTURE})(${CITY})(.*)$`),
    new RegExp(`^(${PREFECTURE})$`),
    new RegExp(`^(${CITY})(\\D+?${BLOCK}.*)?$`),
    new RegExp(`^(${BLOCK})$`),
    /^(\D*)(\d+(?:階|F|号室))$/,
    // The streets of Hokkaido's grids have numbers of their own.
    new RegExp(`^(\\D*\\d+[条線]\\D*?)(?:(${BLOCK})(.*))?$`),
    new RegExp(`^(\\P{ASCII}+?)(${BLOCK})(.*)$`, 'u'),
  ],
};

export const JAPAN: OwnRules = {
  words: [COMMON_ENGLISH, JAPANESE],
  format: '%A%n%C, %S %Z',
  hasDistricts: false,
  nativeFormat: '〒%Z%n%S%C%D%A',
  script: /[\p{sc=Hiragana}\p{sc=Katakana}〒県]|丁目|東京都|北海道|(?:京都|大阪)府/u,
};
