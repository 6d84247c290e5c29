import * as v from 'valibot';
import { flag, option, optionOr, switches, text } from './shapes.js';

/** How sources are read and fetched. */
export const SOURCE_OPTIONS = {
  encoding: option(
    text,
    'The encoding of sources that are not in Unicode, such as `windows-1250`. Default: detected automatically.',
  ),
  timeout: optionOr(
    30,
    v.pipe(v.number(), v.minValue(0.001), v.maxValue(3600)),
    "How many seconds to wait for a server's reply.",
  ),
  cacheDir: option(
    text,
    "The folder for caches and for copies of downloaded sources. Default: `bibsite` in your system's cache folder.",
  ),
  offline: option(flag, 'Uses the cached copies of URLs and of the metadata services instead of the network.'),
  enrich: option(
    switches({
      fields: option(flag, 'Adds missing fields.'),
      abstract: option(flag, 'Adds the abstract.'),
      openAccess: option(flag, 'Adds a link to a free copy.'),
      citations: option(flag, 'Adds the citation count.'),
      published: option(flag, 'Finds the published version of a preprint.'),
      retractions: option(flag, 'Marks retracted works.'),
    }),
    'Looks up entries with a DOI, arXiv id or PMID in the [metadata services](services.md). Default: off.',
  ),
  contact: option(
    text,
    'An email address for Crossref and DataCite, which then answer faster. Default: `$BIBSITE_CONTACT`.',
  ),
  openalexKey: option(
    text,
    'An API key for OpenAlex, which allows more requests per day. Default: `$OPENALEX_API_KEY`.',
  ),
  acceptLoss: option(flag, 'Publishes the site even if a source is cut off or has lost most of its works.'),
};
