import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainText } from '../../../src/core/text/rich.js';
import { findVenues } from '../../../src/core/tidy/venues/venues.js';
import { readBib, site } from '../../support/library.js';
import { tidied, work } from './support.js';

function venuesOf(entries, options) {
  const catalog = tidied(entries, options);
  return [...new Set(catalog.publications.map(({ venue }) => catalog.tidied.venueNamed(plainText(venue))))];
}
const withoutDatesAndPlace = (booktitle) => {
  const { publications, tidied: decided } = tidied(papers([booktitle]));
  return plainText(decided.inList(publications[0]).venue);
};
const papers = (titles) => titles.map((booktitle, n) => work(`p${n}`, { booktitle }, 'inproceedings'));
const articles = (titles) => titles.map((journal, n) => work(`a${n}`, { journal }));

test.each([
  [
    'Conference of the Pond Society',
    'Proceedings of the 41st Annual Conference of the Pond Society',
    'Proc. Forty-Third Conference of the Pond Society',
  ],
  [
    'Symposium on Silt Theory (SYST)',
    '12th Symposium on Silt Theory, SYST 2015, May 2-4, 2015, Mudford, UK',
    "Proc. of the 13th Symposium on Silt Theory (SYST'16)",
    'SYST 2019',
    "SYST '21: Symposium on Silt Theory",
  ],
  [
    'Pond Mathematics (CPM)',
    'Pond Mathematics - 12th International Conference, CPM 2019, Mudford, Czech Republic, July 8-12, 2019, Proceedings, Part I',
    'Pond Mathematics',
  ],
  [
    'IEEE International Conference on Pond Robots (ICPR)',
    '2019 IEEE International Conference on Pond Robots (ICPR)',
    'Pond Robots (ICPR), 2011 IEEE International Conference on',
    'Proc. Int. Conf. Pond Robot.',
  ],
  ['International Conference on Mud Learning (ICML)', 'International Conference on Mud Learning', 'ICML 2020'],
  [
    'Advances in Neural Information Processing Systems (NeurIPS)',
    'Advances in Neural Information Processing Systems 32',
    'NIPS 2016',
    'NeurIPS',
  ],
  [
    'Workshop on Reeds',
    '3rd Workshop on Reeds co-located with the 9th Pond Conference (PC 2020)',
    'Proceedings of the Fourth Workshop on Reeds',
  ],
  ['Workshop on Second Language Ponds', 'Second Workshop on Second Language Ponds'],
  ['Conference on 3D Ponds in the 21st Century', '2nd Conference on 3D Ponds in the 21st Century'],
  ['Workshop on AI, ML, and Ponds', '2020 Workshop on AI, ML, and Ponds'],
  ['Pond Days', 'Pond Days 2019, Mudford, Fenland, 3-5 June 2019', 'Pond Days (Reedham, 2018)', 'Pond Days \\#12'],
  [
    'Pond Vision: European Conference (ECPV)',
    'Pond Vision--ECPV 2020: 16th European Conference, Mudford, UK, August 23--28, 2020',
  ],
  [
    'Pond Image Computing and Dredging (PICD)',
    'Pond Image Computing and Dredging -- PICD 2019',
    'International Conference on Pond Image Computing and Dredging',
  ],
  ['Conference on Ponds (CP)', 'The Ninth Conference on Ponds, CP 2020, The Third Symposium on Reeds, SR 2020'],
  ['Jornadas de Charcas', 'Actas de las XII Jornadas de Charcas', 'XIII Jornadas de Charcas, Lodosa, España'],
  ['Simpósio de Lagoas', 'Anais do V Simpósio de Lagoas', '6º Simpósio de Lagoas, Lamas, 3 de maio de 2019'],
  ['Rencontres des mares', 'Deuxièmes rencontres des mares', 'Actes des 3èmes rencontres des mares'],
  ['Reunión del Lodo', '85$^a$ Reunión del Lodo'],
  ['Teichtagung', '12. Teichtagung', 'Teichtagung 2021'],
  ['Lampipäivät', 'Lampipäivät 2021, Mutala', 'Lampipäivät 2020, Liejula', 'Lampipäivät, Savela, 3-5 toukokuuta 2019'],
  ['泥学会全国大会', '第12回泥学会全国大会', '第13回泥学会全国大会'],
  [
    'Conference on Silt',
    'Conference on Silt (Oral)',
    'Conference on Silt (Best Paper Award)',
    'Conference on Silt, PMLR 202:11-15, 2023',
  ],
  ['Pond Computing', 'Pond Computing VII', 'Pond Computing XIV'],
  ['Workshop on Silt for COVID-19', '1st Workshop on Silt for COVID-19', '2nd Workshop on Silt for COVID-19'],
  ['MUD: Experiences and Directions (MUDED)', 'MUD: Experiences and Directions (MUDED 2020)'],
  ['Conference on Silt (SYST)', "SYST '21 Proceedings of the 2021 Conference on Silt"],
  ['SYST', 'SYST 2020 (Spotlight, top 5\\%)', 'SYST (2)', 'Proc. of SYST-17', 'To appear in SYST 2026'],
  ['Pond Conference', '10th edition of the Pond Conference', '3rd Pond Conference (IEEE Cat. No.03CH00001)'],
  ['Pond Assembly', '39th Pond Assembly. Held 14-22 July 2012', 'Pond Assembly 2013, held 8-13 May in Mudford, id.P-8'],
  ['Language and Mud Conference', '4th Language and Mud Conference', '5th Language and Mud Conference'],
  ['2nd Language Conference', '2nd Language Conference'],
  ['IEEE Conference On Mud Control (CMC)', '2020 Ieee Conference On Mud Control (Cmc)'],
  ['Siam Conference on Mud (Mudford)', 'Siam Conference on Mud (Mudford)'],
  ['IEEE Symposium on Silt (SYST)', 'SYST 2020-IEEE Symposium on Silt', 'SYST 2021-IEEE Symposium on Silt'],
  ['Workshop on (Un)Certain Mud', '3rd Workshop on (Un)Certain Mud'],
  ['Silt Workshop', 'Informal Proceedings of the Silt Workshop'],
  ['Workshop on Silt in SYST-21 Pipes', 'Workshop on Silt in SYST-21 Pipes'],
  ['SYST Workshop on Silt', 'SYST-21 Workshop on Silt'],
  ['First Year Silt Conference', 'First Year Silt Conference'],
  ['Silt Cities Conference (SC2)', '2021 Silt Cities Conference (SC2)'],
  ['International Pond Life Conference (PL)', '8th International Pond Life (PL) Conference'],
  ['Annual Pond Symposium', 'Pond Symposium, 2008. PS 2008. 41st Annual'],
  ['Proceedings of Science', 'Proceedings of Science'],
  ['Pond::Europe', 'Pond::Europe'],
  ['Silt Conference', 'Silt Conference, ISBN:960-8052-26-2'],
])('the meeting %s', (name, ...titles) => expect(venuesOf(papers(titles))).toEqual([name]));

