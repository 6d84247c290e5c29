import { table } from '../../base/collections.js';
import type { ShownEntry } from '../../model/publication.js';
import { meetingPlaceOf } from '../../model/venue/venue.js';
import type { ListOptions } from '../../options/schema.js';
import { joinRich, part, type Rich, textRich } from '../../text/rich.js';
import { Language } from '../../words/language.js';
import { genreOf, publisherOf } from '../describe.js';
import { BibtexPhrases } from './bibtex-phrases.js';
import { Sentences } from './bibtex-sentences.js';
import type { Style } from './style.js';

export const BIBTEX_STYLES = table<ListOptions>({
  plain: { sort: 'bibtex', labels: 'number' },
  abbrv: { sort: 'bibtex', labels: 'number' },
  unsrt: { sort: 'file', labels: 'number' },
  alpha: { sort: 'bibtex-alpha', labels: 'alpha' },
});

/** BibTeX's four standard styles, which are English whatever the site's language. */
export function bibtexStyle(name: string): Style {
  const english = new Language();
  return {
    defaults: { groupBy: 'none', ...BIBTEX_STYLES.get(name) },
    refersToParents: true,
    format(publication, { isParentListed = false }) {
      const text = new Sentences();
      const phrases = new BibtexPhrases(publication, name === 'abbrv');
      const layout = LAYOUTS.get(publication.type) ?? LAYOUTS.get(publication.kind) ?? misc;
      layout({ text, phrases, publication, refersToParent: isParentListed, genre: genreOf(publication, english) });
      if (layout !== unpublished) text.sentence(phrases.field('note'));
      const reference = text.finish();
      return [reference.length ? reference : textRich(publication.key)];
    },
  };
}

/** A reference that is being built. A layout adds `phrases` to `text`. */
interface Reference {
  text: Sentences;
  phrases: BibtexPhrases;
  publication: ShownEntry;
  refersToParent: boolean;
  genre: string;
}

type Layout = (reference: Reference) => void;

/** Adds the authors and the title, each as a sentence. */
const opening = ({ text, phrases }: Reference, title: Rich = phrases.title()): Sentences =>
  text.add(phrases.authors()).sentence(title).stop();

function imprint({ text, phrases }: Reference): void {
  text.sentence(phrases.field('publisher'), phrases.field('address'));
}

function editionAndDate({ text, phrases }: Reference): void {
  text.add(phrases.edition(text.atStart), phrases.date());
}

const article: Layout = (reference) => {
  const { phrases } = reference;
  if (reference.refersToParent) opening(reference).add(phrases.crossref('journal'), phrases.pages());
  else opening(reference).add(phrases.journal(), phrases.volumeNumberPages(), phrases.date());
};

const book: Layout = (reference) => {
  const { text, phrases } = reference;
  const chapter = reference.publication.type === 'inbook' ? phrases.chapterAndPages() : [];
  text.add(phrases.has('author') ? phrases.authors() : phrases.editors()).sentence(phrases.bookTitle());
  if (reference.refersToParent) text.add(chapter).sentence(phrases.crossref('series'));
  else {
    text.add(phrases.volumeOfSeries(), chapter).sentence(phrases.numberInSeries(true));
    imprint(reference);
  }
  editionAndDate(reference);
};

const incollection: Layout = (reference) => {
  const { phrases } = reference;
  const text = opening(reference);
  if (reference.refersToParent) text.add(phrases.crossref('booktitle'), phrases.chapterAndPages());
  else {
    text
      .add(phrases.inBook(), phrases.volumeOfSeries())
      .add(phrases.numberInSeries(text.atStart), phrases.chapterAndPages());
    imprint(reference);
    editionAndDate(reference);
  }
};

/**
 * Adds the organisers and the date. If there is an address, the date follows it, as the place and time of the meeting.
 */
