import { table, wordTable } from '../../base/collections.js';
import { cyrillicLetter } from './cyrillic.js';

/** Accent commands of LaTeX and mathscinet, and the combining marks that they stand for. */
export const ACCENTS = wordTable(`
  \` \u0300  ' \u0301  ^ \u0302  ~ \u0303  = \u0304  u \u0306  . \u0307  " \u0308  h \u0309  r \u030a  H \u030b
  v \u030c  d \u0323  c \u0327  k \u0328  b \u0331  t \u0361  G \u030f  U \u030e  C \u030f  f \u0311
  newtie \u0311  textcommabelow \u0326  textcommaabove \u0313  textogonekcentered \u0328  textcircled \u20dd
  textsubbar \u0331  textsubdot \u0323  textacute \u0301  horn \u031b
  capitalgrave \u0300  capitalacute \u0301  capitalcircumflex \u0302  capitaltilde \u0303  capitalmacron \u0304
  capitalbreve \u0306  capitaldotaccent \u0307  capitaldieresis \u0308  capitalring \u030a
  capitalhungarumlaut \u030b  capitalcaron \u030c  capitalcedilla \u0327  capitalogonek \u0328  capitaltie \u0361
  capitalnewtie \u0311
  polhk \u0328  soft \u030c  udot \u0323  dudot \u0324  utilde \u0330  uarc \u032e  lfhook \u0326  ocirc \u030a
  cfac \u0302\u0301  cfgr \u0302\u0300  cftil \u0302\u0303  cfudot \u0323\u0302
  grave \u0300  acute \u0301  hat \u0302  tilde \u0303  bar \u0304  breve \u0306  dot \u0307  ddot \u0308
  check \u030c  mathring \u030a`);

/** Letters that TeX writes as commands. */
export const LETTERS = wordTable(`
  aa å  AA Å  ae æ  AE Æ  oe œ  OE Œ  o ø  O Ø  l ł  L Ł  ss ß  i ı  j ȷ  dh ð  DH Ð  dj đ  DJ Đ  th þ  TH Þ
  ng ŋ  NG Ŋ  ij ĳ  IJ Ĳ  SS ẞ  hwithstroke ħ  Hwithstroke Ħ
  dbar đ  Dbar Đ  cprime ʹ  cdprime ʺ  bud ʺ  rasp ʼ  lasp ʻ  cydot ·  ohorn ơ  OHORN Ơ  uhorn ư  UHORN Ư`);

