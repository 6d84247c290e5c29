import { wordSet } from '../../../core/base/collections.js';
import { readBibtex } from '../../../core/read/bibtex/scanner.js';
import { resolveStrings } from '../../../core/read/bibtex/strings.js';
import { Source } from '../../../core/read/source.js';
import { unescapeVerbatim } from '../../../core/text/url.js';
import { bareDoi } from '../../../core/vocabulary/identifiers.js';
import { addressField, doiField, texOfTyped } from '../markup.js';
import { nonEmptyFields, type Work } from '../work.js';

/**
 * Only fields that describe the work are accepted. Other fields could name files or entries, or hide or feature a work.
 */
const ACCEPTED_FIELDS =
  wordSet(`author editor collaboration title journal booktitle series volume number pages edition publisher
  school institution organization address howpublished year month isbn issn`);
const TYPES = wordSet('article inproceedings incollection inbook book proceedings phdthesis mastersthesis techreport');

/** Reads the BibTeX inside an ORCID work. Anyone may have typed it, so it is not trusted. */
export function embeddedEntry(text: string): Work | undefined {
  const ignore = (): void => {};
  const file = readBibtex(new Source('', text), ignore);
  resolveStrings([file], ignore);
  const [entry] = file.entries;
  if (!entry) return undefined;
  const values = entry.fields.map(({ name, value }) => {
    if (name === 'doi') return [name, doiField(bareDoi(unescapeVerbatim(value)) ?? '')];
    if (name === 'url') return [name, addressField(unescapeVerbatim(value))];
    return [name, ACCEPTED_FIELDS.has(name) && texOfTyped(value)];
  });
  return { type: TYPES.has(entry.type) ? entry.type : 'misc', fields: nonEmptyFields(Object.fromEntries(values)) };
}
