import { isAtInstitution, type Kind } from '../../model/kinds.js';
import type { ShownEntry } from '../../model/publication.js';
import { meetingPlaceOf } from '../../model/venue/venue.js';
import { italic, joinRich, part, plainText, type Rich, textRich } from '../../text/rich.js';
import { isBeforeAcceptance, openingStatus } from '../../vocabulary/statuses.js';
import type { Language } from '../../words/language.js';
import { patentCountryOf } from '../describe.js';
import { bookAuthorsPart, editorsPart, translatorsPart } from './people-line.js';
import { Phrases } from './phrases.js';

type Layout = (phrases: Phrases, publication: ShownEntry, language: Language) => Rich[];

const article: Layout = (phrases, publication, language) => {
  const { venue, pages } = publication;
  const [number, issue] = [phrases.number('volume'), phrases.number('number')];
  // A special issue's title is too long for "12(3)".
  const isAttached = number.length > 0 && issue.length > 0 && !/\p{L}{3}.{20}/u.test(plainText(issue));
  const volume = isAttached ? [...number, '(', ...issue, ')'] : number;
  const series = venue.length ? phrases.journalSeries() : [];
  const journal = venue.length ? part('venue', italic(venue)) : phrases.anyVenue();
  return [
    translatorsPart(publication, language),
    joinRich([joinRich([journal, series], ', '), volume], series.length ? ', ' : ' '),
    isAttached ? [] : phrases.counted('number', 'number'),
    volume.length || !pages.includes('–') ? part('pages', textRich(pages)) : phrases.pages(),
  ];
};

/**
 * Puts "In" before a book, unless its title starts with "In" or is a phrase such as "To appear in Pond Days" or
 * "Presented at Pond Days".
 */
function withIn(book: Rich, language: Language): Rich {
  const text = plainText(book);
  return /^in |^(?:\S+ ){0,2}presented (?:at|in|to|during) /i.test(text) || openingStatus(text)
    ? book
    : [`${language.words.in} `, ...book];
}

const inVolume: Layout = (phrases, publication, language) => {
  const { kind, venue } = publication;
  const isChapter = kind === 'chapter';
  const editors = isChapter ? editorsPart(publication, language) : [];
  const book = joinRich([isChapter ? bookAuthorsPart(publication) : [], editors, part('venue', italic(venue))], ', ');
  return [
    translatorsPart(publication, language),
    venue.length ? withIn(book, language) : book,
    phrases.unlessInVenue('booktitleaddon'),
    phrases.edition(),
    ...phrases.placeInSeries(),
    phrases.counted('chapter', 'chapterNumber'),
    phrases.pages(),
    venue.length ? phrases.publisher() : phrases.anyVenue(),
    isChapter ? [] : phrases.place(meetingPlaceOf(publication)),
  ];
};

const volume: Layout = (phrases, publication, language) => [
  editorsPart(publication, language),
  translatorsPart(publication, language),
  publication.title.length ? part('issuetitle', publication.rich('issuetitle')) : [],
  phrases.edition(),
  ...phrases.placeInSeries(),
  phrases.counted('volumes', 'volumes'),
  phrases.issuer(),
  phrases.place(publication.rich('address')),
];

const preprint: Layout = (phrases, publication, language) => {
  const { preprintServer, preprintNumber, venue } = publication;
  const server = preprintServer || !publication.raw('howpublished').includes('://') ? part('venue', italic(venue)) : [];
  const number = part('eprint', textRich(preprintNumber));
  const publishedIn = publication.field('journal') ? 'journal' : 'booktitle';
  const isUnderReview = isBeforeAcceptance(openingStatus(publication.text(publishedIn)));
  return [
    server.length ? joinRich([server, number], preprintServer === 'arXiv' ? ':' : ' ') : [language.form('preprint')],
    server.length ? [] : phrases.anyVenue(),
    isUnderReview ? part('status', publication.rich(publishedIn)) : [],
  ];
};

const talk: Layout = (phrases, publication) => [
  phrases.genre(),
  part('venue', italic(publication.venue)),
  phrases.howPublished(),
  phrases.unlessInVenue('institution'),
  phrases.unlessInVenue('publisher'),
  phrases.place(meetingPlaceOf(publication)),
];

const patent: Layout = (phrases, publication, language) => [
  phrases.genreWithNumber(),
  part('address', textRich(patentCountryOf(publication, language))),
  phrases.unlessInVenue('holder'),
  part('venue', italic(publication.venue)),
  phrases.howPublished(),
  phrases.publisher(),
];

const general: Layout = (phrases, publication, language) => {
  const { kind, venue } = publication;
  const atInstitution = isAtInstitution(kind);
  const how = phrases.howPublished();
  const periodical =
    atInstitution && !venue.length && publication.kindField !== 'journal' ? phrases.unlessInVenue('journal') : [];
  return [
    translatorsPart(publication, language),
    phrases.genreWithNumber(),
    phrases.counted('version', 'version'),
    phrases.edition(),
    part('venue', atInstitution ? venue : italic(venue)),
    periodical,
    phrases.unlessInVenue('series'),
    atInstitution ? [] : phrases.counted('volume', 'volume'),
    atInstitution || !venue.length ? [] : phrases.pages(),
    how,
    atInstitution && venue.length ? [] : venue.length || how.length ? phrases.publisher() : phrases.issuer(),
    phrases.place(publication.rich('address')),
  ];
};

const LAYOUTS: Partial<Record<Kind, Layout>> = {
  article,
  inproceedings: inVolume,
  chapter: inVolume,
  book: volume,
  proceedings: volume,
  preprint,
  talk,
  patent,
};

/** The phrases that come before the date in an entry's line. The caller joins the non-empty phrases with commas. */
export const venuePhrases = (publication: ShownEntry, language: Language): Rich[] =>
  (LAYOUTS[publication.kind] ?? general)(new Phrases(publication, language), publication, language);
