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

interface Job {
  text: Sentences;
  phrases: BibtexPhrases;
  publication: ShownEntry;
  refersToParent: boolean;
  genre: string;
}

type Layout = (job: Job) => void;

const opening = ({ text, phrases }: Job, title: Rich = phrases.title()): Sentences =>
  text.add(phrases.authors()).sentence(title).stop();

function imprint({ text, phrases }: Job): void {
  text.sentence(phrases.field('publisher'), phrases.field('address'));
}

function editionAndDate({ text, phrases }: Job): void {
  text.add(phrases.edition(text.atStart), phrases.date());
}

const article: Layout = (job) => {
  const { phrases } = job;
  if (job.refersToParent) opening(job).add(phrases.crossref('journal'), phrases.pages());
  else opening(job).add(phrases.journal(), phrases.volumeNumberPages(), phrases.date());
};

const book: Layout = (job) => {
  const { text, phrases } = job;
  const chapter = job.publication.type === 'inbook' ? phrases.chapterAndPages() : [];
  text.add(phrases.has('author') ? phrases.authors() : phrases.editors()).sentence(phrases.bookTitle());
  if (job.refersToParent) text.add(chapter).sentence(phrases.crossref('series'));
  else {
    text.add(phrases.volumeOfSeries(), chapter).sentence(phrases.numberInSeries(true));
    imprint(job);
  }
  editionAndDate(job);
};

const incollection: Layout = (job) => {
  const { phrases } = job;
  const text = opening(job);
  if (job.refersToParent) text.add(phrases.crossref('booktitle'), phrases.chapterAndPages());
  else {
    text
      .add(phrases.inBook(), phrases.volumeOfSeries())
      .add(phrases.numberInSeries(text.atStart), phrases.chapterAndPages());
    imprint(job);
    editionAndDate(job);
  }
};

/** With an address, the date goes with it, as the place and time of the meeting. */
function meeting({ text, phrases }: Job, organisation: Rich): void {
  const organisers = [organisation, phrases.field('publisher')];
  if (phrases.has('address')) text.add(phrases.field('address'), phrases.date()).sentence(...organisers);
  else (organisers.some(({ length }) => length) ? text.stop() : text).add(...organisers, phrases.date());
}

const inproceedings: Layout = (job) => {
  const { phrases } = job;
  const text = opening(job);
  if (job.refersToParent) text.add(phrases.crossref('booktitle'), phrases.pages());
  else {
    text.add(phrases.inBook(), phrases.volumeOfSeries()).add(phrases.numberInSeries(text.atStart), phrases.pages());
    meeting(job, phrases.field('organization'));
  }
};

const proceedings: Layout = (job) => {
  const { text, phrases } = job;
  const isEdited = phrases.has('editor');
  text.add(isEdited ? phrases.editors() : phrases.field('organization'));
  text.sentence(phrases.bookTitle(), phrases.volumeOfSeries()).add(phrases.numberInSeries(text.atStart));
  meeting(job, isEdited ? phrases.field('organization') : []);
};

const manual: Layout = (job) => {
  const { text, phrases } = job;
  const issuer = [phrases.field('organization'), phrases.field('address')];
  const leads = !phrases.has('author') && phrases.has('organization');
  text.add(...(leads ? issuer : [phrases.authors()])).sentence(phrases.bookTitle());
  if (!leads && issuer.some(({ length }) => length)) text.sentence(...issuer);
  editionAndDate(job);
};

const thesis: Layout = (job) => {
  const { phrases, genre } = job;
  const title = job.publication.type === 'phdthesis' || genre === 'PhD thesis' ? phrases.bookTitle() : phrases.title();
  const school = [phrases.issuer('school'), phrases.field('address')];
  opening(job, title).add(phrases.thesisType(genre), ...school, phrases.date());
};

const report: Layout = (job) => {
  const { phrases } = job;
  opening(job).add(phrases.reportNumber(), phrases.issuer('institution'), phrases.field('address'), phrases.date());
};

const unpublished: Layout = (job) => void opening(job).add(job.phrases.field('note'), job.phrases.date());

const misc: Layout = ({ text, phrases, publication }) => {
  const how = [phrases.field('howpublished'), publication.type === 'booklet' ? phrases.field('address') : []];
  text.add(phrases.authors());
  if (phrases.has('title')) text.sentence(phrases.title());
  if (how.some(({ length }) => length)) text.sentence(...how);
  text.add(phrases.date());
};

/** For what BibTeX has no type for: `facts` stand where it prints `howpublished`. */
const newKind =
  (facts: (job: Job) => Rich[]): Layout =>
  (job) => {
    if (job.publication.type === 'misc' || job.phrases.has('howpublished')) misc(job);
    else opening(job).add(...facts(job), job.phrases.date());
  };

const genreAndNumber = ({ genre, phrases }: Job): Rich =>
  joinRich([textRich(genre), phrases.field('number')], '\u00a0');

/** By entry type, or else by kind. biblatex's @inbook, which has a booktitle, is BibTeX's @incollection. */
const LAYOUTS = table<Layout>({
  article,
  book,
  inbook: (job) => (job.publication.entry.fields.some(({ name }) => name === 'booktitle') ? incollection : book)(job),
  chapter: incollection,
  inproceedings,
  proceedings,
  manual,
  thesis,
  report,
  techreport: report,
  unpublished,
  patent: newKind((job) => [genreAndNumber(job)]),
  standard: newKind((job) => [genreAndNumber(job), textRich(publisherOf(job.publication))]),
  talk: newKind(({ publication }) => [part('venue', publication.venue), meetingPlaceOf(publication)]),
});
