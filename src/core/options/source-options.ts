import * as v from 'valibot';
import { flag, option, optionOr, switches, text } from './shapes.js';

/** How sources are read and fetched. */
export const SOURCE_OPTIONS = {
  encoding: option(text, 'The encoding of sources that are not Unicode, such as `windows-1250`. Default: detected.'),
  timeout: optionOr(
    30,
    v.pipe(v.number(), v.minValue(0.001), v.maxValue(3600)),
    'Seconds to wait for each answer from a URL.',
  ),
  cacheDir: option(
    text,
    "Where caches and the last good copies of URLs are kept. Default: `bibsite` in the user's cache folder.",
  ),
  offline: option(flag, 'Makes no request. The cached copies of URLs and of the metadata services serve.'),
  enrich: option(
    switches({
      fields: option(flag, 'The fields that an entry lacks.'),
      abstract: option(flag, 'Its abstract.'),
      openAccess: option(flag, 'A link to a free copy.'),
      citations: option(flag, 'How often it is cited.'),
      published: option(flag, 'The published version of a preprint.'),
      retractions: option(flag, 'Whether it is retracted.'),
    }),
    'Looks up entries with a DOI, arXiv id or PMID in the [metadata services](services.md). Default: off.',
  ),
  contact: option(
    text,
    'An email address for Crossref and DataCite, which then answer faster. Default: `$BIBSITE_CONTACT`.',
  ),
  openalexKey: option(text, 'A key for OpenAlex, which raises its daily budget. Default: `$OPENALEX_API_KEY`.'),
  acceptLoss: option(flag, 'Takes the sources as they are, even if one is cut off or has lost most of its works.'),
};