test.each([
  [
    'Journal of Pond Research',
    'J. Pond Res.',
    'J Pond Res',
    'journal of pond research',
    'The Journal of Pond Research',
  ],
  ['Pond Processes and their Applications', 'Pond Process. Appl.'],
  ['Annals of Ponds', 'Ann. of Ponds (2)', 'Annals of Ponds. Second Series'],
  ['Pond Analysis', 'Pond Anal.', 'Pond Analysis. An International Journal Devoted to Mud'],
  ['Journal of Ponds A', 'J. Ponds A', 'Journal of Ponds. A. Mathematical and General', 'J Ponds A Math Gen'],
  ['Mudford Times', 'Mudford Times (1923-Current file)', 'Mudford Times (Online)'],
  ['Mathematische Teich Zeitschrift', 'Math. Teich Z.'],
  ['Pond Pathogens', 'Pond Pathog'],
  ['Ponds with Applications', 'Ponds Appl.'],
  ['Pond Review A', 'Pond Rev. A (3)', 'Pond Rev. A'],
  ['Journal of Pond Theory, Series B', 'J. Pond Theory B'],
  ['Proceedings of the National Academy of Ponds', 'Proc Natl Acad Ponds U S A'],
  [
    'Mud Letters',
    'To appear in Mud Letters',
    'Mud Letters (in press)',
    'Accepted for publication in Mud Letters',
    'Mud Letters (Mudford, England)',
  ],
])('the journal %s', (name, ...titles) => expect(venuesOf(articles([...titles, name, name]))).toEqual([name]));

