import readNames from '../data/names.unl';
import { listOf, type WordTest, wordSet } from '../word-lists.js';

/** A list of the generated table, with the words that its source lacks. */
const listed = (name: string, more = ''): WordTest => wordSet(() => `${listOf(readNames(), name)} ${more}`);

/** The languages that put the family name first, by Unicode's CLDR. */
export const isFamilyFirstLanguage = listed('family-first');

/** Given to 10,000 or more children in the US, which covers the commonest names of many countries. */
export const isCommonGivenName = listed('given en');

/** With the American surnames that have become given names too. */
export const isEnglishSurname = listed(
  'surname en',
  `allen anderson austin bailey bennett blake bradley brady brooks bryant cameron campbell carson carter chandler cole
  coleman cooper craig curtis davis dean douglas elliott ellis franklin gordon graham grant harper harrison harvey
  hayes henry howard hudson hunter jackson jordan kelly kennedy lawrence lee lewis logan marshall martin mason miles
  mitchell morgan morris murray nelson oliver owen parker perry porter reed reid riley ross russell ryan scott spencer
  stanley stewart taylor thomas tucker wade walker wallace warren wilson`,
);

export const isSpanishGivenName = listed(
  'given es',
  `amparo angeles asuncion belen carmen concepcion consuelo dolores encarnacion fatima inmaculada jesus lourdes luz mar
  mercedes milagros montserrat nieves paula pilar remedios rocio rosario socorro soledad`,
);
export const isSpanishSurname = listed('surname es', 'alonso franco lara luna marin martin miranda mora roman santos');

export const isPortugueseGivenName = listed(
  'given pt',
  'aparecida augusto conceicao fatima graca inacio lourdes lurdes luiz rosario',
);
export const isPortugueseSurname = listed('surname pt', 'bezerra cavalcanti dias lacerda lima rocha sousa souza');

export const isItalianGivenName = listed('given it');
export const isItalianSurname = listed('surname it');

export const isHungarianGivenName = listed(
  'given hu',
  `agnes andrea aniko arpad bela csaba dezso endre erika erzsebet ferenc geza gyorgy gyula ildiko ilona imre istvan
  janos jeno jozsef judit kalman karoly katalin krisztina lajos laszlo margit marta mihaly miklos pal sandor tibor zsuzsanna`,
);
export const isHungarianSurname = listed('surname hu');

export const isCyrillicGivenName = listed('given cyrillic');

/** In kanji, with the common ones of one and of three characters. */
export const isJapaneseSurname = listed(
  'surname ja',
  `林 森 原 東 西 南 関 辻 堀 岸 谷 菅 星 岡 泉 堤 畑 島 柳 北 浜 牧 角 沖 奥 橘 桂 滝 塙 榊 楠 椿 梶 芝 宮 鶴 乾 郷 城 秦 金 李 張
  佐々木 長谷川 五十嵐 久保田 大久保 小笠原 佐久間 宇佐美 小野寺 宇都宮 長谷部 波多野 日比野 二階堂 小久保 小田切 阿久津 伊集院
  西園寺 早乙女 東海林 海老原 海老名 大河原 小松原 加賀美 小野田 小山田 小田島 大和田 佐土原 喜多村 真喜志 我那覇 勅使河原 武者小路`,
);

/** In simplified and traditional characters. */
export const isChineseSurname = listed(
  'surname zh',
  `欧阳 歐陽 司马 司馬 诸葛 諸葛 上官 司徒 皇甫 夏侯 东方 東方 慕容 尉迟 公孙 端木 宇文 长孙 申屠 南宫
  王 李 张 刘 陈 杨 黄 赵 吴 周 徐 孙 马 朱 胡 郭 何 高 林 罗 郑 梁 谢 宋 唐 许 韩 冯 邓 曹 彭 曾 肖 田 董 袁 潘 蒋 蔡 余 杜 叶 程
  苏 魏 吕 丁 任 沈 姚 卢 姜 崔 钟 谭 陆 汪 范 金 石 廖 贾 夏 韦 方 白 邹 孟 熊 秦 邱 江 尹 薛 闫 段 雷 侯 龙 史 陶 黎 贺 顾 毛 郝
  龚 邵 万 钱 严 覃 武 戴 莫 孔 向 汤 温 康 施 文 牛 樊 葛 邢 安 齐 易 乔 伍 庞 颜 倪 庄 聂 章 鲁 岳 翟 殷 詹 申 耿 关 兰 焦 俞 左`,
);

/** The commonest surnames of East Asia, in the usual ways to write them in Latin letters. */
export const isRomanKoreanSurname =
  wordSet(`ahn an bae baek bang byun cha chae chang cheon cho choe choi choo chun chung do eom gang go gu ha hahn han heo
  hong huh hur hwang hyun im jang jeon jeong ji jin jo joo ju jun jung kang kil kim ko koh kong koo ku kwak kwon lee lim
  ma min moon mun na nam no noh oh paik pak park pyo ra rhee roh ryu seo seok seong shim shin sim sin sohn son song suh
  sung won woo yang yeo yi yim yoo yoon you youn yu yun`);
export const isRomanChineseSurname =
  wordSet(`bai cai cao chan chang chen cheng cheung chiang chin chiu choi chong chou chow chu chua chung cui dai deng ding
  dong du duan fan fang feng fong fu fung gao goh gong gu guo han hao he ho hou hsieh hsu hu huang hui jia jiang jin kong
  koh kuo kwok kwong lai lam lau law lee lei leung li liang liao lim lin liu lo long lu luo lv ma mak mao meng ng ong pan
  peng qian qin qiu ren shao shen shi song su sun tam tan tang tao tay teo tian tsai tsang tse wan wang wei wong wu xia
  xiao xie xiong xu xue yan yang yao yap ye yeh yeo yeung yin yip yu yuan yuen zeng zhang zhao zheng zhong zhou zhu zou`);
export const isRomanJapaneseSurname =
  wordSet(`abe ando aoki arai endo fujii fujimoto fujita fujiwara fukuda goto hara harada hasegawa hashimoto hayashi
  hirano honda ikeda imai inoue ishida ishii ishikawa ito iwasaki kaneko kato kikuchi kimura kinoshita kobayashi kojima
  kondo kubo kudo maeda maruyama masuda matsuda matsui matsumoto miura miyamoto miyazaki mori morita murakami murata
  nakagawa nakajima nakamura nakano nakayama nishimura noguchi nomura ogawa ohno okada okamoto ono ota saito sakai
  sakamoto sasaki sato shibata shimizu sugiyama suzuki takada takagi takahashi takeda takeuchi tamura tanaka taniguchi
  uchida ueda ueno wada watanabe yamada yamaguchi yamamoto yamashita yamazaki yokoyama yoshida`);
export const isVietnameseSurname =
  wordSet(`bui cao chu dam dang dao dinh do doan duong ha ho hoang huynh kieu la lam le luong luu ly mai nghiem ngo nguyen
  nong pham phan phung quach ta thai to ton tong tran trieu trinh truong vo vu vuong`);

export const isAsianSurname: WordTest = (key) =>
  isRomanKoreanSurname(key) || isRomanChineseSurname(key) || isVietnameseSurname(key) || isRomanJapaneseSurname(key);
