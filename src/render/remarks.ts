import type { Publication } from '../model/publication.js';
import { toHtml } from '../text/to-html.js';
import type { Language } from '../words/language.js';
import { withMarkdown } from './markdown.js';
import type { Html } from './templates.js';
import { html } from './templates.js';

export interface Remarks {
  award?: { name: string; text: Html | undefined };
  annotation: Html | undefined;
  info: Html | undefined;
}

const REMARK_FIELDS = ['award', 'award_name', 'bibbase_note', 'annotation', 'additional_info'];

/** What al-folio and BibBase show beside a reference. */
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
  };
}
