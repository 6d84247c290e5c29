import { doiAgency } from '../doi-agency.js';
import { readCrossref } from './reader.js';

export const CROSSREF = doiAgency({
  name: 'Crossref',
  root: 'api.crossref.org/works',
  pauseMs: 1000,
  section: 'crossref',
  // The parameter `select` is not used, because it cannot ask for a preprint's server.
  query: (dois) => `?filter=${dois.map((doi) => `doi:${doi}`).join(',')}&rows=${dois.length}`,
  paths: { item: 'message', list: 'message.items', doi: 'DOI' },
  read: readCrossref,
});
