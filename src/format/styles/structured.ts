import { type Status, statusIn } from '../../model/dates.js';
import { fullName, type NameList } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import type { ListOptions } from '../../options/schema.js';
import { italic, joinRich, part, plainText, type Rich, textRich, withPeriod } from '../../text/rich.js';
import type { Word } from '../../words/en.js';
import type { Language } from '../../words/language.js';
import { dateText, genreOf, noteOf, proseOf } from '../describe.js';
import { nameParts, type Style } from './style.js';

/** Our own two styles: title, authors and venue on their own lines, or run in as one paragraph. */
export function structuredStyle(isRunIn: boolean, { months }: ListOptions, language: Language): Style {
  return {
    defaults: { maxAuthors: 10, boldTitle: !isRunIn },
    format(publication, { yearSuffix }) {
      const title = part('title', publication.heading);
      const authors = creatorsLine(publication, language);
      const source = sourceLine(publication, language, months, yearSuffix);
      return isRunIn ? [joinRich([authors, title, source].map(withPeriod), ' ')] : [title, authors, source];
    },
  };
}

function edited(publication: Publication, list: NameList, language: Language): Rich {
  if (!list.names.length) return [];
  const [before, after] = language.form('editedBy', list.names.length > 1).split('{names}');
  return [
    ...textRich(before),
    ...nameParts(publication, list, (name) => fullName(name), language.words),
    ...textRich(after),
  ];
}

export function creatorsLine(publication: Publication, language: Language): Rich {
  const { authors, creators, collaboration } = publication;
  if (creators !== authors) return part('authors', edited(publication, creators, language));
  const names = nameParts(publication, authors, (name) => fullName(name), language.words);
  const isNamed =
    !collaboration ||
    authors.names.some((name) => name.isOrganisation && name.family.includes(publication.text('collaboration')));
  return part('authors', isNamed ? names : [...names, ' (', ...part('collaboration', [collaboration]), ')']);
}

/** Where and when the work appeared, with a class for each field. */
export function sourceLine(
  publication: Publication,
  language: Language,
  months?: ListOptions['months'],
  yearSuffix = '',
): Rich {
  const { kind, status, pages } = publication;
  const field = (name: string): Rich => part(name, publication.rich(name));
  const phrase = (name: string, word: Word, value = publication.text(name), isPlural = false): Rich =>
    value ? part(name, [language.say(word, value, isPlural).replace(' ', '\u00a0')]) : [];
  const venue = part('venue', /^(?:thesis|report)$/.test(kind) ? publication.venue : italic(publication.venue));
  const genre = part('genre', textRich(genreOf(publication, language)));
  const series = joinRich([field('series'), phrase('volume', 'volume'), phrase('number', 'number')], ', ');
  const pageSpan = phrase('pages', 'pageRange', pages, /[–,+]/.test(pages));
  const edition = phrase('edition', 'edition', editionNumber(publication.text('edition'), language));
  const publisher = publication.fields.has('publisher') ? field('publisher') : field('organization');

  let pieces: Rich[];
  if (kind === 'article') {
    const issue = publication.field('number') ? ['(', ...field('number'), ')'] : [];
    pieces = [joinRich([venue, [...field('volume'), ...issue]], ' '), part('pages', textRich(pages))];
  } else if (kind === 'inproceedings' || kind === 'chapter') {
    const editors = kind === 'chapter' ? part('editors', edited(publication, publication.editors, language)) : [];
    const book = venue.length ? [`${language.words.in} `, ...joinRich([editors, venue], ', ')] : editors;
    pieces = [book, edition, series, phrase('chapter', 'chapterNumber'), pageSpan, publisher];
  } else if (kind === 'book' || kind === 'proceedings') {
    pieces = [part('maintitle', italic(publication.rich('maintitle'))), edition, series, publisher, field('address')];
  } else if (kind === 'preprint') {
    const id = publication.preprintServer === 'arXiv' && publication.arxiv;
    pieces = [
      id
        ? [...venue, ':', ...part('eprint', [id])]
        : venue.length && !publication.raw('howpublished').includes('://')
          ? venue
          : [language.form(kind)],
    ];
  } else {
    const outlet = kind === 'thesis' || (kind === 'report' && venue.length) ? [] : publisher;
    const how = part('howpublished', proseOf(publication, 'howpublished'));
    pieces = [
      joinRich([genre, field('number')], ' '),
      phrase('version', 'version'),
      venue,
      how,
      outlet,
      field('address'),
    ];
  }
  const date = part('date', textRich(dateText(publication, language, yearSuffix ? 'none' : months) + yearSuffix));
  const note = noteOf(publication);
  const isStatusOnly =
    status && plainText(note).toLowerCase().replace(/\.$/, '') === language.words[status].toLowerCase();
  const remarks = [isStatusOnly ? [] : part('note', note), field('addendum')];
  const facts = joinRich([...pieces, date], ', ');
  const line = joinRich([facts, statusAfter(facts, remarks, status, language)], ', ');
  return remarks.reduce((text, remark) => (remark.length ? joinRich([withPeriod(text), remark], ' ') : text), line);
}

/** Nothing where the line says it already, as with the note "Submitted to Nature". */
function statusAfter(facts: Rich, remarks: readonly Rich[], status: Status | undefined, language: Language): Rich {
  if (!status || [facts, ...remarks].some((text) => statusIn(plainText(text)) === status)) return [];
  return part('status', [facts.length ? language.midSentence(status) : language.words[status]]);
}

function editionNumber(typed: string, language: Language): string {
  const edition = typed.replace(/ (?:ed\.?|edn\.?|edition)$/i, '');
  if (!/^\d+$/.test(edition)) return edition;
  const english = /(?<!1)[123]$/.test(edition) ? ['st', 'nd', 'rd'][(Number(edition) % 10) - 1] : 'th';
  const endings: Readonly<Record<string, string | undefined>> = { en: english, de: '.', fr: 'e', es: '.ª' };
  return edition + (endings[language.tag.slice(0, 2)] ?? '');
}