/** Symbols of LaTeX and textcomp. If two commands give the same character, exports use the first. */
export const TEXT_SYMBOLS = wordTable(`
  textbackslash \\  textasciicircum ^  textasciitilde ~  textbraceleft {  textbraceright }  textless <  textgreater >
  textbar |  textunderscore _  textdollar $  textquotedbl "  textquotesingle '  textasciigrave \`
  textendash –  textemdash —  textquoteleft ‘  textquoteright ’  textquotedblleft “  textquotedblright ”
  quotesinglbase ‚  quotedblbase „  guillemotleft «  guillemotright »  guillemetleft «  guillemetright »
  guilsinglleft ‹  guilsinglright ›  textexclamdown ¡  textquestiondown ¿  textellipsis …  textbullet •
  textperiodcentered ·  textdagger †  textdaggerdbl ‡  textsection §  textparagraph ¶  textpilcrow ¶  textbardbl ‖
  textasteriskcentered ∗  textcopyright ©  textregistered ®  texttrademark ™  textservicemark ℠  textcircledP ℗
  textcopyleft 🄯  textordfeminine ª  textordmasculine º  textvisiblespace ␣  textblank ␢  textbrokenbar ¦
  textcent ¢  textsterling £  textcurrency ¤  textyen ¥  texteuro €  textflorin ƒ  textbaht ฿  textwon ₩  textnaira ₦
  textguarani ₲  textpeso ₱  textlira ₤  textdong ₫  textcolonmonetary ₡  textdollaroldstyle $  textcentoldstyle ¢
  textdegree °  textcelsius ℃  textohm Ω  textmho ℧  textmu µ  textpm ±  texttimes ×  textdiv ÷  textminus −
  textlnot ¬  textsurd √  textfractionsolidus ⁄  textonequarter ¼  textonehalf ½  textthreequarters ¾
  textonesuperior ¹  texttwosuperior ²  textthreesuperior ³  textperthousand ‰  textpertenthousand ‱
  textleftarrow ←  textrightarrow →  textuparrow ↑  textdownarrow ↓  textlangle ⟨  textrangle ⟩  textlbrackdbl ⟦
  textrbrackdbl ⟧  textlquill ⁅  textrquill ⁆  textnumero №  textrecipe ℞  textreferencemark ※  textdiscount ⁒
  textestimated ℮  textinterrobang ‽  textinterrobangdown ⸘  textopenbullet ◦  textbigcircle ◯  textmusicalnote ♪
  textborn ★  textdied ✝  textmarried ⚭  textdivorced ⚮  textleaf 🙒  textasciiacute ´  textasciibreve ˘
  textasciicaron ˇ  textasciidieresis ¨  textasciimacron ¯  textacutedbl ˝  textgravedbl ˵  texttildelow ˷
  textdblhyphen ⹀  textdblhyphenchar ⹀  texttwelveudash ‒  textthreequartersemdash —  textquotestraightbase ‚
  textquotestraightdblbase „  textzerooldstyle 0  textoneoldstyle 1  texttwooldstyle 2  textthreeoldstyle 3
  textfouroldstyle 4  textfiveoldstyle 5  textsixoldstyle 6  textsevenoldstyle 7  texteightoldstyle 8
  textnineoldstyle 9`);

/** Short names from LaTeX, textcmds, babel, biblatex and AASTeX. */
const SHORT_NAMES = wordTable(`
  dag †  ddag ‡  S §  P ¶  copyright ©  pounds £  euro €  dots …  ldots …  lq ‘  rq ’  slash /  lbrack [  rbrack ]
  ndash –  mdash —  qd —  ldq “  rdq ”  lsq ‘  rsq ’  bsl \\  cir ^  til ~  gt >  lt <  lbr {  rbr }  dsc ‡  pil ¶
  sect §  ellip …  bul •  cpr ©  reg ®  tmark ™  vrt |  tprime ′  mathsemicolon ;  mathplus +  textprimechar ′  textprime ′  less <  greater >
  glqq „  grqq “  glq ‚  grq ‘  flqq «  frqq »  flq ‹  frq ›  og «  fg »  dq "  textapostrophe ’
  hyphen -  nbhyphen ‑  texthyphen -  textslash /  adddot .  addperiod .  addcomma ,  addcolon :  addsemicolon ;
  addslash /  bibrangedash –  bibdatedash –  textequals =  textplus +  textpercent %  textampersand &  texthash #
  textapprox ≈  textgeq ≥  textleq ≤  textschwa ə  textthorn þ  degree °  celsius ℃  micro µ  ohm Ω
  sun ☉  earth ⊕  degr °  arcdeg °  arcmin ′  arcsec ″  farcs .″  farcm .′  fdg .°  micron µm  la ≲  ga ≳
  TeX TeX  LaTeX LaTeX  LaTeXe LaTeX2ε  BibTeX BibTeX  XeTeX XeTeX  XeLaTeX XeLaTeX  LuaTeX LuaTeX
  LuaLaTeX LuaLaTeX  ConTeXt ConTeXt  AmS AMS  MF METAFONT  METAFONT METAFONT`);