test.each([
  ['Pond Review A', 'Pond Review B', 'Pond Review Applied', 'Pond Review', 'Pond Reviews', 'Pond Review Letters'],
  ['Pond Rev. A.', 'Pond Review Applied'],
  ['J. Pond Phys.', 'Journal of Pond Physiology'],
  ['J. Pond Res.', 'Journal of Pond Research', 'Journal of Pond Restoration'],
  ['Journal of Pond Art', 'Journal of Pond Arthropods'],
  ['Pond', 'Ponderings'],
  ['Math. Z.', 'Mat. Zametki'],
  ['Appl. Mud', 'Appl. Mud (Reedham)'],
  ['Pond Archive (Mudford)', 'Pond Archive (Reedham)'],
  ['Pond Physics B', 'Pond Physics B Proceedings Supplement'],
  ['Pond Research', 'Pond Research: Atmospheres'],
  ['Philos. Trans. R. Soc. A', 'Philos. Trans. R. Soc. B'],
  ['Pond Science', 'Science of Ponds'],
  ['ACM Transactions on Ponds', 'IEEE Transactions on Ponds'],
  ['Pond Transactions I', 'Pond Transactions II'],
  ['Journal of Ponds', 'European Journal of Ponds', 'International Journal of Ponds'],
])('the journals %s and %s stay apart', (...titles) => expect(venuesOf(articles(titles))).toEqual(titles));

test.each([
  ['European Conference on Silt', 'Asian Conference on Silt'],
  ['IEEE Conference on Silt Mining', 'SIAM Conference on Silt Mining'],
  ['Advances in Ponds - PONDO 2019', 'Advances in Ponds - EUROPOND 2019'],
  ['Conference on Silt Theory (CST)', 'Conference on Sand Transport (CST)'],
  ['Conference on Silt (CS)', 'Conference on Silt Workshops (CS)', 'Conference on Silt, CS 2020, Companion'],
  ['Developers Track of the Pond Web Conference (PWC)', 'Pond Web Conference (PWC) Journals Track'],
  ['Conference on Silt Mining (CSM)', 'Conference on Silt Mining: Mining in Practice (CSM)'],
  ['Workshop on Mud Learning for Health (ICML 2020)', 'Workshop on Mud Learning for Physics (ICML 2020)', 'ICML 2020'],
  ['Reed Days 2020', 'Reed Days 2020, Doctoral Track', 'Reed Days 2020 Workshops'],
  ['30th Conference on Silt', '30th Conference on Silt, Early Research Achievements'],
  ['Poster Track co-located with SYST 2020', 'Poster Track co-located with PWC 2020'],
  ['ICSE 2020', 'ICSE 2020 (Silt Engineering in Practice)'],
  ['Workshop on Silt', 'Symposium on Silt', 'Conference on Silt'],
  ['Conference on Silt Mining (CSM)', 'Workshop on Reeds, 11th Conference on Silt Mining (CSM)'],
  ['Reeds for Materials Design - PondCon 2024', 'PondCon 2023'],
  ['Reed Challenge co-located with Pond Web Conference (PWC 2014)', 'Pond Web Conference (PWC)'],
])('the meetings %s and %s stay apart', (...titles) => expect(venuesOf(papers(titles))).toHaveLength(titles.length));

test.each(
  [
    'AIP Conference Proceedings',
    'Springer Proceedings in Advanced Ponds',
    'Proceedings of the IEEE',
    'Proceedings of the Pond Endowment',
    'Workshop on Silt for COVID-19',
    'Type II Ponds Symposium',
    'Horizon 2030 Workshop',
    '2030 Ponds Workshop',
    'Workshop on Silt: Best Practices',
    'Conference on the Floods of 2021',
    'First Nations Pond Conference',
    'Lowland Symposium and Collocated Events',
    'SYST (Reeds track)',
    'Symposium on Silt: Methods, Systems, Applications',
    'Proc. Sympos. Pure Mud',
  ].map((title) => [title, title.replace(/^Proc\. /, '')]),
)('%j is named %j', (title, name) => expect(venuesOf(papers([title]))).toEqual([name]));

