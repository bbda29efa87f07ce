import { listCountries } from '@zdir/geo/country';
import { regionsOf } from '../places/world-regions.js';
import { findNamesakes } from '../places/world-towns.js';
import { wordsOfLanguages } from '../words/languages/languages.js';
import { lazy, lazyByKey } from '../words/word-list.js';
import type { Atlas } from './atlas.js';
import type { CountryRules, OwnRules } from './country-rules.js';
import { generalRules } from './general-rules.js';
import { makeProfile, type Profile } from './profile.js';
import { AUSTRALIA } from './rules/australia.js';
import { AUSTRIA } from './rules/austria.js';
import { BELGIUM } from './rules/belgium.js';
import { BRAZIL } from './rules/brazil.js';
import { FRANCE } from './rules/france.js';
import { GERMANY } from './rules/germany.js';
import { INDIA } from './rules/india.js';
import { IRELAND } from './rules/ireland.js';
import { ITALY } from './rules/italy.js';
import { JAPAN } from './rules/japan.js';
import { MEXICO } from './rules/mexico.js';
import { NETHERLANDS } from './rules/netherlands.js';
import { NEW_ZEALAND } from './rules/new-zealand.js';
import { PORTUGAL } from './rules/portugal.js';
import { SPAIN } from './rules/spain.js';
import { SWITZERLAND } from './rules/switzerland.js';
import { UNITED_KINGDOM } from './rules/united-kingdom.js';

/** The countries that have a file of their own. */
const OWN_RULES: Readonly<Record<string, OwnRules>> = {
  AT: AUSTRIA,
  AU: AUSTRALIA,
  BE: BELGIUM,
  BR: BRAZIL,
  CH: SWITZERLAND,
  DE: GERMANY,
  ES: SPAIN,
  FR: FRANCE,
  GB: UNITED_KINGDOM,
  IE: IRELAND,
  IN: INDIA,
  IT: ITALY,
  JP: JAPAN,
  MX: MEXICO,
  NL: NETHERLANDS,
  NZ: NEW_ZEALAND,
  PT: PORTUGAL,
};

/** What sets some other countries apart from the general rules. */
const SMALL_RULES: Readonly<Record<string, OwnRules>> = {
  AM: { script: /\p{sc=Armenian}/u },
  CN: { nativeFormat: '%Z%n%S%C%D%A' },
  GE: { script: /\p{sc=Georgian}/u },
  GR: { script: /\p{sc=Greek}/u },
  IL: { script: /\p{sc=Hebrew}/u },
  KR: { script: /\p{sc=Hangul}/u },
  // The post codes of Poland and Sweden give them away, so they are listed here to be tried.
  PL: {},
  RU: { isOftenReversed: true },
  SE: {},
  UA: { isOftenReversed: true },
  TH: { script: /\p{sc=Thai}/u },
  TW: { nativeFormat: '%Z%n%S%C%D%A' },
};

function rulesOf(country: string | undefined): CountryRules {
  const general = generalRules(country);
  const own = OWN_RULES[country ?? ''];
  if (own) return { ...general, ...own };
  const speakers = listCountries().filter(({ code }) => country === undefined || code === country);
  const words = wordsOfLanguages(speakers.flatMap(({ languages }) => languages));
  return { ...general, words: [...general.words, ...words], ...SMALL_RULES[country ?? ''] };
}

function profileOf(country: string | undefined): Profile {
  const rules = rulesOf(country);
  const regionsAreTowns = !((country ?? '') in OWN_RULES);
  return makeProfile(country, rules, () => ({
    regions: lazy(() => regionsOf(country, rules.regions)),
    regionsAreTowns,
    findNamesakes,
  }));
}

/** The atlas of `@zdir/address`. */
export const WORLD_ATLAS: Atlas = {
  profileOf: /* @__PURE__ */ lazyByKey(profileOf),
  wellKnown: [...Object.keys(OWN_RULES), ...Object.keys(SMALL_RULES)],
  findNamesakes,
};
