import * as v from 'valibot';
import { flag, identifier, matching, option, optionOr, text, texts, translatableText, whole } from './shapes.js';

export const display = v.picklist(['shown', 'folded', 'hidden']);

export const section = v.strictObject({
  heading: option(translatableText, 'The heading of the section. Default: the name of its first type.'),
  types: option(
    texts,
    'The entry types or kinds in the section. A section without `types` and `query` gets all remaining entries.',
  ),
  query: option(text, 'A query that the entries must match.'),
});

/** The options that each list can set for itself. At the top level of the config, they apply to the whole site. */
export const LIST_OPTIONS = {
  sources: optionOr(
    'bib',
    texts,
    'Where the entries come from: files, folders, patterns such as `*.bib`, URLs, `orcid:ID`, `doi:DOI`, `arxiv:ID` or `pmid:ID`.',
  ),
  query: option(text, 'Lists only the entries that match this query, such as `@article[year>=2020]`.'),
  keys: option(texts, 'Lists only these works, in this order. Name each by its key or as `doi:DOI`.'),
  citedIn: option(text, 'Lists only the works that this LaTeX file cites, in order of first citation.'),
  limit: option(whole(1), 'Lists at most this many entries, after sorting.'),
  offset: option(whole(0), 'Skips this many entries, after sorting and before `limit`.'),
  groupBy: optionOr(
    'year',
    texts,
    'Groups the list by one or two of `year`, `type`, `venue`, `keyword`, `author` or a field name. `none` makes no groups.',
  ),
  sections: option(v.array(section), 'Your own sections, in order, for a list that is grouped by type.'),
  yearCutoff: option(whole(1), 'All years before this year form one group.'),
  sort: optionOr(
    '-date',
    texts,
    'Sorts by `date`, `author`, `title`, `key`, `timestamp`, `file` or a field name. A `-` in front reverses the order.',
  ),
  labels: option(
    matching(
      /^(?:none|number|number-desc|alpha|short-alpha|key|field:.+)$/,
      'none, number, number-desc, alpha, short-alpha, key or field:NAME',
    ),
    'The label before each entry: `none`, `number`, `number-desc`, `alpha`, `short-alpha`, `key` or `field:NAME`. Default: depends on the style.',
  ),
  labelPrefix: option(translatableText, 'The text before each label, such as the J in J1.'),
  numbering: option(
    v.picklist(['restart', 'through']),
    'With `through`, the numbers continue from the previous list. Default: `restart`, but `through` in a list of references.',
  ),
  heading: option(translatableText, 'A heading above the list.'),
  headingLevel: optionOr(2, v.pipe(whole(1), v.maxValue(6)), 'The HTML level of the highest heading, from 1 to 6.'),
  idPrefix: option(identifier, 'Gives each entry and heading an HTML `id` that starts with this text.'),
  style: optionOr(
    'default',
    text,
    'The citation style: `default`, `run-in`, `plain`, `unsrt`, `abbrv`, `alpha`, `apa`, `vancouver`, `harvard`, `chicago`, `ieee`, `mla` or a `.csl` file.',
  ),
  me: option(
    texts,
    "Your name, or the names of a lab's members. They are highlighted, and stay visible in shortened author lists.",
  ),
  maxAuthors: option(
    whole(0),
    'Shortens author lists that have more names than this. 0 shows all names. Default: 10 in the styles `default` and `run-in`, otherwise 0.',
  ),
  dashRepeated: option(flag, 'Shows a dash instead of the authors if the entry above has the same authors.'),
  months: optionOr(
    'full',
    v.picklist(['full', 'short', 'none']),
    'How the styles `default` and `run-in` write months.',
  ),
  boldTitle: option(flag, 'Shows titles in bold. Default: on in the `default` style.'),
  colorLines: option(flag, 'Shows the title, authors and venue in different colours.'),
  abstract: option(display, 'How a list shows abstracts. Default: `folded`, but `hidden` in a list of references.'),
  keywords: optionOr('hidden', display, 'How a list shows keywords.'),
  comment: optionOr('hidden', display, 'How the `comment` field is shown.'),
  bibtex: option(
    display,
    "How a list shows BibTeX. Default: a link to the entry's page, or `folded` if the entry has no page.",
  ),
};
