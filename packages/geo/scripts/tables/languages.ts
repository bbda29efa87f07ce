import { pathToFileURL } from 'node:url';
import type { Language } from '../../src/language-code.js';
import type { Downloads } from '../downloads.js';
import { newNames } from './names.js';

interface Subtag {
  Type: string;
  Subtag: string;
  Description: [string, ...string[]];
  Scope?: Language['scope'] | 'private-use';
  Deprecated?: string;
  'Preferred-Value'?: string;
}

interface Part2 {
  name: string;
  iso6391?: string;
  iso6392B: string;
  iso6392T?: string;
}

/** Serbo-Croatian is the one language with two letters that ISO 639-2 lacks. */
const ONLY_IN_PART_3: Record<string, string> = { sh: 'hbs' };
const MORE_ALIASES: Record<string, string[]> = { cmn: ['Mandarin'], el: ['Greek'], fa: ['Farsi'] };

export async function makeLanguages(downloads: Downloads): Promise<Language[]> {
  const subtags = downloads
    .json<Subtag[]>('language-subtag-registry', 'data/json/registry.json')
    .filter((subtag) => subtag.Type === 'language');
  const { iso6392 }: { iso6392: Part2[] } = await import(pathToFileURL(downloads.path('iso-639-2', '2.js')).href);
  const part2 = new Map(iso6392.map((language) => [language.iso6391 ?? language.iso6392B, language]));
  const retired = subtags.filter((subtag) => subtag.Deprecated);
  return subtags.flatMap(({ Subtag: code, Description, Scope: scope = 'individual', Deprecated }) => {
    if (Deprecated || scope === 'private-use') return [];
    const listed = part2.get(code);
    const [full, ...others] = Description;
    // The registry writes "Swahili (macrolanguage)" and "Modern Greek (1453-)".
    const name = code.length === 2 ? full.replace(/ \(.*\)$/, '') : full;
    return {
      code,
      alpha3: listed?.iso6392T ?? listed?.iso6392B ?? ONLY_IN_PART_3[code] ?? code,
      bibliographic: listed?.iso6392B,
      name,
      scope,
      aliases: newNames([name], [full, ...others, ...(listed?.name.split('; ') ?? []), ...(MORE_ALIASES[code] ?? [])]),
      formerCodes: retired.filter((old) => old['Preferred-Value'] === code).map((old) => old.Subtag),
    };
  });
}
