/** What sort of work an entry is, whatever its type was called. Lists by type use this order. */
export const KINDS = [
  'book',
  'article',
  'inproceedings',
  'chapter',
  'proceedings',
  'preprint',
  'thesis',
  'report',
  'patent',
  'standard',
  'software',
  'dataset',
  'talk',
  'online',
  'unpublished',
  'other',
] as const;

export type Kind = (typeof KINDS)[number];

const TYPES: Readonly<Record<Kind, string>> = {
  book: 'book mvbook collection mvcollection reference mvreference commentary',
  article: 'article review suppperiodical',
  inproceedings: 'inproceedings conference',
  chapter: 'incollection inbook bookinbook suppbook suppcollection inreference bookchapter',
  proceedings: 'proceedings mvproceedings periodical',
  preprint: 'preprint',
  thesis: 'thesis phdthesis mastersthesis masterthesis bachelorsthesis bachelorthesis habilitation',
  report: 'report techreport manual',
  standard: 'standard',
  patent: 'patent',
  software: 'software softwareversion softwaremodule codefragment',
  dataset: 'dataset data',
  talk: 'talk invitedtalk presentation poster lecture keynote seminar speech',
  online: 'online electronic www webpage web_page website',
  unpublished: 'unpublished',
  other: `misc booklet bibitem set artwork audio image jurisdiction legal legislation letter movie music performance
    video`,
};

/** The entry types of BibTeX and biblatex, and those that other tools commonly write. */
export const KIND_OF_TYPE: ReadonlyMap<string, Kind> = new Map(
  KINDS.flatMap((kind) => TYPES[kind].split(/\s+/).map((type) => [type, kind] as const)),
);

const PREPRINT_SERVERS: readonly (readonly [RegExp, string])[] = [
  [/\barxiv\b|^corr\b/i, 'arXiv'],
  [/\bbiorxiv\b/i, 'bioRxiv'],
  [/\bmedrxiv\b/i, 'medRxiv'],
  [/\bchemrxiv\b/i, 'ChemRxiv'],
  [/\bpsyarxiv\b/i, 'PsyArXiv'],
  [/\bsocarxiv\b/i, 'SocArXiv'],
  [/\btechrxiv\b/i, 'TechRxiv'],
  [/\bssrn\b/i, 'SSRN'],
  [/\bresearch square\b/i, 'Research Square'],
  [/\bcryptology eprint archive\b|\biacr cryptol\. eprint/i, 'Cryptology ePrint Archive'],
];

const ANY_SERVER = new RegExp(PREPRINT_SERVERS.map(([pattern]) => pattern.source).join('|'), 'i');

export const preprintServerIn = (text: string): string | undefined =>
  ANY_SERVER.test(text) ? PREPRINT_SERVERS.find(([pattern]) => pattern.test(text))?.[1] : undefined;
