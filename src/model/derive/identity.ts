import type { EntryFields } from '../entry-fields.js';
import { KIND_OF_TYPE, type Kind, preprintServerIn } from '../kinds.js';
import { arxivId, bareDoi, labelledArxivId } from '../links/identifiers.js';

/** From the `doi` field, or else from a resolver's address in another. */
export function doiOf(entry: EntryFields): string | undefined {
  if (entry.fields.has('doi')) return bareDoi(entry.verbatim('doi'));
  for (const name of ['url', 'ee', 'note', 'howpublished']) {
    const address =
      entry.raw(name).includes('doi') && /https?:\/\/[\w.]*doi[\w.]*\/[^\s,]+/.exec(entry.verbatim(name))?.[0];
    if (address) return bareDoi(address.replace(/\.$/, ''));
  }
  return undefined;
}

const MAY_NAME_ARXIV = ['journal', 'howpublished', 'url', 'pages', 'note', 'doi'];

export function arxivOf(entry: EntryFields): string | undefined {
  const eprint =
    entry.fields.has('eprint') && /^(?:arxiv.*)?$/i.test(entry.text('eprinttype')) ? entry.verbatim('eprint') : '';
  const direct = entry.verbatim('arxiv') || entry.verbatim('arxivid') || eprint;
  const id = direct && arxivId(direct);
  if (id) return id;
  if (/^\{?corr\b/i.test(entry.raw('journal'))) return arxivId(entry.verbatim('volume'));
  for (const name of MAY_NAME_ARXIV) {
    const raw = entry.raw(name);
    const found = raw && /arxiv/i.test(raw) && labelledArxivId(entry.verbatim(name));
    if (found) return found;
  }
  return /arxiv/i.test(entry.raw('institution')) ? arxivId(entry.verbatim('number')) : undefined;
}

const MAY_BE_PREPRINTS = new Set<Kind>(['article', 'preprint', 'report', 'online', 'unpublished', 'other']);

/** The server, if it is the only place where the work has appeared. */
export function preprintServerOf(entry: EntryFields, type: string, hasArxivId: boolean): string | undefined {
  const kind = KIND_OF_TYPE.get(type) ?? 'other';
  if (!MAY_BE_PREPRINTS.has(kind)) return undefined;
  const outlet =
    entry.text('journal') || entry.text('booktitle') || (kind === 'report' ? entry.text('institution') : '');
  if (outlet && !/^preprint$/i.test(outlet)) return preprintServerIn(outlet);
  const named = ['howpublished', 'publisher', 'eprinttype'].map((name) => preprintServerIn(entry.text(name)));
  return named.find(Boolean) ?? (hasArxivId ? 'arXiv' : undefined);
}

export function kindOf(entry: EntryFields, type: string): Kind {
  const kind = KIND_OF_TYPE.get(type);
  if (kind === 'article') return /^preprint$/i.test(entry.raw('journal')) ? 'preprint' : kind;
  if (kind && kind !== 'other' && kind !== 'unpublished') return kind;
  if (['type', 'howpublished', 'note'].some((name) => /^preprint\b/i.test(entry.text(name)))) return 'preprint';
  if (/^data ?set$/i.test(entry.text('type'))) return 'dataset';
  if (/^(?:software|computer program)$/i.test(entry.text('type'))) return 'software';
  return kind ?? (type.endsWith('thesis') ? 'thesis' : 'other');
}
