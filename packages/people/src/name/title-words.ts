/** Each entry is the title, then its abbreviations after slashes, the usual one first. */
export const TITLES = {
  en: {
    M: 'Mister/Mr. Messieurs/Messrs. Master/Mstr. Sir Lord Father/Fr. Brother/Br./Bro. Monsignor/Msgr./Mgr. Congressman Councilman Alderman Assemblyman Sheikh Imam Cardinal Archbishop Baron Viscount Count Prince King Pope Uncle Grandpa Friar Abbot Sheik Shaikh Shri Sri Swami Ayatollah Mufti',
    F: 'Missus/Mrs. Ms. Miss Madam/Mdm. Madame/Mme. Mademoiselle/Mlle. Dame Lady Sister/Sis. Mother Congresswoman Councilwoman Alderwoman Assemblywoman Baroness Viscountess Countess Duchess Princess Queen Aunt Auntie Grandma Abbess Shrimati/Smt. Mesdames/Mmes.',
    B: `Mx. Doctor/Dr. Doctors/Drs. Professor/Prof. Reverend/Rev./Revd. Honorable/Hon. Honourable/Hon. President/Pres. Governor/Gov. Senator/Sen.
      Representative/Rep. Ambassador/Amb. Secretary/Sec. Mayor Judge Justice Commissioner Councillor/Cllr. Attorney/Atty. Superintendent/Supt.
      General/Gen. Colonel/Col. Major/Maj. Captain/Capt./Cpt. Lieutenant/Lt./Lieut. Sergeant/Sgt./SSgt./MSgt./TSgt. Corporal/Cpl. Private/Pvt./Pfc.
      Specialist/Spc. Admiral/Adm./RAdm. Commander/Cmdr./Cdr./LCdr. Brigadier/Brig. Ensign/Ens. Officer/Ofc. Detective/Det. Inspector/Insp.
      Trooper Sheriff Deputy Chief Coach Pastor Rabbi Bishop Deacon Chaplain Elder Archdeacon Canon Vicar Rector Cantor
      Venerable/Ven. Excellency Majesty Highness HRH Leader/Ldr. Minister Premier Chancellor Provost Principal Speaker Delegate Councilor Magistrate
      Marshal Commodore/Cdre. Airman Seaman Midshipman Cadet Constable Agent Nurse Chef Advocate/Adv. Engr. LtCol. LtGen. MajGen. BGen. VAdm.
      LTC. LTJG. SFC. SSG. CPO. CWO. GySgt. LCpl. 1stLt. 2ndLt. 1Lt. 2Lt.`,
  },
  es: {
    M: 'Señor/Sr. Don Doctor/Dr. Profesor/Prof. Licenciado/Lic./Lcdo./Ldo. Ingeniero/Ing. Arquitecto/Arq. Abogado/Abg./Abog. Maestro/Mtro. Padre Fray Presbítero/Pbro. Diputado/Dip. Senador Gobernador Capitán Coronel/Cnel. Excelentísimo/Excmo.',
    F: 'Señora/Sra. Señorita/Srta. Doña/Dña. Doctora/Dra. Profesora/Profa./Profra. Licenciada/Lcda./Lda. Ingeniera Arquitecta Abogada Maestra/Mtra. Sor Diputada Senadora Gobernadora Presidenta Excelentísima/Excma.',
    B: 'Presidente General/Gral. Teniente/Tte. Sargento Juez',
  },
  de: {
    M: 'Herr/Hr. Herrn Doktor/Dr. Professor/Prof. Magister/Mag. Ingenieur/Ing. Pfarrer/Pfr. Rechtsanwalt Hofrat Freiherr/Frhr. Graf',
    F: 'Frau Fräulein/Frl. Doktorin Professorin Magistra Ingenieurin Pfarrerin Rechtsanwältin Freifrau Gräfin',
    B: 'Diplom/Dipl. Diplomingenieur/DI Diplomkaufmann/Dkfm. Privatdozent/PD Dozent/Doz. Kommerzialrat/KommR DDr. DDDr. MMag. MMMag. Bakk.',
  },
  fr: {
    M: 'Monsieur/M. Messieurs/MM. Monseigneur/Mgr Père Frère Abbé',
    F: 'Madame/Mme Mademoiselle/Mlle Docteure Professeure Sœur Veuve/Vve',
    B: 'Docteur/Dr Professeur/Pr Maître/Me',
  },
  it: {
    M: 'Signor/Sig. Signore Dottore/Dott. Dottor Professore/Prof. Avvocato/Avv. Ragioniere/Rag. Cavaliere/Cav. Commendatore/Comm. Don Monsignore/Mons. Conte',
    F: 'Signora/Sig.ra Signorina/Sig.na Dottoressa/Dott.ssa/Dr.ssa Professoressa/Prof.ssa Avvocata Suor',
    B: 'Ingegnere/Ing. Architetto/Arch. Geometra/Geom. Onorevole/On.',
  },
  pt: {
    M: 'Senhor/Sr. Doutor/Dr. Professor/Prof. Engenheiro/Eng./Eng.º Arquiteto/Arq. Dom Padre/Pe. Frei Excelentíssimo/Exmo. Deputado/Dep. Vereador/Ver.',
    F: 'Senhora/Sra. Senhorita/Srta. Dona Doutora/Dra. Professora/Profa. Engenheira/Eng.ª Arquiteta Excelentíssima/Exma. Deputada Vereadora',
    B: 'Enf.',
  },
  nl: {
    M: 'Heer/Dhr. Meneer Mijnheer Jonkheer/Jhr.',
    F: 'Mevrouw/Mevr./Mw. Mejuffrouw/Mej. Jonkvrouw/Jkvr.',
    B: 'Doctor/Dr. Professor/Prof. Doctorandus/Drs. Ingenieur/Ir./Ing. Meester/Mr. Dominee/Ds.',
  },
} as const;

/** Abbreviations that serve for a man and a woman. */
export const EITHER_SEX = ['lic', 'ing', 'arq', 'abg', 'abog', 'dip', 'prof', 'mag', 'eng', 'avv', 'rag', 'dep', 'ver'];
