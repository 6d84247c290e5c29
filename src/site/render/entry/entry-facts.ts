import { table } from '../../../core/base/collections.js';
import { withOneAnd } from '../../../core/format/describe.js';
import { dateParts, type PublicationDate, parseDate } from '../../../core/model/dates.js';
import { fullName } from '../../../core/model/names/name.js';
import type { ShownEntry } from '../../../core/model/publication.js';
import { meetingPlaceOf } from '../../../core/model/venue/venue.js';
import { plainText, type Rich } from '../../../core/text/rich.js';
import { doiUrl } from '../../../core/vocabulary/identifiers.js';
import type { Word } from '../../../core/words/en.js';
import type { Language } from '../../../core/words/language.js';
import { languageTagOf } from '../../../core/words/language-tags.js';
import type { Lookups } from '../lookups.js';
import type { Fact } from '../template-data.js';

/** Finds the site's other entries. A hidden entry has no page. */
type OtherEntries = Pick<Lookups, 'find' | 'page'>;

const ROLES: readonly { word: Word; fields: readonly string[] }[] = [
  { word: 'contributors', fields: ['editora', 'editorb', 'editorc'] },
  { word: 'commentary', fields: ['commentator'] },
  { word: 'annotations', fields: ['annotator'] },
  { word: 'introduction', fields: ['introduction'] },
  { word: 'foreword', fields: ['foreword'] },
  { word: 'afterword', fields: ['afterword'] },
];

/** The label for each value of biblatex's field `relatedtype`. */
const RELATIONS = table<Word>({
  multivolume: 'contents',
  origpubin: 'original',
  origpubas: 'original',
  reprintfrom: 'reprintOf',
  reprintof: 'reprintOf',
  translationof: 'original',
  bytranslator: 'translation',
  translatedas: 'translation',
});

const joined = (...texts: (string | false | undefined)[]): string => texts.filter(Boolean).join(', ');

/** The details on an entry's page. A detail that the `source` line already shows is left out. */
export function factsOf(publication: ShownEntry, source: Rich, language: Language, others?: OtherEntries): Fact[] {
  const { words } = language;
  const { kind, doi, creators, editors } = publication;
  const text = (name: string): string => publication.text(name);
  const names = (field: string): string => joined(...publication.names(field).names.map((name) => fullName(name)));
  const line = plainText(source);
  const unlessInSource = (value: string): string => (line.includes(value.replace(/[.,;:]$/, '')) ? '' : value);
  const isMeeting = kind === 'inproceedings' || kind === 'talk';
  const place = isMeeting ? plainText(meetingPlaceOf(publication)) : text('venue');
  const eventDate = dayText(text('eventdate'), language);
  const hasEvent = unlessInSource(text('eventtitle')) || unlessInSource(eventDate);
  const publisherCity =
    /^(?:inproceedings|chapter|article)$/.test(kind) && text('address') !== place && unlessInSource(text('address'));
  const publisher = text('publisher') && (publisherCity || (kind !== 'preprint' && unlessInSource(text('publisher'))));
  const roles = ROLES.filter(({ fields }) => fields.some((name) => publication.field(name)));
  const { translation } = publication;
  const originalTitle = translation?.fields.has('title') && plainText(translation.original.heading);
  const pageCount = text('pagetotal');
  const facts: [label: string, text: string | false | undefined, href?: string][] = [
    [words.editors, kind !== 'chapter' && kind !== 'book' && creators !== editors && names('editor')],
    [words.translators, kind !== 'book' && creators !== publication.translators && unlessInSource(names('translator'))],
    ...roles.map(({ word, fields }): [string, string] => [words[word], joined(...fields.map(names))]),
    [words.issueTitle, kind === 'article' && [text('issuetitle'), text('issuesubtitle')].filter(Boolean).join(': ')],
    [words.series, !/^(?:new|old)series$/.test(text('series')) && unlessInSource(text('series'))],
    [
      words.event,
      hasEvent && joined(text('eventtitle') || text('booktitleaddon'), text('eventtitleaddon'), place, eventDate),
    ],
    [
      words.place,
      (isMeeting && !hasEvent && unlessInSource(place)) || (!publisher && kind !== 'article' && publisherCity),
    ],
    [words.publisher, publisher && joined(text('publisher'), publisherCity && withOneAnd(publisherCity))],
    [words.institution, kind !== 'article' && unlessInSource(text('institution'))],
    [words.reportNumber, unlessInSource(text('reportnumber'))],
    [words.length, /^\d+$/.test(pageCount) ? language.say('pageCount', Number(pageCount)) : pageCount],
    [words.language, languageName(text('language'), language, true)],
    [words.original, joined(text('origtitle') || originalTitle, text('origpublisher'), text('origlocation'))],
    [words.originalLanguage, languageName(text('origlanguage'), language)],
    ...(others ? relatives(publication, language, others) : []),
    [words.accessed, kind === 'online' && dayText(text('urldate'), language)],
    ['DOI', doi, doi && doiUrl(doi)],
    ['ISBN', text('isbn')],
    ['ISSN', text('issn')],
    ['ISRN', text('isrn')],
  ];
  return facts
    .filter((fact) => fact[1])
    .map(
      ([label, value, href]): Fact => ({
        label,
        text: String(value),
        href,
        language: value === originalTitle ? translation?.language : undefined,
      }),
    );
}

function dayText(typed: string, language: Language): string {
  const date: PublicationDate | undefined = typed ? parseDate(typed) : undefined;
  if (!date?.month || date.year < 1) return typed;
  return language.date(dateParts(date), date.end?.month ? dateParts(date.end) : undefined, 'long');
}

function languageName(typed: string, language: Language, isOnlyIfForeign = false): string {
  const tags = typed ? typed.split(' and ').map((name) => languageTagOf(name).slice(0, 2)) : [];
  if (!tags.every(Boolean)) return typed;
  const isPageLanguage = isOnlyIfForeign && tags.length === 1 && language.tag.startsWith(tags[0] ?? '');
  return isPageLanguage ? '' : joined(...tags.map((tag) => language.nameOf('language', tag)));
}

/** The entries that the field `related`, or the field `entryset` of a set, names. */
function relatives(publication: ShownEntry, language: Language, others: OtherEntries): [string, string, string?][] {
  const isSet = publication.fields.has('entryset');
  const label = language.words[isSet ? 'contents' : (RELATIONS.get(publication.text('relatedtype')) ?? 'related')];
  const keys = publication.verbatim(isSet ? 'entryset' : 'related').split(/\s*,\s*/);
  return keys.flatMap((key) => {
    const other = key && others.find(key);
    const href = other && others.page(other);
    if (!other || !href) return [];
    const publishedIn = plainText(other.venue) || other.text('publisher');
    return [[label, joined(plainText(other.heading), publishedIn, other.date && String(other.date.year)), href]];
  });
}
