import type { AnyEntry } from '../../../core/model/publication.js';
import { plainText } from '../../../core/text/rich.js';
import { toHtml } from '../../../core/text/to-html.js';
import { safeUrl } from '../../../core/text/url.js';
import type { Language } from '../../../core/words/language.js';
import { withMarkdown } from '../markdown.js';
import type { Html, Remarks } from '../template-data.js';
import { html } from '../templates.js';

const REMARK_FIELDS = [
  'award',
  'award_name',
  'bibbase_note',
  'annotation',
  'additional_info',
  'retracted',
  'citations_source',
];

const LONGEST_AWARD_NAME = 80;

/** The text of the field `award`. Empty if the field is only a switch, such as `award = {true}`. */
const awardText = (publication: AnyEntry): string =>
  publication.flag('award') ? '' : plainText(withMarkdown(publication.rich('award'))).replace(/^(?:false|no)$/i, '');

/** The name of an entry's award, in plain text. Empty if it has none. */
export function awardOf(publication: AnyEntry, { words }: Language): string {
  const text = awardText(publication);
  const isUnnamed = publication.flag('award') || text.length > LONGEST_AWARD_NAME;
  return publication.text('award_name') || (isUnnamed ? words.awarded : text);
}

/** A short text is used as the award's name, so that the page does not say "Awarded Best Paper Award". */
function awardRemark(publication: AnyEntry, language: Language, markup: Html | undefined): Remarks['award'] {
  const text = awardText(publication);
  const name = publication.text('award_name') || publication.text('bibbase_note');
  if (!text) return name || publication.flag('award') ? { name: name || language.words.awarded } : undefined;
  if (name && !text.startsWith(name)) return { name, text: markup };
  return text.length > LONGEST_AWARD_NAME ? { text: markup } : { name: markup };
}

/** The remarks beside a reference: the fields of al-folio and BibBase, a retraction and a citation count. */
export function remarksOf(publication: AnyEntry, language: Language): Remarks | undefined {
  const { fields } = publication;
  if (!REMARK_FIELDS.some((name) => fields.has(name))) return undefined;
  const markdown = (name: string): Html | undefined =>
    html(toHtml(withMarkdown(publication.rich(name))).replace(/^[.,] /, ''));
  // In biblatex and Zotero, `annotation` holds private notes. In al-folio it explains the marks after authors' names,
  // such as "*".
  const explainsMarks =
    publication.authors.names.some(({ marks }) => marks.length) || fields.has('bibtex_show') || fields.has('abbr');
  return {
    award: awardRemark(publication, language, markdown('award')),
    annotation: explainsMarks && fields.has('annotation') ? html(toHtml(publication.rich('annotation'))) : undefined,
    info: markdown('additional_info'),
    retraction: retractionOf(publication, language),
    citations: citationsOf(publication, language),
  };
}

function retractionOf(publication: AnyEntry, { words }: Language): Remarks['retraction'] {
  if (!publication.isRetracted) return undefined;
  const href = safeUrl(publication.verbatim('retracted'));
  return { label: words.retracted, notice: href ? { label: words.retractionNotice, href } : undefined };
}

/** Some exporters write a citation count without a source. The age of such a count is unknown, so it is not shown. */
export const citationCount = (publication: AnyEntry): number =>
  (publication.text('citations_source') && Math.max(0, Number(publication.text('citations')))) || 0;

function citationsOf(publication: AnyEntry, language: Language): Remarks['citations'] {
  const count = citationCount(publication);
  return count ? { label: language.say('citedBy', count), source: publication.text('citations_source') } : undefined;
}
