import { table, wordSet, wordTable } from '../base/collections.js';

// Words in the titles of meetings and journals. They are in lower case and have no accents, except in the tables that
// give a spelling.

/** Organisers, which some titles of a meeting name and others leave out. */
export const SOCIETIES = wordSet(
  'acm ieee siam spie cvf rsj ifip usenix eatcs iacr ras sigact sigchi sigplan sigsac sigsoft siglog sigapp',
);

/** Words that some titles of a meeting have and others leave out. */
export const OPTIONAL_WORDS = wordSet(
  'international internacional internationale internat intl int annual annu ann biennial edition',
);

/**
 * Words for an event beside a meeting. Such an event has the meeting's acronym and most of its title, but is another
 * venue.
 */
export const TRACK_WORDS = wordSet(`track workshops companion adjunct findings demonstration demonstrations demo demos
  poster posters student doctoral tutorial tutorials abstracts industry challenge competition satellite supplement
  progress ideas consortium`);

/** Words that describe a volume of proceedings or a paper's category, as in "Volume 1: Long Papers" and "(Oral)". */
export const VOLUME_WORDS =
  wordSet(`volume vol no part pp pages papers paper long short full main revised selected invited
  contributed oral spotlight highlight presentation informal electronic lncs lnai pmlr`);

/** Matches an award such as "Best Student Paper", but not "Best Practices". */
export const AWARD =
  /\b(?:award|prize|pr[eê]mio|prix|preis|mention|top \d+|acceptance rate|(?:best|distinguished|outstanding) .*paper)\b/i;

/** An ordinal before one of these belongs to the subject, as in "Second Language". */
export const COUNTED_SUBJECTS = wordSet('century language order life person party generation nations age wave year');

/** Words that mark a journal's description of itself, as in "Mud. An International Journal of Silt". */
export const DESCRIPTION_WORDS = wordSet('journal publication organ section issue');

/** Pairs of a variant and the form of the word by which titles are compared. */
export const LONG_FORMS = wordTable(`jnl journal  conf conference  conferences conference  symp symposium
  sympos symposium  nips neurips`);

/** Abbreviations that are recognised even without a dot, as in PubMed's "Pond Res". */
export const KNOWN_SHORT = wordSet(
  'j res rev lett sci med biol chem phys proc trans nat ann bull commun int am eur natl mol',
);

/** A short form, and the longer words that it does not stand for: "J. Phys." is not "J. Physiol.". */
export const FALSE_FRIENDS = table({
  phys: /^physio/,
  astron: /^astronaut/,
  chem: /^chemo/,
  gen: /^gen(?!eral)/,
  med: /^med(?!i[cz]|ec)/,
  neurol: /^neuroling/,
  psychol: /^psycholing/,
  eng: /^engl(?!and)/,
  stat: /^state/,
  comp: /^compos/,
  z: /^z(?!eit)/,
});

/** Acronyms that are not the initials of their title. The key is the title's significant words. */
export const ACRONYM_OF = table({
  'advances neural information processing systems': 'neurips',
  'conference neural information processing systems': 'neurips',
  'neural information processing systems': 'neurips',
  'conference artificial intelligence statistics': 'aistats',
  'conference empirical methods natural language processing': 'emnlp',
  'meeting association computational linguistics': 'acl',
  'aaai conference artificial intelligence': 'aaai',
  'conference human factors computing systems': 'chi',
  'chi conference human factors computing systems': 'chi',
  'conference robot learning': 'corl',
  'conference intelligent robots systems': 'iros',
  'symposium theory computing': 'stoc',
  'symposium foundations computer science': 'focs',
  'symposium discrete algorithms': 'soda',
  'symposium logic computer science': 'lics',
  'symposium principles programming languages': 'popl',
  'astrophysical journal': 'apj',
  'astrophysical journal letters': 'apjl',
  'astrophysical journal supplement': 'apjs',
  'astronomical journal': 'aj',
  'astronomy astrophysics': 'aa',
});

/** The full titles of the most common journals that ADS names by a macro. The key is the text of the macro. */
export const JOURNAL_TITLES = table({
  'A&A': 'Astronomy and Astrophysics',
  'A&AS': 'Astronomy and Astrophysics Supplement Series',
  AJ: 'Astronomical Journal',
  ApJ: 'Astrophysical Journal',
  ApJL: 'Astrophysical Journal Letters',
  ApJS: 'Astrophysical Journal Supplement Series',
  'Ap&SS': 'Astrophysics and Space Science',
  'ARA&A': 'Annual Review of Astronomy and Astrophysics',
  MNRAS: 'Monthly Notices of the Royal Astronomical Society',
  PASA: 'Publications of the Astronomical Society of Australia',
  PASJ: 'Publications of the Astronomical Society of Japan',
  PASP: 'Publications of the Astronomical Society of the Pacific',
  'Phys. Rev. D': 'Physical Review D',
  'Phys. Rev. Lett.': 'Physical Review Letters',
  'Space Sci. Rev.': 'Space Science Reviews',
});

/** Acronyms in the titles of journals, which stay in capitals. */
export const SPELT_NAMES =
  wordSet(`AAPS ACM ACS AGU AIAA AIDS AIP AMS APL ASME BMC BMJ CNS DNA EMBO EPJ ESAIM EURASIP FASEB
  FEBS FEMS HIV IEEE IEICE IET ISME ISPRS JAMA JMIR PLOS RNA RSC SIAM USA VLDB VLSI`);

/** The items of `SPELT_NAMES` and `SOCIETIES` that are also ordinary words or names when they are not in capitals. */
export const ALSO_WORDS = wordSet('aids jama plos ras siam usa');

/** Ordinary words that start a journal's title, and are short enough to be mistaken for a society's acronym. */
export const SHORT_OPENINGS = wordSet('the new open cell gene data food soil life deep bone pain eye art law');

/** A journal's title with one of these words, or with an `ENGLISH_ENDING`, is English. */
export const ENGLISH_WORDS = wordSet(`of and the for american british european research review reviews letters reports
  methods proceedings transactions advances frontiers trends health medicine systems human cell brain cancer bmc ieee
  nature plos`);
/** A title with one of these words is not English, whatever else it has. */
export const FOREIGN_WORDS = wordSet('acta annales cahiers revista revue rivista');
export const ENGLISH_ENDING = /.(?:ology|ics|ical|ebral|ioral|istry|ity|ational|ing|science)$/;
