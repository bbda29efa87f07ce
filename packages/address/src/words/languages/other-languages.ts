import type { Words } from '../../tokens/words.js';

/** Words of several languages, with the ISO 639-1 codes of those that use them. */
export const OTHER_LANGUAGES: Readonly<Record<string, Words>> = {
  'sv da no nb nn is fo': {
    lists: {
      plainType: 'gata gatan väg vägen vej gade allé vei veg gate plass plads torg torv boulevard',
      unit: 'lgh leilighet',
      bareUnit: 'th tv mf st',
      lateUnit: 'tr sal etg',
      box: 'Box Boks Postboks',
    },
    streetEndings: /\S{3}(?:gatan|vägen|gränd|torget|vej|gade|stræde|veien|vegen|gata|gaten|vegur|braut|gøta)$/i,
  },
  'fi et': {
    lists: { plainType: 'katu tie tee tänav/tn maantee/mnt puiestee/pst', unit: 'as', box: 'PL' },
    streetEndings: /\S{3}(?:katu|ntie|kuja|polku|väylä)$/i,
  },
  'lt lv': {
    lists: {
      plainType: 'gatvė/g prospektas/pr alėja iela bulvāris prospekts gatve',
      unit: 'dz',
      county: 'novads pagasts',
    },
  },
  'pl cs sk': {
    lists: {
      leadingType: 'ulica/ul aleja/al aleje plac/pl osiedle/os rynek náměstí/nám námestie třída nábřeží',
      plainType: 'ulice náměstí třída cesta',
      link: 'nad pod u na',
      unit: 'lokal/lok mieszkanie/m byt',
    },
  },
  'hr sr bs sl mk': { lists: { leadingType: 'ulica/ul trg bulevar cesta', plainType: 'ulica cesta', noNumber: 'bb' } },
  hu: { lists: { plainType: 'utca/u út útja tér körút/krt köz sor sétány', lateUnit: 'emelet/em ajtó', box: 'Pf' } },
  ro: {
    lists: {
      leadingType: 'strada/str bulevardul/bd/bdul calea șoseaua/șos aleea piața splaiul intrarea',
      numberSign: 'nr',
      unit: 'bloc/bl scara/sc etaj/et apartament/ap',
      districtStart: 'sector sectorul',
    },
  },
  'tr az': {
    lists: {
      plainType: 'caddesi/cad/cd sokak/sokağı/sok/sk bulvarı/blv yolu küçəsi prospekti',
      unit: 'daire/d kat blok',
      districtEnd: 'mahallesi/mah/mh',
    },
  },
  'ru uk be bg sr mk kk ky tg': {
    lists: {
      leadingType:
        'улица/ул вулиця/вул проспект/пр/пр-т/просп переулок/пер бульвар/бул/б-р булевар площадь/пл шоссе набережная/наб',
      plainType:
        'улица/ул вулиця/вул проспект/пр/пр-т/просп переулок/пер провулок бульвар площадь шоссе набережная проезд',
      numberSign: 'дом д буд',
      unit: 'квартира/кв офис/оф корпус/корп/к строение/стр ап ет вх бл',
      townLabel: 'г город гр м с',
      county: 'область обл край',
    },
    cuts: [/^((?:ул|вул|д|кв|г|корп|стр)\.)(.+)$/iu],
  },
  el: { lists: { leadingType: 'οδός λεωφόρος/λεωφ πλατεία' } },
  'id ms': {
    lists: {
      leadingType: 'jalan/jl/jln lorong gang/gg persiaran lebuh',
      districtStart: 'taman kampung kelurahan/kel kecamatan/kec',
    },
  },
  sq: { lists: { leadingType: 'rruga/rr bulevardi sheshi' } },
  vi: { lists: { leadingType: 'đường phố', districtStart: 'phường quận' } },
  'ar fa he': { lists: { leadingType: 'شارع طريق خیابان רחוב שדרות', road: 'جادة قطعة', box: 'ص.ب ת.ד' } },
  'hy ka uz': { lists: { plainType: "փողոց պողոտա նրբանցք ქუჩა გამზირი ko'chasi" } },
  ko: {
    patterns: {
      wholeStreet: /.(?:로|길|-ro|-gil|-daero)$/i,
      townEnd: /.[시군]$/,
      districtEnd: /.(?:구|동|-gu|-dong)$/i,
    },
  },
  zh: {
    lists: { numberSuffix: '号 號' },
    patterns: { wholeStreet: /.(?:路|街|大道|段|巷|弄)$/, townEnd: /.市$/, districtEnd: /.[区區县縣]$/ },
    // The province, city, district, road and number, which have no spaces between them.
    cuts: [/^(\d{3,6})?(\D{2,3}省)?(\D{2,4}?市)?(\D{1,4}?[区區县縣])?(\D+(?:路|街|大道|段))(\d+[号號]?)(.*)$/],
  },
};
