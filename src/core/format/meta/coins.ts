import { isoText } from '../../model/dates.js';
import type { Kind } from '../../model/kinds.js';
import { invertedName } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { plainText } from '../../text/rich.js';
import { standardNumbers } from '../../vocabulary/identifiers.js';
import type { Language } from '../../words/language.js';
import { containerName, genreOf, pageRange } from '../describe.js';
import { creditedAuthors } from '../export/long-author-lists.js';
import { issuerOf } from '../export/record-values.js';
import { typeIn } from '../kind-names.js';

/** An OpenURL metadata format and genre, with the names of its keys for the title, container, creator and publisher. */
interface OpenUrlFormat {
  format: 'journal' | 'book' | 'dissertation' | 'patent' | 'dc';
  genre?: string;
  title: string;
  container?: string;
  creator?: string;
  publisher: string;
}

const BOOK: OpenUrlFormat = { format: 'book', genre: 'book', title: 'btitle', publisher: 'pub' };
const DUBLIN_CORE: OpenUrlFormat = {
  format: 'dc',
  title: 'title',
  container: 'source',
  creator: 'creator',
  publisher: 'publisher',
};

/** Zotero derives the item type from the format and genre. Other kinds use Dublin Core. */
const FORMATS_BY_KIND: Partial<Record<Kind, OpenUrlFormat>> = {
  article: { format: 'journal', genre: 'article', title: 'atitle', container: 'jtitle', publisher: 'pub' },
  inproceedings: { ...BOOK, genre: 'proceeding', title: 'atitle', container: 'btitle' },
  chapter: { ...BOOK, genre: 'bookitem', title: 'atitle', container: 'btitle' },
  book: BOOK,
  proceedings: BOOK,
  report: { ...BOOK, genre: 'report' },
  patent: { format: 'patent', title: 'title', creator: 'inventor', publisher: 'assignee' },
  thesis: { format: 'dissertation', title: 'title', publisher: 'inst' },
};

const AUTHORS_KEPT_IN_LISTS = 10;

/**
 * Percent-encodes a value, except for , / and :. A DOI then has the same bytes as in the link beside it, so the page
 * compresses better.
 */
const encoded = (value: string): string =>
  /[^\w.,:/-]/.test(value) ? encodeURI(value).replace(/[;?@&=+$#]/g, encodeURIComponent) : value;

/**
 * The OpenURL for the `title` attribute of a COinS span. It needs no further escaping. The abstract is left out,
 * because it would double the size of a list, and an entry's page has it in the meta tags. In a list, the keywords are
 * left out too.
 */
export function toCoins(publication: Publication, language: Language, place: 'list' | 'page', url?: string): string {
  const { kind, date, doi } = publication;
  const keys = FORMATS_BY_KIND[kind] ?? DUBLIN_CORE;
  const pairs = ['ctx_ver=Z39.88-2004', `rft_val_fmt=info%3Aofi%2Ffmt%3Akev%3Amtx%3A${keys.format}`];
  // One empty value or stray separator makes Zotero give up on the whole page.
  const add = (key: string, value: string | undefined): void => {
    if (value) pairs.push(`${key}=${encoded(value)}`);
  };
  add('rft.genre', keys.genre);
  add('rft_id', doi && `info:doi/${doi}`);
  add('rft_id', url);
  if (keys === DUBLIN_CORE) add('rft.type', typeIn('zotero', kind));
  add(`rft.${keys.title}`, plainText(publication.heading));
  if (keys.container) add(`rft.${keys.container}`, containerName(publication));
  const { names } = creditedAuthors(publication, place === 'list' ? AUTHORS_KEPT_IN_LISTS : undefined);
  names.forEach((name, index) => {
    // Zotero moves `aucorp` to the front. A later organisation is therefore written as an author, with a final comma
    // that stops Zotero from splitting the name.
    if (name.isOrganisation && index === 0) add('rft.aucorp', name.family);
    else add(`rft.${keys.creator ?? 'au'}`, name.isOrganisation ? `${name.family},` : invertedName(name));
  });
  add('rft.date', date && isoText(date));
  add(`rft.${keys.publisher}`, issuerOf(publication));
  if (kind === 'thesis') add('rft.degree', genreOf(publication, language));
  else if (kind === 'patent') add('rft.number', publication.text('number'));
  else if (keys !== DUBLIN_CORE) {
    const [first, last] = pageRange(publication);
    add('rft.volume', publication.text('volume'));
    add('rft.issue', publication.text('number'));
    add('rft.spage', first);
    add('rft.epage', last);
    add('rft.series', publication.text('series'));
    add('rft.edition', publication.text('edition'));
    add('rft.place', publication.text('address'));
    for (const name of ['isbn', 'issn']) add(`rft.${name}`, standardNumbers(publication.text(name))[0]);
  }
  add('rft.language', publication.text('language'));
  if (place === 'page') for (const keyword of publication.keywords) add('rft.subject', keyword);
  return pairs.join('&amp;');
}
