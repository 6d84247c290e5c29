export interface PreprintServer {
  name: string;
  /** How a journal field may name the server, in lower case. Without this pattern, only `name` matches. */
  called?: RegExp;
  /** How the server's DOIs start. */
  doi?: RegExp;
  /** The host names of the server's papers, separated by spaces. A host that also serves other content has a path. */
  sites?: string;
  /** The form of the number by which the server's papers are cited. */
  number?: RegExp;
}

/**
 * bioRxiv and medRxiv share their DOI prefixes with each other and with journals. Only the number of digits tells them
 * apart.
 */
const openRxiv = (digits: number): RegExp =>
  new RegExp(`^10\\.(?:1101|64898)/(?:\\d{4}\\.\\d\\d\\.\\d\\d\\.)?\\d{${digits}}(?!\\d)`);

// biome-ignore format: one row a server
export const PREPRINT_SERVERS: readonly PreprintServer[] = [
  { name: 'arXiv', called: /\barxiv\b|^corr\b(?!\.? \p{L}{3})|^computing research repository/u, doi: /^10\.48550\//, sites: 'arxiv.org' },
  { name: 'bioRxiv', doi: openRxiv(6), sites: 'biorxiv.org' },
  { name: 'medRxiv', doi: openRxiv(8), sites: 'medrxiv.org' },
  { name: 'ChemRxiv', doi: /^10\.26434\//, sites: 'chemrxiv.org' },
  { name: 'PsyArXiv', doi: /^10\.31234\//, sites: 'psyarxiv.com osf.io/preprints/psyarxiv' },
  { name: 'SocArXiv', doi: /^10\.31235\//, sites: 'osf.io/preprints/socarxiv' },
  { name: 'EdArXiv', doi: /^10\.35542\//, sites: 'edarxiv.org osf.io/preprints/edarxiv' },
  { name: 'MetaArXiv', doi: /^10\.31222\//, sites: 'osf.io/preprints/metaarxiv' },
  { name: 'OSF Preprints', doi: /^10\.3\d{4}\/osf\.io\//, sites: 'osf.io/preprints' },
  { name: 'EarthArXiv', doi: /^10\.31223\//, sites: 'eartharxiv.org' },
  { name: 'EcoEvoRxiv', doi: /^10\.32942\//, sites: 'ecoevorxiv.org' },
  { name: 'engrXiv', doi: /^10\.31224\//, sites: 'engrxiv.org' },
  { name: 'SportRxiv', doi: /^10\.(?:31236|51224)\//, sites: 'sportrxiv.org' },
  { name: 'TechRxiv', doi: /^10\.36227\//, sites: 'techrxiv.org' },
  { name: 'SSRN', called: /\bssrn\b|social science research network/, doi: /^10\.2139\//, sites: 'ssrn.com', number: /\b\d{6,7}\b/ },
  { name: 'Research Square', called: /\bresearch square\b|^res\.? sq\.?$/, doi: /^10\.21203\//, sites: 'researchsquare.com' },
  { name: 'Preprints.org', doi: /^10\.20944\//, sites: 'preprints.org' },
  { name: 'ESS Open Archive', called: /\bess open archive|\bessoar\b/, doi: /^10\.(?:1002|22541)\/essoar/, sites: 'essopenarchive.org' },
  { name: 'Authorea', doi: /^10\.22541\//, sites: 'authorea.com' },
  { name: 'EGUsphere', called: /^egusphere(?! ?-?egu)/, doi: /^10\.5194\/egusphere-\d/ },
  { name: 'PeerJ Preprints', doi: /^10\.7287\/peerj\.preprints/, sites: 'peerj.com/preprints' },
  { name: 'JMIR Preprints', doi: /^10\.2196\/preprints/, sites: 'preprints.jmir.org' },
  { name: 'SciELO Preprints', doi: /^10\.1590\/scielopreprints/, sites: 'preprints.scielo.org' },
  { name: 'Optimization Online', sites: 'optimization-online.org' },
  { name: 'LingBuzz', sites: 'lingbuzz.net ling.auf.net/lingbuzz' },
  { name: 'ECCC', called: /\beccc\b|electron(?:ic|\.) colloq(?:uium|\.) (?:on )?comput/, sites: 'eccc.weizmann.ac.il eccc.hpi-web.de', number: /\bTR\d\d-\d{3}\b/ },
  { name: 'Cryptology ePrint Archive', called: /\bcryptol(?:ogy|\.) e-?print|\biacr e-?print|^eprint archive/, sites: 'eprint.iacr.org', number: /\b\d{4}\/\d{3,4}\b/ },
];

const calledOf = ({ name, called }: PreprintServer): string =>
  called?.source ?? `\\b${name.toLowerCase().replaceAll('.', '\\.')}\\b`;

/** Matches the name of any server. It has one capture group for each server, in the order of the table. */
const ANY_NAME = new RegExp(PREPRINT_SERVERS.map((server) => `(${calledOf(server)})`).join('|'), 'u');
const ANY_DOI = new RegExp(PREPRINT_SERVERS.flatMap(({ doi }) => doi?.source ?? []).join('|'), 'i');

/** The first server that a text names, and the text before its name. */
export function serverNamedIn(text: string): { server: PreprintServer; before: string } | undefined {
  const match = text ? ANY_NAME.exec(text.toLowerCase()) : null;
  const server = match && PREPRINT_SERVERS.find((_, index) => match[index + 1] !== undefined);
  return server ? { server, before: text.slice(0, match.index) } : undefined;
}

export const serverOfDoi = (doi: string | undefined): PreprintServer | undefined =>
  doi && ANY_DOI.test(doi) ? PREPRINT_SERVERS.find((server) => server.doi?.test(doi.toLowerCase())) : undefined;
