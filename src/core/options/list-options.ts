import * as v from 'valibot';
import { flag, identifier, matching, option, optionOr, text, texts, translatableText, whole } from './shapes.js';

export const display = v.picklist(['shown', 'folded', 'hidden']);

export const section = v.strictObject({
  heading: option(translatableText, 'The heading. Default: the name of the first type.'),
  types: option(texts, 'Entry types or kinds. A section with no `types` and no `query` takes the rest.'),
  query: option(text, 'A query that the entries must match.'),
});

/** What any one list can set for itself. */
export const LIST_OPTIONS = {
  sources: optionOr(
    'bib',
    texts,
    'Files, folders, globs, http(s) URLs, `orcid:ID`, `doi:DOI`, `arxiv:ID` or `pmid:ID`.',
  ),
  query: option(text, 'Keeps the entries that match, such as `@article[year>=2020]`.'),
  keys: option(texts, 'Keeps the works with these keys or `doi:DOI`, in this order.'),
  citedIn: option(text, 'Keeps what this LaTeX file cites, in order of first citation.'),
  limit: option(whole(1), 'Keeps only the first entries, after sorting.'),
  offset: option(whole(0), 'Skips the first entries, after sorting and before `limit`.'),
  groupBy: optionOr('year', texts, 'One or two of `year`, `type`, `venue`, `keyword`, `author` or a field; or `none`.'),
  sections: option(v.array(section), 'Your own sections, in order, for grouping by type.'),
  yearCutoff: option(whole(1), 'Years before this one share a group.'),
  sort: optionOr(
    '-date',
    texts,
    'Keys among `date`, `author`, `title`, `key`, `timestamp`, `file` or a field; `-` reverses one.',
  ),
  labels: option(
    matching(
      /^(?:none|number|number-desc|alpha|short-alpha|key|field:.+)$/,
      'none, number, number-desc, alpha, short-alpha, key or field:NAME',
    ),
    '`none`, `number`, `number-desc`, `alpha`, `short-alpha`, `key` or `field:NAME`. Default: as the style has them.',
  ),
  labelPrefix: option(translatableText, 'Stands before each label, as the J in J1.'),
  numbering: option(
    v.picklist(['restart', 'through']),
    'Whether numbers go on from the list before. Default: `restart`; for references, `through`.',
  ),
  heading: option(translatableText, 'A heading above the list.'),
  headingLevel: optionOr(2, v.pipe(whole(1), v.maxValue(6)), 'The level of the highest heading.'),
  idPrefix: option(identifier, 'Gives each entry and heading an `id` that starts with this.'),
  style: optionOr(
    'default',
    text,
    '`default`, `run-in`, `plain`, `unsrt`, `abbrv`, `alpha`, `apa`, `vancouver`, `harvard`, `chicago`, `ieee`, `mla` or a `.csl` file.',
  ),
  me: option(texts, 'The owner, or each member of a lab. These names are highlighted and never hidden.'),
  maxAuthors: option(
    whole(0),
    'Shortens longer author lists; 0 never does. Default: 10 in `default` and `run-in`, else 0.',
  ),
  dashRepeated: option(flag, 'A dash stands for the same authors as in the entry above.'),
  months: optionOr('full', v.picklist(['full', 'short', 'none']), 'How `default` and `run-in` write months.'),
  boldTitle: option(flag, 'Titles in bold. Default: on in the `default` style.'),
  colorLines: option(flag, 'Title, authors and venue each in a colour of their own.'),
  abstract: option(display, 'The abstract in a list. Default: `folded`; in references, `hidden`.'),
  keywords: optionOr('hidden', display, 'The keywords in a list.'),
  comment: optionOr('hidden', display, 'The `comment` field.'),
  bibtex: option(
    display,
    'The BibTeX in a list. Default: `folded` for an entry with no page, else a link to its page.',
  ),
};
