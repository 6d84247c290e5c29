import { groupBy } from '../../base/collections.js';
import { PREPRINT_SERVERS } from '../../vocabulary/preprint-servers.js';
import type { Word } from '../../words/en.js';

/** A site that links lead to. */
export interface Service {
  /** The label of a link to it: a name, or a word of the interface. */
  name?: string;
  word?: Word;
  /** Its hosts, with a path if the host has other things too. */
  sites?: string;
  /** The DOI prefixes that lead to it. Where an entry has such a DOI, a link to this site is left out. */
  registrants?: string;
  /** Names the class of a link that is made from a field. */
  kind?: string;
  /** The fields that hold its number for a work, which are also what `eprinttype` can say. */
  fields?: string;
  number?: RegExp;
  /** What stands before the number in an address. */
  prefix?: string;
}

/** Those with `fields` have one page for a work, and are shown in this order. */
// biome-ignore format: one row a service
export const SERVICES: readonly Service[] = [
  { name: 'HAL', kind: 'hal', fields: 'hal halid', number: /^[a-z]+-\d+(?:v\d+)?/, prefix: 'https://hal.science/', sites: 'hal.science archives-ouvertes.fr hal.inria.fr' },
  { name: 'PubMed', kind: 'pubmed', fields: 'pmid pubmed', number: /(?<=^|PMID:? ?)\d+/i, prefix: 'https://pubmed.ncbi.nlm.nih.gov/', sites: 'pubmed.ncbi.nlm.nih.gov ncbi.nlm.nih.gov/pubmed ncbi.nlm.nih.gov/entrez pubmed.gov' },
  { name: 'PMC', kind: 'pmc', fields: 'pmcid', number: /(?<=^|PMC ?)\d+/i, prefix: 'https://www.ncbi.nlm.nih.gov/pmc/articles/PMC', sites: 'pmc.ncbi.nlm.nih.gov ncbi.nlm.nih.gov/pmc pubmedcentral.nih.gov' },
  { name: 'MathSciNet', kind: 'mr', fields: 'mrnumber', number: /\d+/, prefix: 'https://mathscinet.ams.org/mathscinet-getitem?mr=', sites: 'mathscinet.ams.org ams.org/mathscinet' },
  { name: 'zbMATH', kind: 'zbl', fields: 'zbl', number: /\d[\d.]*/, prefix: 'https://zbmath.org/?q=an:', sites: 'zbmath.org' },
  { name: 'JSTOR', kind: 'jstor', fields: 'jstor', number: /\d+/, prefix: 'https://www.jstor.org/stable/', sites: 'jstor.org', registrants: '2307' },
  { word: 'repository', kind: 'hdl', fields: 'hdl handle', number: /^[\w.]+\/[\w./-]+$/, prefix: 'https://hdl.handle.net/', sites: 'hdl.handle.net' },
  { name: 'INSPIRE', kind: 'inspire', fields: 'inspirehep_id', number: /\d+/, prefix: 'https://inspirehep.net/literature/', sites: 'inspirehep.net' },
  { name: 'ADS', kind: 'ads', fields: 'adsurl bibcode', number: /^\d{4}[\w.&]{15}$/, prefix: 'https://ui.adsabs.harvard.edu/abs/', sites: 'adsabs.harvard.edu' },
  { name: 'SSRN', kind: 'ssrn', fields: 'ssrn', number: /^\d+$/, prefix: 'https://ssrn.com/abstract=', sites: 'ssrn.com', registrants: '2139' },
  { name: 'ePrint', kind: 'iacr', fields: 'iacr', number: /^\d{4}\/\d+$/, prefix: 'https://eprint.iacr.org/', sites: 'eprint.iacr.org' },
  { name: 'OpenReview', kind: 'openreview', fields: 'openreview', number: /^[\w-]{9,}$/, prefix: 'https://openreview.net/forum?id=', sites: 'openreview.net' },
  { name: 'PhilPapers', kind: 'philpapers', fields: 'philpapers', number: /^[A-Z]{4,}(?:-\d+)?$/, prefix: 'https://philpapers.org/rec/', sites: 'philpapers.org' },
  { name: 'Google Books', kind: 'googlebooks', fields: 'googlebooks', number: /^[\w-]{12}$/, prefix: 'https://books.google.com/books?id=', sites: 'books.google.com' },
  { name: 'OSF', kind: 'osf', fields: 'osf', sites: 'osf.io' },
  { name: 'Zenodo', kind: 'zenodo', fields: 'zenodo', sites: 'zenodo.org' },
  { name: 'CRAN', kind: 'cran', fields: 'cran', sites: 'cran.r-project.org' },
  { name: 'CiteSeer', kind: 'citeseer', fields: 'citeseerurl', sites: 'citeseer.ist.psu.edu citeseerx.ist.psu.edu' },
  { name: 'AACR', sites: 'aacrjournals.org', registrants: '1158' },
  { name: 'ACL Anthology', sites: 'aclanthology.org aclweb.org/anthology', registrants: '18653 3115' },
  { name: 'ACM', sites: 'dl.acm.org portal.acm.org', registrants: '1145' },
  { name: 'ACS', sites: 'pubs.acs.org', registrants: '1021' },
  { name: 'AHA Journals', sites: 'ahajournals.org', registrants: '1161' },
  { name: 'AIP', sites: 'pubs.aip.org link.aip.org scitation.org', registrants: '1063 1121' },
  { name: 'AMS', sites: 'ams.org/journals', registrants: '1090' },
  { name: 'Annual Reviews', sites: 'annualreviews.org', registrants: '1146' },
  { name: 'APA', sites: 'psycnet.apa.org doi.apa.org', registrants: '1037' },
  { name: 'APS', sites: 'aps.org', registrants: '1103' },
  { name: 'ASM', sites: 'asm.org', registrants: '1128' },
  { name: 'BMJ', sites: 'bmj.com', registrants: '1136' },
  { name: 'Brill', sites: 'brill.com', registrants: '1163' },
  { name: 'Cambridge Core', sites: 'cambridge.org/core journals.cambridge.org', registrants: '1017' },
  { name: 'Cell Press', sites: 'cell.com', registrants: '1016' },
  { name: 'Copernicus', sites: 'copernicus.org', registrants: '5194' },
  { name: 'Dagstuhl', sites: 'drops.dagstuhl.de', registrants: '4230' },
  { name: 'De Gruyter', sites: 'degruyter.com degruyterbrill.com', registrants: '1515' },
  { name: 'eLife', sites: 'elifesciences.org', registrants: '7554' },
  { name: 'Emerald', sites: 'emerald.com emeraldinsight.com', registrants: '1108' },
  { name: 'Frontiers', sites: 'frontiersin.org', registrants: '3389' },
  { name: 'IEEE Xplore', sites: 'ieeexplore.ieee.org', registrants: '1109 23919' },
  { name: 'INFORMS', sites: 'pubsonline.informs.org', registrants: '1287' },
  { name: 'IOPscience', sites: 'iopscience.iop.org stacks.iop.org', registrants: '1088 3847' },
  { name: 'JAMA Network', sites: 'jamanetwork.com', registrants: '1001' },
  { name: 'Karger', sites: 'karger.com', registrants: '1159' },
  { name: 'Lippincott', sites: 'journals.lww.com', registrants: '1097 1212 1213 1249' },
  { name: 'MDPI', sites: 'mdpi.com', registrants: '3390' },
  { name: 'MIT Press', sites: 'direct.mit.edu mitpressjournals.org', registrants: '1162' },
  { name: 'Nature', sites: 'nature.com', registrants: '1038' },
  { name: 'Neurology', sites: 'neurology.org', registrants: '1212' },
  { name: 'Optica', sites: 'opg.optica.org osapublishing.org opticsinfobase.org', registrants: '1364' },
  { name: 'Oxford Academic', sites: 'academic.oup.com oxfordjournals.org', registrants: '1093' },
  { name: 'PeerJ', sites: 'peerj.com/articles', registrants: '7717' },
  { name: 'PLOS', sites: 'plos.org plosone.org', registrants: '1371' },
  { name: 'PNAS', sites: 'pnas.org', registrants: '1073' },
  { name: 'Project Euclid', sites: 'projecteuclid.org', registrants: '1214 1215 4310' },
  { name: 'Royal Society', sites: 'royalsocietypublishing.org', registrants: '1098' },
  { name: 'RSC', sites: 'pubs.rsc.org xlink.rsc.org', registrants: '1039' },
  { name: 'SAGE', sites: 'sagepub.com', registrants: '1177' },
  { name: 'Science', sites: 'science.org sciencemag.org', registrants: '1126' },
  { name: 'ScienceDirect', sites: 'sciencedirect.com linkinghub.elsevier.com', registrants: '1016 1006 1053' },
  { name: 'SIAM', sites: 'epubs.siam.org', registrants: '1137' },
  { name: 'SPIE', sites: 'spiedigitallibrary.org', registrants: '1117' },
  { name: 'Springer', sites: 'springer.com springerlink.com biomedcentral.com springeropen.com', registrants: '1007 1023 1140 1186' },
  { name: 'Taylor & Francis', sites: 'tandfonline.com', registrants: '1080' },
  { name: 'The Lancet', sites: 'thelancet.com', registrants: '1016' },
  { name: 'Wiley', sites: 'onlinelibrary.wiley.com doi.wiley.com', registrants: '1002 1029 1046 1111' },
  { name: 'World Scientific', sites: 'worldscientific.com', registrants: '1142' },
  { name: 'AAAI', sites: 'aaai.org', registrants: '1609' },
  { name: 'CERN', sites: 'cds.cern.ch cdsweb.cern.ch' },
  { name: 'CEUR-WS', sites: 'ceur-ws.org' },
  { name: 'CVF', sites: 'openaccess.thecvf.com' },
  { name: 'JMLR', sites: 'jmlr.org' },
  { name: 'NeurIPS', sites: 'neurips.cc nips.cc' },
  { name: 'PMLR', sites: 'proceedings.mlr.press' },
  { name: 'USENIX', sites: 'usenix.org' },
  { name: 'DOI', sites: 'doi.org' },
  { name: 'DBLP', sites: 'dblp.org dblp.uni-trier.de' },
  { name: 'Europe PMC', sites: 'europepmc.org' },
  { name: 'Google Patents', sites: 'patents.google.com' },
  { name: 'Google Scholar', sites: 'scholar.google.com' },
  { name: 'Numdam', sites: 'numdam.org' },
  { name: 'ProQuest', sites: 'proquest.com' },
  { name: 'RePEc', sites: 'repec.org' },
  { name: 'ResearchGate', kind: 'researchgate', fields: 'researchgate', sites: 'researchgate.net' },
  { name: 'Scopus', sites: 'scopus.com' },
  { name: 'Semantic Scholar', sites: 'semanticscholar.org' },
  { name: 'GitHub', sites: 'github.com' },
  { name: 'GitLab', sites: 'gitlab.com' },
  { name: 'Hugging Face', sites: 'huggingface.co' },
  { word: 'video', sites: 'youtube.com youtu.be vimeo.com' },
  { word: 'slides', sites: 'slideshare.net speakerdeck.com' },
];

/** A longer path comes first, so that osf.io/preprints wins over osf.io. */
function siteIndex<T extends { sites?: string }>(rows: readonly T[]): (address: string) => T | undefined {
  const sites = rows.flatMap((row) =>
    (row.sites?.split(' ') ?? []).map((site) => ({ row, site, path: site.replace(/^[^/]*/, '') })),
  );
  sites.sort((a, b) => b.path.length - a.path.length);
  const byHost = groupBy(sites, ({ site }) => [site.replace(/\/.*/, '')]);
  return (address) => {
    const [, fullHost = '', rest = ''] = /^https?:\/\/([\w.-]{1,253})(.{0,40})/.exec(address) ?? [];
    for (let host = fullHost.toLowerCase(); host.includes('.'); host = host.slice(host.indexOf('.') + 1)) {
      const site = byHost.get(host)?.find(({ path }) => rest.startsWith(path));
      if (site) return site.row;
    }
    return undefined;
  };
}

/** The service or preprint server that an address belongs to. */
export const serviceAt = siteIndex<Service>([...SERVICES, ...PREPRINT_SERVERS]);
export const serverAt = siteIndex(PREPRINT_SERVERS);
