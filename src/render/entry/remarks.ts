import type { Publication } from '../../model/publication.js';
import { toHtml } from '../../text/to-html.js';
import { safeUrl } from '../../text/url.js';
import type { Language } from '../../words/language.js';
import { withMarkdown } from '../markdown.js';
import type { Html } from '../templates.js';
import { html } from '../templates.js';

interface Remarks {
  award?: { name: string; text: Html | undefined };
  annotation: Html | undefined;
  info: Html | undefined;
  retraction?: { label: string; notice?: { label: string; href: string } };
  citations?: { label: string; source: string };
}

const REMARK_FIELDS = [
  'award',
  'award_name',
  'bibbase_note',
  'annotation',
  'additional_info',
  'retracted',
  'citations_source',
];

/** What stands beside a reference: the remarks of al-folio and BibBase, a retraction and a citation count. */
export function remarksOf(publication: Publication, language: Language): Remarks | undefined {
  const { fields } = publication;
  if (!REMARK_FIELDS.some((name) => fields.has(name))) return undefined;
  const markdown = (name: string): Html | undefined =>
    html(toHtml(withMarkdown(publication.rich(name))).replace(/^[.,] /, ''));
  const name =
    publication.text('award_name') ||
    publication.text('bibbase_note') ||
    (fields.has('award') && language.words.awarded);
  // In biblatex and Zotero, `annotation` holds private notes. In al-folio it explains the marks.
  const explainsMarks =
    publication.authors.names.some(({ marks }) => marks.length) || fields.has('bibtex_show') || fields.has('abbr');
  return {
    award: name ? { name, text: publication.flag('award') ? undefined : markdown('award') } : undefined,
    annotation: explainsMarks && fields.has('annotation') ? html(toHtml(publication.rich('annotation'))) : undefined,
    info: markdown('additional_info'),
    retraction: retractionOf(publication, language),
    citations: citationsOf(publication, language),
  };
}

/** The field holds `true`, or the address of the notice. */
function retractionOf(publication: Publication, { words }: Language): Remarks['retraction'] {
  const href = safeUrl(publication.verbatim('retracted'));
  if (!href && !publication.flag('retracted')) return undefined;
  return { label: words.retracted, notice: href ? { label: words.retractionNotice, href } : undefined };
}

/** A count without a source, as some exporters leave one, is of unknown age and is not shown. */
function citationsOf(publication: Publication, language: Language): Remarks['citations'] {
  const [count, source] = [Number(publication.text('citations')), publication.text('citations_source')];
  return count > 0 && source ? { label: language.say('citedBy', count), source } : undefined;
}
