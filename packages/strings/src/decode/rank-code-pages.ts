import { ZError } from '@zdir/core';
import { codePageCodec } from './code-pages.js';
import { encodingName } from './encoding-name.js';
import loadDetector from './jschardet.cjs';
import { measureOddness, type Oddness } from './odd-words.js';
import { NAME_CHARACTERS } from './word-patterns.js';

/** The code pages that we can read, by the detector's names, in groups by how often files are saved in them. */
const CODE_PAGES = [
  { weight: 1, names: 'cp1250 cp1251 cp1252 cp1253 cp1254 cp1255 cp1256 cp1257 cp874 cp932 cp949 gb18030 big5hkscs' },
  { weight: 0.9, names: 'koi8-r koi8-u euc-jis-2004 iso-8859-2 iso-8859-5 iso-8859-7 cp866 cp1258' },
  {
    weight: 0.8,
    names: 'cp850 cp437 cp852 cp855 mac-roman mac-cyrillic iso-8859-6 iso-8859-8 iso-8859-13 iso-8859-15',
  },
  {
    weight: 0.6,
    names: 'cp737 cp775 cp857 cp860 cp861 cp862 cp863 cp865 cp869 mac-latin2 mac-greek mac-turkish mac-iceland',
  },
  { weight: 0.6, names: 'iso-8859-3 iso-8859-4 iso-8859-10 iso-8859-14 iso-8859-16' },
];
/** The detector's names that are not ours. */
const OUR_NAMES: Readonly<Record<string, string>> = { big5hkscs: 'big5', 'euc-jis-2004': 'euc-jp' };

/** The detector writes a warning to the console unless its own fallback is among the candidates. */
const FALLBACK = 'cp1252';

/** What a page gets that the detector did not offer. On a few words it leaves out the right one at times. */
const LEAST_CONFIDENCE = 0.02;
/** How strongly odd words count against the detector's confidence. */
const ODDNESS_POWER = 6;
/** The share of the characters of names that a wrong reading reaches by chance, and what a greater share adds. */
const CHANCE_OF_NAME_CHARACTER = 0.12;
const NAME_CHARACTER_WEIGHT = 2;

export interface Reading extends Oddness {
  readonly encoding: string;
  readonly text: string;
}

export interface RankedReading extends Reading {
  readonly score: number;
}

interface CodePage {
  readonly detectorName: string;
  readonly encoding: string;
  readonly weight: number;
}

let codePages: CodePage[] | undefined;

function listCodePages(): CodePage[] {
  const known = CODE_PAGES.flatMap(({ weight, names }) =>
    names.split(' ').map((name) => ({ detectorName: name, encoding: ourName(name), weight })),
  );
  return known.filter((page): page is CodePage => page.encoding !== undefined);
}

/** Undefined for a page that this platform cannot decode. */
const ourName = (name: string): string | undefined => ZError.attempt(() => encodingName(OUR_NAMES[name] ?? name));

/** The sample in one encoding, unless it is invalid there. */
export function readSample(sample: Uint8Array, encoding: string): Reading | undefined {
  const { text, fault } = codePageCodec(encoding)(sample, false);
  return fault ? undefined : { encoding, text, ...measureOddness(text) };
}

function askDetector(sample: Uint8Array, pages: readonly CodePage[]): Map<string | undefined, number> {
  const detectEncodings = [...pages.map(({ detectorName }) => detectorName), FALLBACK];
  const offers = loadDetector().detectAll(sample, { detectEncodings, minimumThreshold: 0 });
  return new Map(offers.map(({ encoding, confidence }) => [ourName(encoding ?? ''), confidence]));
}

/** The detector knows capitals poorly, so a reading that is all capitals is put to it again in small letters. */
function confidenceInLowerCase(sample: Uint8Array, { text }: Reading, page: CodePage): number {
  if (text.length !== sample.length || text !== text.toUpperCase() || text === text.toLowerCase()) return 0;
  const decode = codePageCodec(page.encoding);
  const byteOf = new Map<string, number>();
  for (let byte = 0; byte <= 0xff; byte++) byteOf.set(decode(Uint8Array.of(byte), false).text, byte);
  const lower = sample.map((byte, i) => byteOf.get((text[i] as string).toLowerCase()) ?? byte);
  return askDetector(lower, [page]).get(page.encoding) ?? 0;
}

function bonusForNames({ encoding, text }: Reading): number {
  const familiar = NAME_CHARACTERS[encoding];
  const characters = familiar ? (text.match(/[^ -~]/g) ?? []) : [];
  if (characters.length === 0) return 0;
  const share = characters.filter((character) => familiar?.includes(character)).length / characters.length;
  return Math.max(0, share - CHANCE_OF_NAME_CHARACTER) * NAME_CHARACTER_WEIGHT;
}

/** Every valid reading of a sample, the likeliest first. */
export function rankCodePages(sample: Uint8Array): RankedReading[] {
  codePages ??= listCodePages();
  const confidences = askDetector(sample, codePages);
  const readings = codePages.flatMap((page) => {
    const reading = readSample(sample, page.encoding);
    if (!reading) return [];
    const offered = confidences.get(page.encoding) ?? 0;
    const confidence = Math.max(offered, confidenceInLowerCase(sample, reading, page), LEAST_CONFIDENCE);
    const score = (confidence + bonusForNames(reading)) * page.weight * (1 - reading.share) ** ODDNESS_POWER;
    return [{ ...reading, score }];
  });
  return readings.sort((a, b) => b.score - a.score);
}
