import { groupBy } from '../../base/collections.js';
import { PREPRINT_SERVERS } from '../../vocabulary/preprint-servers.js';
import type { Word } from '../../words/en.js';

/** A site that links lead to. */
export interface Service {
  /** The label of a link to the site: either a fixed `name` or a translated `word`. */
  name?: string;
  word?: Word;
  /** The site's host names, separated by spaces. A host that serves other things too is followed by a path. */
  sites?: string;
  /**
   * The numbers of the site's DOI prefixes (1145 for 10.1145). If an entry has such a DOI, a link to the site is left
   * out, because the DOI already leads there.
   */
  registrants?: string;
  /** The name used in the CSS class of a link that is made from one of `fields`. */
  kind?: string;
  /** The fields that hold a work's number at this site. The same names are accepted in `eprinttype`. */
  fields?: string;
  number?: RegExp;
  /** The part of a work's address that comes before its number. */
  prefix?: string;
}

/** Sites that have a field of their own, such as `pmid`. Their links are shown in this order. */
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
  { name: 'ResearchGate', kind: 'researchgate', fields: 'researchgate', sites: 'researchgate.net' },
];

/** Publishers and other sites that are recognised only by their address. The columns are described in `Service`. */
// biome-ignore format: one row a site
const NAMED_SITES: readonly (readonly [name: string, sites: string, registrants?: string])[] = [
  ['AACR', 'aacrjournals.org', '1158'],
  ['ACL Anthology', 'aclanthology.org aclweb.org/anthology', '18653 3115'],
  ['ACM', 'dl.acm.org portal.acm.org', '1145'],
  ['ACS', 'pubs.acs.org', '1021'],
  ['AHA Journals', 'ahajournals.org', '1161'],
  ['AIP', 'pubs.aip.org link.aip.org scitation.org', '1063 1121'],
  ['AMS', 'ams.org/journals', '1090'],
  ['Annual Reviews', 'annualreviews.org', '1146'],
  ['APA', 'psycnet.apa.org doi.apa.org', '1037'],
  ['APS', 'aps.org', '1103'],
  ['ASM', 'asm.org', '1128'],
  ['BMJ', 'bmj.com', '1136'],
  ['Brill', 'brill.com', '1163'],
  ['Cambridge Core', 'cambridge.org/core journals.cambridge.org', '1017'],
  ['Cell Press', 'cell.com', '1016'],
  ['Copernicus', 'copernicus.org', '5194'],
  ['Dagstuhl', 'drops.dagstuhl.de', '4230'],
  ['De Gruyter', 'degruyter.com degruyterbrill.com', '1515'],
  ['eLife', 'elifesciences.org', '7554'],
  ['Emerald', 'emerald.com emeraldinsight.com', '1108'],
  ['Frontiers', 'frontiersin.org', '3389'],
  ['IEEE Xplore', 'ieeexplore.ieee.org', '1109 23919'],
  ['INFORMS', 'pubsonline.informs.org', '1287'],
  ['IOPscience', 'iopscience.iop.org stacks.iop.org', '1088 3847'],
  ['JAMA Network', 'jamanetwork.com', '1001'],
  ['Karger', 'karger.com', '1159'],
  ['Lippincott', 'journals.lww.com', '1097 1212 1213 1249'],
  ['MDPI', 'mdpi.com', '3390'],
  ['MIT Press', 'direct.mit.edu mitpressjournals.org', '1162'],
  ['Nature', 'nature.com', '1038'],
  ['Neurology', 'neurology.org', '1212'],
  ['Optica', 'opg.optica.org osapublishing.org opticsinfobase.org', '1364'],
  ['Oxford Academic', 'academic.oup.com oxfordjournals.org', '1093'],
  ['PeerJ', 'peerj.com/articles', '7717'],
  ['PLOS', 'plos.org plosone.org', '1371'],
  ['PNAS', 'pnas.org', '1073'],
  ['Project Euclid', 'projecteuclid.org', '1214 1215 4310'],
  ['Royal Society', 'royalsocietypublishing.org', '1098'],
  ['RSC', 'pubs.rsc.org xlink.rsc.org', '1039'],
  ['SAGE', 'sagepub.com', '1177'],
  ['Science', 'science.org sciencemag.org', '1126'],
  ['ScienceDirect', 'sciencedirect.com linkinghub.elsevier.com', '1016 1006 1053'],
  ['SIAM', 'epubs.siam.org', '1137'],
  ['SPIE', 'spiedigitallibrary.org', '1117'],
  ['Springer', 'springer.com springerlink.com biomedcentral.com springeropen.com', '1007 1023 1140 1186'],
  ['Taylor & Francis', 'tandfonline.com', '1080'],
  ['The Lancet', 'thelancet.com', '1016'],
  ['Wiley', 'onlinelibrary.wiley.com doi.wiley.com', '1002 1029 1046 1111'],
  ['World Scientific', 'worldscientific.com', '1142'],
  ['AAAI', 'aaai.org', '1609'],
  ['CERN', 'cds.cern.ch cdsweb.cern.ch'],
  ['CEUR-WS', 'ceur-ws.org'],
  ['CVF', 'openaccess.thecvf.com'],
  ['JMLR', 'jmlr.org'],
  ['NeurIPS', 'neurips.cc nips.cc'],
  ['PMLR', 'proceedings.mlr.press'],
  ['USENIX', 'usenix.org'],
  ['DOI', 'doi.org'],
  ['DBLP', 'dblp.org dblp.uni-trier.de'],
  ['Europe PMC', 'europepmc.org'],
  ['Google Patents', 'patents.google.com'],
  ['Google Scholar', 'scholar.google.com'],
  ['Numdam', 'numdam.org'],
  ['ProQuest', 'proquest.com'],
  ['RePEc', 'repec.org'],
  ['Scopus', 'scopus.com'],
  ['Semantic Scholar', 'semanticscholar.org'],
  ['GitHub', 'github.com'],
  ['GitLab', 'gitlab.com'],
  ['Hugging Face', 'huggingface.co'],
];

/**
 * Builds a lookup from an address to its row. The longest path is tried first, so osf.io/preprints wins over osf.io.
 */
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
export const serviceAt = siteIndex<Service>([
  ...SERVICES,
  ...NAMED_SITES.map(([name, sites, registrants]) => ({ name, sites, registrants })),
  { word: 'video', sites: 'youtube.com youtu.be vimeo.com' },
  { word: 'slides', sites: 'slideshare.net speakerdeck.com' },
  ...PREPRINT_SERVERS,
]);
export const serverAt = siteIndex(PREPRINT_SERVERS);