/** The journal abbreviations of AASTeX, such as \apj, which ADS exports use. */
const JOURNALS = table({
  aj: 'AJ',
  actaa: 'Acta Astron.',
  araa: 'ARA&A',
  apj: 'ApJ',
  apjl: 'ApJL',
  apjlett: 'ApJL',
  apjs: 'ApJS',
  apjsupp: 'ApJS',
  ao: 'Appl. Opt.',
  applopt: 'Appl. Opt.',
  apss: 'Ap&SS',
  aap: 'A&A',
  astap: 'A&A',
  aapr: 'A&A Rev.',
  aaps: 'A&AS',
  aas: 'AAS Meeting Abstracts',
  aplett: 'Astrophys. Lett.',
  apspr: 'Astrophys. Space Phys. Res.',
  azh: 'AZh',
  baas: 'BAAS',
  bac: 'Bull. Astr. Inst. Czechosl.',
  bain: 'Bull. Astron. Inst. Netherlands',
  caa: 'Chinese Astron. Astrophys.',
  cjaa: 'Chinese J. Astron. Astrophys.',
  dps: 'AAS/DPS Meeting Abstracts',
  fcp: 'Fund. Cosmic Phys.',
  gca: 'Geochim. Cosmochim. Acta',
  grl: 'Geophys. Res. Lett.',
  iaucirc: 'IAU Circ.',
  icarus: 'Icarus',
  jaavso: 'JAAVSO',
  jcap: 'J. Cosmology Astropart. Phys.',
  jcp: 'J. Chem. Phys.',
  jgr: 'J. Geophys. Res.',
  jqsrt: 'J. Quant. Spectr. Rad. Transf.',
  jrasc: 'JRASC',
  maps: 'M&PS',
  memras: 'MmRAS',
  memsai: 'Mem. Soc. Astron. Italiana',
  mnras: 'MNRAS',
  na: 'New A',
  nar: 'New A Rev.',
  nat: 'Nature',
  nphysa: 'Nucl. Phys. A',
  pasa: 'PASA',
  pasj: 'PASJ',
  pasp: 'PASP',
  physrep: 'Phys. Rep.',
  physscr: 'Phys. Scr.',
  planss: 'Planet. Space Sci.',
  pra: 'Phys. Rev. A',
  prb: 'Phys. Rev. B',
  prc: 'Phys. Rev. C',
  prd: 'Phys. Rev. D',
  pre: 'Phys. Rev. E',
  prl: 'Phys. Rev. Lett.',
  procspie: 'Proc. SPIE',
  psj: 'PSJ',
  qjras: 'QJRAS',
  rmxaa: 'Rev. Mexicana Astron. Astrofis.',
  rnaas: 'RNAAS',
  skytel: 'S&T',
  solphys: 'Sol. Phys.',
  sovast: 'Soviet Ast.',
  ssr: 'Space Sci. Rev.',
  zap: 'ZAp',
});

export const GREEK = wordTable(`
  alpha α  beta β  gamma γ  delta δ  varepsilon ε  epsilon ϵ  zeta ζ  eta η  theta θ  iota ι  kappa κ  lambda λ  mu μ
  nu ν  xi ξ  pi π  rho ρ  sigma σ  tau τ  upsilon υ  varphi φ  phi ϕ  chi χ  psi ψ  omega ω  Gamma Γ  Delta Δ
  Theta Θ  Lambda Λ  Xi Ξ  Pi Π  Sigma Σ  Upsilon Υ  Phi Φ  Psi Ψ  Omega Ω`);

const RARE_GREEK = wordTable('omicron ο  omikron ο  varsigma ς  vartheta ϑ  varpi ϖ  varrho ϱ');

/** textgreek's \textTheta, upgreek's \Uptheta and unicode-math's \upTheta. */
function uprightGreek(name: string): string | undefined {
  const [, prefix, letter = ''] = /^(text|up|Up|mup)(.+)/.exec(name) ?? [];
  const small = GREEK.get(letter.toLowerCase()) ?? RARE_GREEK.get(letter.toLowerCase());
  return prefix === 'Up' || /^[A-Z]/.test(letter) ? small?.toUpperCase() : small;
}

/** The text that a command without arguments stands for. */
export const symbolOf = (name: string): string | undefined =>
  LETTERS.get(name) ??
  TEXT_SYMBOLS.get(name) ??
  SHORT_NAMES.get(name) ??
  JOURNALS.get(name) ??
  cyrillicLetter(name) ??
  uprightGreek(name);
