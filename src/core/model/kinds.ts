import { tableByValue } from '../base/collections.js';
import { intendedWord } from '../base/misspelling.js';

/** The entry types of BibTeX and biblatex, and those that other tools commonly write. Lists by type use this order. */
const TYPES = {
  book: 'book mvbook collection mvcollection reference mvreference commentary',
  article: 'article review suppperiodical journalarticle journal_article journal-article',
  inproceedings: 'inproceedings conference conferencepaper conference_paper conference-paper',
  chapter: `incollection inbook bookinbook suppbook suppcollection inreference bookchapter chapter booksection book_section
    book-section book_chapter book-chapter`,
  proceedings: 'proceedings mvproceedings periodical',
  preprint: 'preprint',
  thesis: 'thesis phdthesis mastersthesis masterthesis bachelorsthesis bachelorthesis habilitation dissertation',
  report: 'report techreport manual workingpaper working_paper',
  patent: 'patent',
  standard: 'standard',
  software: 'software softwareversion softwaremodule codefragment',
  dataset: 'dataset data',
  talk: 'talk invitedtalk presentation poster lecture keynote seminar speech vortrag',
  online: 'online electronic www webpage web_page website',
  unpublished: 'unpublished',
  other: `misc booklet bibitem set artwork audio image jurisdiction legal legislation letter movie music performance
    video`,
};

/** The kind of a work. Several entry types can have the same kind: @incollection and @inbook are both a `chapter`. */
export type Kind = keyof typeof TYPES;
export const KINDS = Object.keys(TYPES) as readonly Kind[];
/** The headings of a list by type: the kinds, plus one for book reviews. */
export const CATEGORIES = KINDS.flatMap((kind) => (kind === 'proceedings' ? [kind, 'review'] : kind));

export const KIND_OF_TYPE = tableByValue(TYPES);
const KNOWN_TYPES = new Set(KIND_OF_TYPE.keys());

export const isInBook = (kind: Kind | undefined): boolean => kind === 'chapter' || kind === 'inproceedings';

/** Whether the kind is a book, or a work in a book. */
export const isBookLike = (kind: Kind): boolean => kind === 'book' || kind === 'proceedings' || isInBook(kind);

/** Whether the venue of this kind of work is the school or institution that issued it. */
export const isAtInstitution = (kind: Kind): boolean => kind === 'thesis' || kind === 'report';

/** The known type that an unknown one is a typo for. */
export const intendedType = (type: string): string | undefined => intendedWord(type, KNOWN_TYPES);

export const kindOfType = (type: string): Kind =>
  KIND_OF_TYPE.get(type) ??
  (type.endsWith('thesis') ? 'thesis' : (KIND_OF_TYPE.get(intendedType(type) ?? '') ?? 'other'));