test.each([
  [1, 'Pond Acad. Proc.', 'Proceedings of the Pond Academy', { fjournal: 'Proceedings of the Pond Academy' }, {}],
  [1, 'Mud and Silt', 'Mud and Silt: Practice and Experience', { issn: '1234-5679' }, { issn: '2345-6787, 12345679' }],
  [1, 'MudRev', 'Monthly Mud Review', { doi: '10.5555/j.mudrev.2020.1' }, { doi: '10.5555/j.mudrev.2021.7' }],
  [2, 'Mud Letters', 'Reed Review', { issn: '1234-5679' }, { issn: '1234-5679' }],
  [2, 'Mud Letters', 'Reed Review', { fjournal: 'Reed Review' }, {}],
  [2, 'Review of Mud', 'Review of Clinical Mud', { doi: '10.5555/rev-mud-1' }, { doi: '10.5555/rev-clinmud-1' }],
  [2, 'Mud', 'Mud Letters', { doi: '10.48550/arXiv.2101.00001' }, { doi: '10.48550/arXiv.2101.00002' }],
  [2, 'M\\&S', 'Mud Silt Suppl. Ser.', { issn: '1234-5679' }, { issn: '1234-5679' }],
  [2, 'Silt', 'Earth Silt Data', { doi: '10.5555/esd-1' }, { doi: '10.5555/esd-2' }],
  [2, 'Mud Dynamics', 'Mud Dynamics Discussions', { doi: '10.5555/mud-1' }, { doi: '10.5555/mud-2' }],
  [2, 'Mud Journal', 'Mud Journal (Germany)', { doi: '10.5555/a' }, { doi: '10.5556/a' }],
  [1, 'Mud Journal', 'Mud Journal (Germany)', { doi: '10.5555/a' }, { doi: '10.5555/b' }],
])('identifiers make %i of %j and %j', (count, one, other, first, second) =>
  expect(venuesOf([work('a', { journal: one, ...first }), work('b', { journal: other, ...second })])).toHaveLength(
    count,
  ),
);

test.each([
  ['Fundamenta Paludis', 'Fundamenta Paludis'],
  ['Mudford Academy. Fundamenta Paludis', 'Fund. Palud.'],
])('the fjournal %j gives the name %j', (fjournal, name) =>
  expect(venuesOf([work('a', { journal: 'Fund. Palud.', fjournal })])).toEqual([name]),
);

test('whatever the title, its name and its line in a list hold only typed words, in closed brackets', () => {
  const words =
    'Proc.|of the|3rd|XII|Conference|Workshop on|Silt|SYST|2021|,|:|(Oral)|(SYST)|-|May 2|UK|IEEE|J.|A'.split('|');
  const title = fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 8 }).map((all) => all.join(' '));
  const wordsIn = (text) => text.toLowerCase().match(/\w+/g) ?? [];
  for (const typed of fc.sample(title, { seed: 1, numRuns: 300 }).filter((text) => /\w/.test(text))) {
    for (const [one] of [papers([typed]), articles([typed])].map((entries) => readBib(entries[0]).publications)) {
      const venues = findVenues([one], {}, true);
      for (const shown of [venues.nameOf(plainText(one.venue)), venues.inList(one)]) {
        expect(shown, typed).not.toBe('');
        expect(wordsIn(typed)).toEqual(expect.arrayContaining(wordsIn(shown)));
        expect(shown.split('(').length, typed).toBe(shown.split(')').length);
      }
    }
  }
});

test('an abbreviation that its fjournal explains joins no other journal', () => {
  const explained = work('a', { journal: 'J. Pond Res.', fjournal: 'Journal of Pond Research' });
  const names = ['Journal of Pond Research', 'Journal of Pond Restoration'];
  expect(venuesOf([explained, work('b', { journal: names[1] })])).toEqual(names);
});

test('a department stands before its university or after it', () => {
  const schools = ['Department of Silt, Mudford University', 'Mudford University, Department of Silt'];
  expect(venuesOf(schools.map((school, n) => work(`t${n}`, { school }, 'phdthesis')))).toHaveLength(1);
});

