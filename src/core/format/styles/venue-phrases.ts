import type { Kind } from '../../model/kinds.js';
import { isAtInstitution } from '../../model/kinds.js';
import type { ShownEntry } from '../../model/publication.js';
import { meetingPlaceOf } from '../../model/venue/venue.js';
import { italic, joinRich, part, plainText, type Rich, textRich } from '../../text/rich.js';
import { isBeforeAcceptance, openingStatus } from '../../vocabulary/statuses.js';
import type { Language } from '../../words/language.js';
import { patentCountryOf } from '../describe.js';
import { bookAuthorsPart, editorsPart, translatorsPart } from './people-line.js';
import { Phrases } from './phrases.js';

type Layout = (say: Phrases, publication: ShownEntry, language: Language) => Rich[];

const article: Layout = (say, publication, language) => {
  const { venue, pages } = publication;
  const [number, issue] = [say.number('volume'), say.number('number')];
  // A special issue's title is too long for "12(3)".
  const isAttached = number.length > 0 && issue.length > 0 && !/\p{L}{3}.{20}/u.test(plainText(issue));
  const volume = isAttached ? [...number, '(', ...issue, ')'] : number;
  const series = venue.length ? say.journalSeries() : [];
  const journal = venue.length ? part('venue', italic(venue)) : say.anyVenue();
  return [
    translatorsPart(publication, language),
    joinRich([joinRich([journal, series], ', '), volume], series.length ? ', ' : ' '),
    isAttached ? [] : say.counted('number', 'number'),
    volume.length || !pages.includes('–') ? part('pages', textRich(pages)) : say.pages(),
  ];
};

/** "In", unless the title has its own, or is a phrase such as "To appear in Pond Days" or "Presented at Pond Days". */
function inside(holder: Rich, language: Language): Rich {
  if (!holder.length) return holder;
  const text = plainText(holder);
  return /^in |^(?:\S+ ){0,2}presented (?:at|in|to|during) /i.test(text) || openingStatus(text)
    ? holder
    : [`${language.words.in} `, ...holder];
}

const inVolume: Layout = (say, publication, language) => {
  const { kind, venue } = publication;
  const isChapter = kind === 'chapter';
  const editors = isChapter ? editorsPart(publication, language) : [];
  const holder = joinRich([isChapter ? bookAuthorsPart(publication) : [], editors, part('venue', italic(venue))], ', ');
  return [
    translatorsPart(publication, language),
    venue.length ? inside(holder, language) : holder,
    say.unlessInVenue('booktitleaddon'),
    say.edition(),
    ...say.placeInSeries(),
    say.counted('chapter', 'chapterNumber'),
    say.pages(),
    venue.length ? say.publisher() : say.anyVenue(),
    isChapter ? [] : say.place(meetingPlaceOf(publication)),
  ];
};

const volume: Layout = (say, publication, language) => [
  editorsPart(publication, language),
  translatorsPart(publication, language),
  publication.title.length ? part('issuetitle', publication.rich('issuetitle')) : [],
  say.edition(),
  ...say.placeInSeries(),
  say.counted('volumes', 'volumes'),
  say.issuer(),
  say.place(publication.rich('address')),
];

const preprint: Layout = (say, publication, language) => {
  const { preprintServer, preprintNumber, venue } = publication;
  const server = preprintServer || !publication.raw('howpublished').includes('://') ? part('venue', italic(venue)) : [];
  const number = part('eprint', textRich(preprintNumber));
  const publishedIn = publication.field('journal') ? 'journal' : 'booktitle';
  const isUnderReview = isBeforeAcceptance(openingStatus(publication.text(publishedIn)));
  return [
    server.length ? joinRich([server, number], preprintServer === 'arXiv' ? ':' : ' ') : [language.form('preprint')],
    server.length ? [] : say.anyVenue(),
    isUnderReview ? part('status', publication.rich(publishedIn)) : [],
  ];
};

const talk: Layout = (say, publication) => [
  say.genre(),
  part('venue', italic(publication.venue)),
  say.howPublished(),
  say.unlessInVenue('institution'),
  say.unlessInVenue('publisher'),
  say.place(meetingPlaceOf(publication)),
];

const patent: Layout = (say, publication, language) => [
  say.genreWithNumber(),
  part('address', textRich(patentCountryOf(publication, language))),
  say.unlessInVenue('holder'),
  part('venue', italic(publication.venue)),
  say.howPublished(),
  say.publisher(),
];

const general: Layout = (say, publication, language) => {
  const { kind, venue } = publication;
  const atInstitution = isAtInstitution(kind);
  const how = say.howPublished();
  const periodical =
    atInstitution && !venue.length && publication.kindField !== 'journal' ? say.unlessInVenue('journal') : [];
  return [
    translatorsPart(publication, language),
    say.genreWithNumber(),
    say.counted('version', 'version'),
    say.edition(),
    part('venue', atInstitution ? venue : italic(venue)),
    periodical,
    say.unlessInVenue('series'),
    atInstitution ? [] : say.counted('volume', 'volume'),
    atInstitution || !venue.length ? [] : say.pages(),
    how,
    atInstitution && venue.length ? [] : venue.length || how.length ? say.publisher() : say.issuer(),
    say.place(publication.rich('address')),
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

/** What an entry's line says before the date. Commas join the phrases that are not empty. */
export const venuePhrases = (publication: ShownEntry, language: Language): Rich[] =>
  (LAYOUTS[publication.kind] ?? general)(new Phrases(publication, language), publication, language);
