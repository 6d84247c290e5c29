import { isoText } from '../../model/dates.js';
import type { Kind } from '../../model/kinds.js';
import { invertedName } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { plainText } from '../../text/rich.js';
import { standardNumbers } from '../../vocabulary/identifiers.js';
import type { Language } from '../../words/language.js';
import { containerOf, genreOf, pageRange } from '../describe.js';
import { creditedAuthors } from '../export/long-author-lists.js';
import { issuerOf } from '../export/record-values.js';
import { typeIn } from '../kind-names.js';

interface Shape {
  format: 'journal' | 'book' | 'dissertation' | 'patent' | 'dc';
  genre?: string;
  title: string;
  container?: string;
  creator?: string;
  publisher: string;
}

const BOOK: Shape = { format: 'book', genre: 'book', title: 'btitle', publisher: 'pub' };
const DUBLIN_CORE: Shape = {
  format: 'dc',
  title: 'title',
  container: 'source',
  creator: 'creator',
  publisher: 'publisher',
};

/** The combinations from which Zotero derives each type. */
const SHAPES: Partial<Record<Kind, Shape>> = {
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

/** Leaves , / and : unescaped. A DOI then has the same bytes as the link beside it, which compresses better. */
const encoded = (value: string): string =>
  /[^\w.,:/-]/.test(value) ? encodeURI(value).replace(/[;?@&=+$#]/g, encodeURIComponent) : value;

/**
 * The OpenURL for a COinS span, ready for its attribute: percent-encoding leaves nothing else to escape. It has no
 * abstract, which would double a list's size and which an entry's page has in its tags. In a list it has no keywords either.
 */
export function toCoins(publication: Publication, language: Language, place: 'list' | 'page', url?: string): string {
  const { kind, date, doi } = publication;
  const shape = SHAPES[kind] ?? DUBLIN_CORE;
  let query = `ctx_ver=Z39.88-2004&amp;rft_val_fmt=info%3Aofi%2Ffmt%3Akev%3Amtx%3A${shape.format}`;
  // One empty value or stray separator makes Zotero give up on the whole page.
  const add = (key: string, value: string | undefined): void => {
    if (value) query += `&amp;${key}=${encoded(value)}`;
  };
  add('rft.genre', shape.genre);
  add('rft_id', doi && `info:doi/${doi}`);
  add('rft_id', url);
  if (shape === DUBLIN_CORE) add('rft.type', typeIn('zotero', kind));
  add(`rft.${shape.title}`, plainText(publication.heading));
  if (shape.container) add(`rft.${shape.container}`, plainText(containerOf(publication)));
  const { names } = creditedAuthors(publication, place === 'list' ? AUTHORS_KEPT_IN_LISTS : undefined);
  names.forEach((name, index) => {
    // Zotero moves `aucorp` to the front, so a later organisation is kept whole by a comma.
    if (name.isOrganisation && index === 0) add('rft.aucorp', name.family);
    else add(`rft.${shape.creator ?? 'au'}`, name.isOrganisation ? `${name.family},` : invertedName(name));
  });
  add('rft.date', date && isoText(date));
  add(`rft.${shape.publisher}`, issuerOf(publication));
  if (kind === 'thesis') add('rft.degree', genreOf(publication, language));
  else if (kind === 'patent') add('rft.number', publication.text('number'));
  else if (shape !== DUBLIN_CORE) {
    const [first, last] = pageRange(publication);
    add('rft.volume', publication.text('volume'));
    add('rft.issue', publication.text('number'));
    add('rft.spage', first);
    add('rft.epage', last);
    add('rft.series', publication.text('series'));
    add('rft.edition', publication.text('edition'));
    add('rft.place', publication.text('address'));
    for (const name of ['isbn', 'issn'])
      if (publication.fields.has(name)) add(`rft.${name}`, standardNumbers(publication.text(name))[0]);
  }
  add('rft.language', publication.text('language'));
  if (place === 'list') return query;
  for (const keyword of publication.keywords) add('rft.subject', keyword);
  return query;
}