test.each([
  [['B POND SOC', 'Bull. Pond Soc.'], 'Bull. Pond Soc.'],
  [['PLOS ONE'], 'PLOS ONE'],
  [['Pond Notes (including subseries Mud Notes)'], 'Pond Notes'],
  [['Mud Letters, Special Issue on Reeds'], 'Mud Letters, Special Issue on Reeds'],
  [['9th Symposium on Silt, SYST 2015, May 2-4, 2015, Mudford, UK'], '9th Symposium on Silt, SYST 2015'],
  [['Ny forskning i dam'], 'Ny forskning i dam'],
])('of the journals %j, a list shows the first as %j', (titles, shown) => {
  const { publications, tidied: decided } = tidied(articles(titles));
  expect(plainText(decided.inList(publications[0]).venue)).toBe(shown);
});

test('a venue keeps its other spellings, and their addresses lead to it', async () => {
  const entries = [
    ...papers(['Proc. of the 3rd Annual Silt Meeting (SM)']),
    ...articles(['J. Ponds', 'Journal of Ponds']),
  ];
  expect(tidied(entries).tidied.venueSpellings('Journal of Ponds')).toEqual(['Journal of Ponds', 'J. Ponds']);
  const { page } = await site({ 'bib/a.bib': entries.join('') });
  expect(page('venue/silt-meeting-sm/')).toContain('annual-silt-meeting-sm/');
});

test('a journal is neither a book nor a meeting', () => {
  const chapter = work('c', { booktitle: 'Mathematics of Ponds' }, 'incollection');
  expect(
    venuesOf([...articles(['Math. Ponds', 'Silt Theory']), chapter, ...papers(['Silt Theory 2020 (ST)'])]),
  ).toHaveLength(4);
});

test('the words of an institution keep their order', () => {
  const theses = ['Mudford University', 'University of Mudford'].map((school, n) =>
    work(`t${n}`, { school }, 'phdthesis'),
  );
  expect(venuesOf(theses)).toHaveLength(2);
});

test('a list shows a title upright, and in the case that the file has elsewhere', () => {
  const { publications, tidied: decided } = tidied([
    ...articles([
      'Pond evolution',
      'Pond Evolution',
      'Inorganic ponds',
      'Mud: the Official Journal of the Mud Society',
      'Silt (Mudford, England)',
    ]),
    ...papers([
      'Pond Robots, 2008. PR 2008. IEEE 8th International Conference on',
      "Pond Conference, 2008. PC '08. IEEE",
    ]),
  ]);
  expect(publications.map((one) => plainText(decided.inList(one).venue))).toEqual([
    'Pond Evolution',
    'Pond Evolution',
    'Inorganic ponds',
    'Mud',
    'Silt',
    'IEEE 8th International Conference on Pond Robots',
    "Pond Conference, 2008. PC '08. IEEE",
  ]);
});

test.each([
  ['In press Atmospheric Mud', 'Atmospheric Mud'],
  ['To appear, Topics in Mud', 'Topics in Mud'],
  ['Accepted: Integrative Mud', 'Integrative Mud'],
  ['Accepted for Information on Mud', 'Information on Mud'],
  ['Accepted, to appear in Mud Letters', 'Mud Letters'],
  ['Conditionally accepted at Mud Letters', 'Mud Letters'],
  ['Accepted in Progress in Mud', 'Progress in Mud'],
  ['Mud Letters, accepted for publication', 'Mud Letters'],
  ['Mud Letters, accepted, to appear', 'Mud Letters'],
  ['Mud Letters(in press)', 'Mud Letters'],
  ['J. Pond Res. (accepted)', 'J. Pond Res.'],
  ['Mud Letters, submitted for publication', ''],
  ['Accepted, to appear', ''],
  ['Quarterly in Review', 'Quarterly in Review'],
  ['Mud Letters, Accepted Wisdom', 'Mud Letters, Accepted Wisdom'],
])('without its status, the journal %j is %j', (journal, name) =>
  expect(venuesOf(articles([journal]))).toEqual([name]),
);

test('what is only submitted has no venue', () =>
  expect(venuesOf(articles(['Submitted to Mud Letters', 'Under review', 'Mud Letters']))).toEqual(['', 'Mud Letters']));

test('venueAliases join even without tidying', () =>
  expect(venuesOf(articles(['JPR', 'Pond J.']), { tidy: false, venueAliases: { Ponds: ['jpr', 'Pond J'] } })).toEqual([
    'Ponds',
  ]));

