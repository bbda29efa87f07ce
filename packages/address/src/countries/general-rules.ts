import readFormats from '../data/format.unl';
import { ENGLISH } from '../words/languages/english.js';
import { COMMON_ENGLISH } from '../words/north-american.js';
import { lazy } from '../words/word-list.js';
import type { CountryRules } from './country-rules.js';

/** Countries that put the house number before the street. */
const NUMBER_FIRST = `
  AE AG AU BB BD BM BN BS BW BZ CI CM DM DZ EG FJ FK FR GB GD GF GG GH GI GP GY HK IE IM IN JE JM JP KE KH KN KY LC LK LR LU
  MA MC MG MM MQ MT MU MW MY NA NC NG NZ OM PF PG PH PK PM QA RE SA SG SL SN TH TN TT TZ UG VC VG VN YT ZA ZM ZW`;

/** Google's pattern for the United Kingdom lists the areas in use, which would leave a mistyped code unread. */
export const BRITISH_POST_CODE = '[A-Z]{1,2}\\d[A-Z\\d]? ?\\d[ABD-HJLNP-UW-Z]{2}|GIR ?0AA';

/** Forms that people write, where Google's metadata has a narrower one. */
const WIDER_POST_CODES: Readonly<Record<string, string>> = {
  GG: BRITISH_POST_CODE,
  GI: BRITISH_POST_CODE,
  IM: BRITISH_POST_CODE,
  JE: BRITISH_POST_CODE,
  LV: '\\d{4}',
  BG: '\\d{4}',
  KR: '\\d{5}|\\d{3}-\\d{3}',
  PL: '\\d{2}-\\d{3}',
};

/** The usual forms, for an address whose country is not known. */
const ANY_POST_CODE = '\\d{4,7}|\\d{2,5}-\\d{3,4}|\\d{3} \\d{2}|\\d{4} ?[A-Z]{2}';

const formats = lazy(() => {
  const rows = readFormats()
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  return new Map(rows.map(([country, format, postCode]) => [country, { format, postCode }]));
});

/** The rules that need no table of a country's own words: its layout and post code are those of Google's metadata. */
export function generalRules(country: string | undefined): CountryRules {
  const known = formats().get(country);
  const format = known?.format || (country === undefined ? '%A%n%Z %C' : '%A%n%C %Z');
  return {
    words: [COMMON_ENGLISH, ENGLISH],
    streetLine: country !== undefined && NUMBER_FIRST.includes(country) ? '{number} {street}' : '{street} {number}',
    format,
    postCode: country === undefined ? ANY_POST_CODE : (WIDER_POST_CODES[country] ?? known?.postCode ?? ''),
    hasDistricts: !format.includes('%Z %C') || format.includes('%D'),
    boxLabel: 'PO Box',
  };
}