function meeting({ text, phrases }: Reference, organisation: Rich): void {
  const organisers = [organisation, phrases.field('publisher')];
  if (phrases.has('address')) text.add(phrases.field('address'), phrases.date()).sentence(...organisers);
  else (organisers.some(({ length }) => length) ? text.stop() : text).add(...organisers, phrases.date());
}

const inproceedings: Layout = (reference) => {
  const { phrases } = reference;
  const text = opening(reference);
  if (reference.refersToParent) text.add(phrases.crossref('booktitle'), phrases.pages());
  else {
    text.add(phrases.inBook(), phrases.volumeOfSeries()).add(phrases.numberInSeries(text.atStart), phrases.pages());
    meeting(reference, phrases.field('organization'));
  }
};

const proceedings: Layout = (reference) => {
  const { text, phrases } = reference;
  const isEdited = phrases.has('editor');
  text.add(isEdited ? phrases.editors() : phrases.field('organization'));
  text.sentence(phrases.bookTitle(), phrases.volumeOfSeries()).add(phrases.numberInSeries(text.atStart));
  meeting(reference, isEdited ? phrases.field('organization') : []);
};

const manual: Layout = (reference) => {
  const { text, phrases } = reference;
  const issuer = [phrases.field('organization'), phrases.field('address')];
  const startsWithIssuer = !phrases.has('author') && phrases.has('organization');
  text.add(...(startsWithIssuer ? issuer : [phrases.authors()])).sentence(phrases.bookTitle());
  if (!startsWithIssuer && issuer.some(({ length }) => length)) text.sentence(...issuer);
  editionAndDate(reference);
};

const thesis: Layout = (reference) => {
  const { phrases, genre } = reference;
  const title =
    reference.publication.type === 'phdthesis' || genre === 'PhD thesis' ? phrases.bookTitle() : phrases.title();
  const school = [phrases.issuer('school'), phrases.field('address')];
  opening(reference, title).add(phrases.thesisType(genre), ...school, phrases.date());
};

const report: Layout = (reference) => {
  const { phrases } = reference;
  opening(reference).add(
    phrases.reportNumber(),
    phrases.issuer('institution'),
    phrases.field('address'),
    phrases.date(),
  );
};

const unpublished: Layout = (reference) =>
  void opening(reference).add(reference.phrases.field('note'), reference.phrases.date());

const misc: Layout = ({ text, phrases, publication }) => {
  const how = [phrases.field('howpublished'), publication.type === 'booklet' ? phrases.field('address') : []];
  text.add(phrases.authors());
  if (phrases.has('title')) text.sentence(phrases.title());
  if (how.some(({ length }) => length)) text.sentence(...how);
  text.add(phrases.date());
};

/** A layout for a kind of work that BibTeX has no type for. The `facts` are printed where @misc has `howpublished`. */
const nonBibtexLayout =
  (facts: (reference: Reference) => Rich[]): Layout =>
  (reference) => {
    if (reference.publication.type === 'misc' || reference.phrases.has('howpublished')) misc(reference);
    else opening(reference).add(...facts(reference), reference.phrases.date());
  };

const genreAndNumber = ({ genre, phrases }: Reference): Rich =>
  joinRich([textRich(genre), phrases.field('number')], '\u00a0');

/**
 * Layouts are looked up by entry type, and then by kind. biblatex's @inbook, which has a booktitle, is BibTeX's
 * @incollection.
 */
const LAYOUTS = table<Layout>({
  article,
  book,
  inbook: (reference) =>
    (reference.publication.entry.fields.some(({ name }) => name === 'booktitle') ? incollection : book)(reference),
  chapter: incollection,
  inproceedings,
  proceedings,
  manual,
  thesis,
  report,
  techreport: report,
  unpublished,
  patent: nonBibtexLayout((reference) => [genreAndNumber(reference)]),
  standard: nonBibtexLayout((reference) => [genreAndNumber(reference), textRich(publisherOf(reference.publication))]),
  talk: nonBibtexLayout(({ publication }) => [part('venue', publication.venue), meetingPlaceOf(publication)]),
});