test('one alias serves for all the years', () =>
  expect(
    venuesOf(papers(['3rd Silt Workshop', 'Reed Days 2020', 'Reed Days 2021']), {
      venueAliases: { 'Reed Days': 'Silt Workshop' },
    }),
  ).toEqual(['Reed Days']));

test('a title that is listed by itself stays apart', () => {
  const titles = ['J. Pond Res.', 'Journal of Pond Research'];
  expect(venuesOf(articles(titles), { venueAliases: { 'J. Pond Res.': [] } })).toEqual(titles);
});

test.each([
  ['Symposium on Silt, SYST 2015', ', Mudford, CA, USA, May 2-4, 2015, Proceedings, Part II'],
  ['Symposium on Silt, SYST 2015', ', 30 May - 2 June 2015, Mud-on-Sea, The Netherlands'],
  ['Symposium on Silt', ', Mudford, Fenland, May 2-4, 2015'],
  ['Symposium on Silt (SYST)', ', Mudford, Fenland'],
  ['Symposium on Silt (SYST), Oral', ''],
  ['Symposium on Silt, Sand and Reeds', ', May 2-4, 2015'],
  ['Symposium on Silt: Methods, Systems, Applications', ', May 2-4, 2015, Mudford, UK'],
  ['Symposium on Silt, SYST 2014', ', Mudford, Republic of Korea - March 24 - 28, 2014'],
  ['Symposium on Silt, SYST 2015, Early Research Achievements', ', Mud Lake City, UT, USA'],
  ['Symposium on Silt, SYST 2019', ', 9-15 June 2019, Long Beach, California, USA'],
  ['Symposium on Silt', ', Virtual Event, April 25 - 29, 2022'],
  ['Symposium on Silt', ', Mudford, Spain, April 13-17, 2015'],
  ['Symposium on Silt, Sand, and Reeds', ', Singapore, May 2, 2015'],
  ['Symposium on Silt, Sand, and Reeds', ''],
  ['Conference on Ponds, Online Communities and Reeds', ''],
  ['Workshop on Silt, AI, and May Flies', ''],
  ['Ponds in China, India, and the West', ''],
  ['Ponds of China, India, Japan', ''],
  ['3rd Conference on Ponds in China, India, and the West', ''],
  ['XII конференция «Пруды»', ', Илово, 12–14 мая 2020 г.'],
])('%s%s', (kept, dropped) => expect(withoutDatesAndPlace(kept + dropped)).toBe(kept));

test('a track after the dates is kept', () =>
  expect(withoutDatesAndPlace('Pond Days, PD 2020, Mudford, UK, May 2, 2020, Workshop Track')).toBe(
    'Pond Days, PD 2020, Workshop Track',
  ));

test('a journal keeps one page where a paper in it has the type of a conference paper', () =>
  expect(venuesOf([...papers(['Transactions on Mud (TOM)']), ...articles(['Transactions on Mud'])])).toHaveLength(1));

test('one DOI that belongs to another paper joins no journals', () => {
  const dois = ['10.5555/mud.1', '10.5555/mud.2', '10.5555/mudflats.1'];
  const works = dois.map((doi, n) => work(`m${n}`, { journal: 'Mud', doi }));
  expect(venuesOf([...works, work('f', { journal: 'Mud Flats', doi: '10.5555/mudflats.2' })])).toHaveLength(2);
});

test.each([
  ['Women and War, 1914-1918', 'Women and War, 1914-1918'],
  ['Pond Days 2019, 2019-06-03', 'Pond Days 2019'],
  ['Moss Symposium, Mudford, 2020-2021', 'Moss Symposium'],
])('a period stays but a date goes, so a list shows "%s" as "%s"', (booktitle, shown) =>
  expect(withoutDatesAndPlace(booktitle)).toBe(shown),
);

test.each([
  ['Colloque Ville(s) et nature(s)', 'Colloque Ville(s) et nature(s)'],
  ['Colloque des étangs(CDE)', 'Colloque des étangs (CDE)'],
])('the editions of "%s" are named "%s"', (title, name) =>
  expect(venuesOf(papers([`${title} 2018`, `${title} 2019`]))).toEqual([name]),
);
