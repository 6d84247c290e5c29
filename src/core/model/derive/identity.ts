import { arxivId, bareDoi, labelledArxivId } from '../../vocabulary/identifiers.js';
import { doiOfPage } from '../../vocabulary/work-ids.js';
import type { EntryFields } from '../entry-fields.js';

/**
 * The DOI from the `doi` field. If the entry lacks that field, the DOI comes from a doi.org address in another field,
 * or from a note such as "doi:10.5555/1".
 */
export function doiOf(entry: EntryFields): string | undefined {
  if (!entry.has('doi')) return doiInAddress(entry) ?? doiInNote(entry);
  const doi = bareDoi(entry.verbatim('doi')) ?? doiOfPage(entry.verbatim('doi'));
  // A full DOI in an address is better than a short one such as 10/abc.
  return doi?.startsWith('10/') ? (doiInAddress(entry) ?? doi) : doi;
}

const doiInNote = (entry: EntryFields): string | undefined =>
  /^doi\b/i.test(entry.raw('note')) ? bareDoi(entry.verbatim('note').replace(/\.$/, '')) : undefined;

function doiInAddress(entry: EntryFields): string | undefined {
  for (const name of ['url', 'ee', 'note', 'howpublished']) {
    const address =
      entry.raw(name).includes('doi') && /https?:\/\/[\w.]*doi[\w.]*\/[^\s,]+/.exec(entry.verbatim(name))?.[0];
    if (address) return bareDoi(address.replace(/\.$/, ''));
  }
  return undefined;
}

const MAY_NAME_ARXIV = ['journal', 'howpublished', 'url', 'pages', 'note', 'doi', 'booktitle', 'ee', 'preprint'];

/** An arXiv number that has lost a digit. Since 2015, the numbers have five digits after the point. */
const CUT_SHORT = /^(?:1[5-9]|[2-9]\d)\d\d\.\d{4}(?!\d)/;

export function arxivOf(entry: EntryFields): string | undefined {
  const eprint =
    entry.has('eprint') && /^(?:arxiv.*)?$/i.test(entry.text('eprinttype')) ? entry.verbatim('eprint') : '';
  const typed = [entry.verbatim('arxiv'), entry.verbatim('arxivid'), eprint].filter(Boolean);
  const ids = typed.flatMap((text) => arxivId(text) ?? []);
  const id = ids.find((one) => !CUT_SHORT.test(one)) ?? ids[0];
  if (id) return id;
  // DBLP (with the journal CoRR) and Semantic Scholar give the arXiv number as the volume.
  if (/^\{?corr\b/i.test(entry.raw('journal')) || entry.raw('volume').startsWith('abs/'))
    return arxivId(entry.verbatim('volume'));
  for (const name of MAY_NAME_ARXIV) {
    const found = entry.field(name) && /arxiv/i.test(entry.raw(name)) && labelledArxivId(entry.verbatim(name));
    if (found) return found;
  }
  return /arxiv/i.test(entry.raw('institution')) ? arxivId(entry.verbatim('number')) : undefined;
}
