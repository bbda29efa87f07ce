/** Words for trades and kinds of body in languages other than English, folded. Hardly any is also a name. */
export const WORLD_BODIES = {
  german: `verein stiftung gesellschaft genossenschaft verband universitat hochschule schule gymnasium klinik klinikum
    kliniken krankenhaus praxis apotheke kanzlei gemeinde sparkasse volksbank brauerei backerei autohaus verlag institut
    zentrum metzgerei fleischerei konditorei druckerei gartnerei schreinerei tischlerei spedition immobilien elektro
    friseur bau versicherung steuerberatung rathaus feuerwehr kita gasthof gasthaus wirtshaus weingut kloster manufaktur
    landkreis landratsamt finanzamt amtsgericht ministerium polizei pfarramt pfarrei kirche bibliothek bucherei
    buchhandlung reiseburo energie gruppe deutsche deutscher deutsches fahrschule optik mobel getranke sanitar
    heizung rechtsanwalte architekten pflegeheim seniorenheim`,
  dutch: `stichting vereniging universiteit ziekenhuis gemeente bedrijf brouwerij bakkerij slagerij drukkerij kapsalon
    apotheek abdij provincie bibliotheek hogeschool onderwijs makelaars makelaardij advocaten notarissen waterschap
    huisartsen tandartsen uitgeverij parochie groep`,
  french: `societe compagnie groupe universite ecole lycee hopital clinique pharmacie mairie eglise fondation banque
    boulangerie boucherie patisserie librairie epicerie imprimerie menuiserie plomberie coiffure auberge agence
    entreprise syndicat brasserie cabinet etablissements abbaye domaine atelier maison commune communaute departement
    ministere conseil comite caisse mutuelle paroisse bibliotheque mediatheque musee cegep polyvalente scolaire
    maternelle academie ehpad laboratoire transports assurances immobilier immobiliere avocats notaires editions
    reseau regie metropole prefecture amicale traiteur creperie fromagerie`,
  spanish: `sociedad compania grupo asociacion fundacion universidad escuela colegio instituto clinica farmacia farmacias
    ayuntamiento ajuntament banco restaurante servicio servicios comercial distribuidora constructora tienda tiendas
    abarrotes ferreteria panaderia carniceria papeleria tortilleria libreria peluqueria cafeteria miscelanea
    supermercado supermercados taller talleres transporte transportes construcciones inmobiliaria consultorio
    laboratorio laboratorios cooperativa centro liceo ceip secundaria primaria parroquia bodega bodegas cantina taqueria
    fabrica artesanal agricola cerveceria gasolinera gasolineras estacion combustibles refaccionaria refacciones
    autopartes llantera vulcanizadora estetica joyeria zapateria muebleria muebles lavanderia floreria fruteria
    pasteleria barberia imprenta despacho notaria abogados asociados asesores consultores seguros hermanos hnos
    industrias empresa empresas corporacion corporativo comercializadora productos materiales sistemas soluciones
    ingenieria tecnologia energia ministerio secretaria gobierno municipio municipalidad consejo comision sindicato
    federacion institucion educacion nacional biblioteca museo preescolar preparatoria bachillerato telesecundaria
    guarderia academia sanatorio veterinaria optica policia bomberos deportivo autoservicio minisuper`,
  portuguese: `sociedade companhia associacao fundacao universidade escola escolas igreja prefeitura comercio servicos
    posto postos industria padaria drogaria lanchonete construtora transportadora imobiliaria faculdade combustiveis loja
    lojas cervejaria petroleo derivados revenda revendedora abastecedora mercearia mercadinho churrascaria confeitaria
    livraria papelaria oficina advogados advocacia contabilidade engenharia empreendimentos participacoes irmaos paroquia
    freguesia conselho governo educacao saude bombeiros clube condominio`,
  italian: `societa associazione fondazione universita scuola istituto ospedale comune banca ristorante azienda fratelli
    pasticceria gelateria panificio macelleria officina albergo agenzia impresa consorzio parrocchia trattoria osteria
    artisanale birrificio ministero polizia comunita gruppo servizi assicurazioni costruzioni trasporti autotrasporti
    carrozzeria autofficina agriturismo enoteca tabaccheria nazionale politecnico`,
  nordic: `universitet universitetet kommun kommune fylkeskommune skole skola forening sjukhus sykehus sygehus bryggeri
    apotek bibliotek barnehage forskola menighet forsamling energi bygg stiftelsen yliopisto koulu panimo kaupunki
    apteekki seurakunta sairaala lukio yhdistys`,
  central: `uniwersytet szkola szpital apteka fundacja spolka przedsiebiorstwo urzad browar gmina zaklad sklep
    przedszkole przychodnia stowarzyszenie spoldzielnia parafia kosciol biblioteka kancelaria hurtownia piekarnia
    restauracja uslugi politechnika univerzita nemocnice pivovar lekarna lekaren urad knihovna restaurace ministerstvo
    pojistovna ljekarna bolnica drustvo opcina egyetem iskola ovoda korhaz gimnazium onkormanyzat alapitvany egyesulet
    etterem gyogyszertar konyvtar universitatea scoala liceul spitalul primaria asociatia biserica societatea`,
  turkish: `universitesi hastanesi okulu ilkokulu lisesi belediyesi ticaret sanayi sirketi bankasi eczanesi insaat
    bakanligi mudurlugu dernegi vakfi camii turizm tekstil otomotiv nakliyat sigorta enerji elektrik`,
  indian: `vidyalaya vidyalayam mahavidyalaya vishwavidyalaya samiti sansthan sanstha sangh mandir ashram panchayat
    udyog bhandar chikitsalaya sahakari parishad gurudwara gurdwara`,
  malay: `universitas universiti yayasan sekolah syarikat koperasi jabatan kementerian puskesmas apotik warung kedai
    restoran madrasah pesantren gereja`,
  irish: 'scoil gaelscoil colaiste ysgol',
  cyrillic: `компания банк университет институт школа завод фонд аптека магазин больница поликлиника центр гимназия
    администрация управление министерство библиотека церковь гостиница ресторан кафе клиника академия колледж лицеи
    агентство фабрика комбинат предприятие общество служба музеи театр компанія університет інститут лікарня
    підприємство управління міністерство бібліотека церква`,
  greek: 'τραπεζα πανεπιστημιο νοσοκομειο σχολειο φαρμακειο εταιρεια υπουργειο συλλογοσ',
  arabic:
    'شركة الشركة مؤسسة جامعة مدرسة مستشفى بنك البنك وزارة مسجد مطعم صيدلية جمعية مركز مكتب فندق بانک شرکت دانشگاه',
  hebrew: 'בנק חברת אוניברסיטת עיריית עמותת',
} as const;

