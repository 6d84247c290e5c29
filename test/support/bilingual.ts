import { png } from './images.js';
import { entry, WORKS } from './library.js';
import { page } from './old-site.js';

/** An invented site in German and English, with translated and untranslated texts of every kind. */
export const bilingualFiles = async () => ({
  'bib/a.bib':
    WORKS +
    entry('teich', {
      author: 'Doe, Jane Q.',
      title: 'Schlamm im Teich',
      title_en: 'Sludge in the pond',
      abstract: 'Über das Sinken.',
      note: 'Zweite Fassung',
      note_en: 'Second version',
      journal: 'Teichkunde',
      year: 2022,
      preview: 'me.png',
    }),
  'files/teich.pdf': '%PDF teich',
  'files/me.png': await png(30, 40),
  'de/cv.pdf': '%PDF Lebenslauf',
  'en/cv.pdf': '%PDF CV',
  'pages/lehre.md': page('title: Lehre\nmenuOrder: 1', 'Kurse. [Impressum](impressum.md) [English](/en/impressum/)'),
  'pages/lehre.en.md': page(
    'title: Teaching\npermalink: teaching',
    'Courses. [Notes](notes.txt) [Imprint](/impressum/)',
  ),
  'pages/notes.txt': 'Notes',
  'pages/impressum.md': page('title: Impressum', 'Angaben.'),
  'pages/visitors.en.md': page('title: Visitors', 'Welcome.'),
  'news/preis.md': page('date: 2024-02-01', 'Ein Preis.'),
  'news/preis.en.md': 'A prize.',
  'news/umzug.md': page('date: 2024-01-01', 'Wir ziehen um.'),
});

export const BILINGUAL_OPTIONS = {
  languages: ['de', 'en'],
  url: 'https://example.org/lab/',
  title: { de: 'Teichlabor', en: 'Pond Lab' },
  profile: {
    affiliation: 'Universität Schlammfurt',
    intro: { de: 'Wir messen Teiche.', en: 'We measure ponds.' },
    photo: 'me.png',
    links: { CV: { de: 'de/cv.pdf', en: 'en/cv.pdf' } },
  },
  members: [{ name: 'Jane Q. Doe', role: { de: 'Leitung', en: 'Head' }, bio: 'Mag Teiche.' }],
  news: 'news',
  footer: { de: { Rechtliches: 'impressum.md' }, en: { Legal: 'impressum.md' } },
  sections: [{ heading: { de: 'Aufsätze', en: 'Papers' }, types: 'article' }, { heading: 'Sonstiges' }],
  words: { news: 'Neuigkeiten' },
  pageSize: 2,
};
