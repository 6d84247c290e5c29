import { doiAgency } from '../doi-agency.js';
import { readDatacite } from './reader.js';

/** DataCite is also used for arXiv ids, because arXiv's own API is slower and answers only in XML. */
export const DATACITE = doiAgency({
  name: 'DataCite',
  root: 'api.datacite.org/dois',
  pauseMs: 600,
  section: 'datacite',
  query: (dois) => `?ids=${dois.join(',')}&page%5Bsize%5D=${dois.length}`,
  paths: { item: 'data', list: 'data', doi: 'attributes.doi' },
  read: readDatacite,
});