/** German, Dutch and the Nordic languages join the kind of a body to the words before it. So do some English words. */
export const BODY_ENDINGS = `brauerei brauhaus brouwerij bryggeri bryghus verein verband schule school gesellschaft
  stiftung klinik apotheke kanzlei praxis kirche gemeinde zentrum centrum bedrijf vereniging technik werke handel kasse
  brau therapie werkstatt praktijk kantoor skolan techniek betrieb betriebe verkehr versorgung versicherung verwaltung
  beratung bibliothek tankstelle medizin museum energie gruppe service forening foreningen works банк маркет`;

/** The openings of words for beer and those who make it, without the surnames `Brewer`, `Brewster` and `Brouwer`. */
export const BREWING =
  /^(?:brau(?:haus|werk)?$|brew(?!er|ster|ton|ington|s$)|brouw(?!er$|ers$)|cerve[cjs]|cervex|birr(?:a$|eri|ifi)|brasseu|pivovar(?!ov|nik|$)|brygg|browar(?!ski|ska|czyk)|microbr|bieres?$)/;

/** Spanish and French name a shop by its ware and one of these endings, and Spanish a firm by what it does. */
export const SHOP_ENDINGS = 'eria erie adora ciones';

/** Long names that have those endings. */
export const NAMES_LIKE_SHOPS =
  'renteria echeveria echeberia eleuteria emeteria desideria quiteria auxiliadora salvadora';

/** Legal forms and kinds of body in the scripts that have no spaces. They count anywhere in a text. */
export const UNSPACED_BODIES =
  `会社 法人 (株) ㈱ (有) ㈲ 公司 集团 集團 银行 銀行 大学 大學 学校 學校 学院 學院 医院 醫院 病院 協会 协会
  協會 組合 研究所 事務所 委员会 委員会 委員會 商店 商事 工業 役所 役場 自動車 製作所 工務店 製薬 薬局 药店 藥局 歯科 診所 诊所 書店 书店
  酒店 飯店 饭店 餐厅 餐廳 超市 咖啡 鉄道 電鉄 交通 客運 電力 电力 電機 石油 保険 保险 保險 証券 证券 不動産 産業 物産 新聞 郵便局 郵局 警察
  消防 政府 図書館 图书馆 圖書館 博物館 幼稚園 幼儿园 保育園 神社 教会 教會 センター クリニック ホテル グループ ストア サービス ホールディングス
  주식회사 (주) ㈜ 회사 학교 은행 병원 협회 재단 교회 약국 그룹 센터 호텔 마트 유치원 도서관 연구소 위원회 아파트
  บริษัท โรงเรียน โรงพยาบาล มหาวิทยาลัย ธนาคาร`.split(/\s+/);
