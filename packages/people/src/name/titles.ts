import { ZError } from '@zdir/core';
import { keyOf } from './words.js';

/** Male, female, either (`B`), or unknown. */
export type Sex = 'M' | 'F' | 'B' | '?';

export interface Title {
  readonly name: string;
  readonly abbreviation: string | undefined;
  readonly sex: Sex;
  readonly locale: 'en' | 'es';
}

/** Each entry is the title, then its abbreviations after slashes, the usual one first. */
const TITLES = {
  en: {
    M: 'Mister/Mr. Messieurs/Messrs. Master/Mstr. Sir Lord Father/Fr. Brother/Br./Bro. Monsignor/Msgr./Mgr. Congressman Councilman Alderman Assemblyman Sheikh Imam Cardinal Archbishop',
    F: 'Missus/Mrs. Ms. Miss Madam/Mdm. Madame/Mme. Mademoiselle/Mlle. Dame Lady Sister/Sis. Mother Congresswoman Councilwoman Alderwoman Assemblywoman Baroness',
    B: `Mx. Doctor/Dr. Doctors/Drs. Professor/Prof. Reverend/Rev./Revd. Honorable/Hon. Honourable/Hon. President/Pres. Governor/Gov. Senator/Sen.
      Representative/Rep. Ambassador/Amb. Secretary/Sec. Mayor Judge Justice Commissioner Councillor/Cllr. Attorney/Atty. Superintendent/Supt.
      General/Gen. Colonel/Col. Major/Maj. Captain/Capt./Cpt. Lieutenant/Lt./Lieut. Sergeant/Sgt./SSgt./MSgt./TSgt. Corporal/Cpl. Private/Pvt./Pfc.
      Specialist/Spc. Admiral/Adm./RAdm. Commander/Cmdr./Cdr./LCdr. Brigadier/Brig. Ensign/Ens. Officer/Ofc. Detective/Det. Inspector/Insp.
      Trooper Sheriff Deputy Chief Coach Pastor Rabbi Bishop Deacon Chaplain Elder`,
  },
  es: {
    M: 'Señor/Sr. Don Doctor/Dr. Profesor/Prof. Licenciado/Lic./Lcdo./Ldo. Ingeniero/Ing. Arquitecto/Arq. Abogado/Abg./Abog. Maestro/Mtro. Padre Fray Presbítero/Pbro. Diputado/Dip. Senador Gobernador Capitán Coronel/Cnel. Excelentísimo/Excmo.',
    F: 'Señora/Sra. Señorita/Srta. Doña/Dña. Doctora/Dra. Profesora/Profa./Profra. Licenciada/Lcda./Lda. Ingeniera Arquitecta Abogada Maestra/Mtra. Sor Diputada Senadora Gobernadora Presidenta Excelentísima/Excma.',
    B: 'Presidente General/Gral. Teniente/Tte. Sargento Juez',
  },
} as const;

/** Spanish abbreviations that serve for a man and a woman. */
const EITHER_SEX = ['lic', 'ing', 'arq', 'abg', 'abog', 'dip', 'prof'];

let byKey: Map<string, Title[]> | undefined;

function index(): Map<string, Title[]> {
  const titles = new Map<string, Title[]>();
  for (const locale of ['en', 'es'] as const) {
    for (const [sex, list] of Object.entries(TITLES[locale])) {
      for (const forms of list.split(/\s+/).map((entry) => entry.split('/'))) {
        for (const key of forms.map(keyOf)) {
          const title = {
            name: forms[0] as string,
            abbreviation: forms[1],
            sex: EITHER_SEX.includes(key) ? 'B' : (sex as Sex),
            locale,
          };
          titles.set(key, [...(titles.get(key) ?? []), Object.freeze(title)]);
        }
      }
    }
  }
  return titles;
}

export function titlesOf(key: string): readonly Title[] | undefined {
  byKey ??= index();
  return byKey.get(key);
}

/** The language of a tag such as `es-MX`. The original's ENG, ESP and ALL are understood too. */
export function languageOf(locale: string | undefined): string | undefined {
  if (locale === undefined || locale === 'ALL') return undefined;
  const language = /^(?:([a-z]{2})(?:[-_][a-z\d]+)*|(en)g|(es)p)$/i.exec(locale)?.slice(1).join('').toLowerCase();
  if (language) return language;
  throw new ZError(
    'INVALID_ARGUMENT',
    `Cannot use the locale ${ZError.quote(String(locale))}: give a language tag such as es-MX`,
  );
}

/** A title, short or spelled out, with or without its dot and accents. With no `locale`, English is tried and then Spanish. */
export function lookupTitle(
  text: string,
  { locale }: { readonly locale?: string | undefined } = {},
): Title | undefined {
  const language = languageOf(locale);
  if (language && !Object.hasOwn(TITLES, language)) {
    throw new ZError('UNSUPPORTED', `Cannot look up a title in ${locale}: there are titles for en and es`);
  }
  return titlesOf(keyOf(String(text).trim()))?.find((title) => title.locale === (language ?? title.locale));
}
