import { expect, test } from 'vitest';
import { withAliases } from '../../../src/core/model/fields.js';
import { entry, readBib } from '../../support/library.js';

const IN_A_BOOK = { author: 'A. Poe', booktitle: 'Ponds', editor: 'B. Roe', publisher: 'Reed Press', pages: 3 };

test.each([
  ['article', { doi: '10.31234/osf.io/abcde' }, 'PsyArXiv'],
  ['article', { doi: '10.31219/osf.io/abcde' }, 'OSF Preprints'],
  ['misc', { doi: '10.2139/ssrn.1000001' }, 'SSRN'],
  ['article', { doi: '10.1101/2020.01.02.123456' }, 'bioRxiv'],
  ['article', { doi: '10.1101/2020.01.02.20123456' }, 'medRxiv'],
  ['article', { doi: '10.1101/gr.123456' }, undefined],
  ['article', { doi: '10.2139/ssrn.1000001', journal: 'Mud Letters' }, undefined],
  ['article', { journal: 'Available at SSRN 1000001' }, 'SSRN'],
  ['article', { journal: 'Electron. Colloquium Comput. Complex.' }, 'ECCC'],
  ['article', { journal: 'IACR Cryptol. ePrint Arch.' }, 'Cryptology ePrint Archive'],
  ['article', { journal: 'Mud Letters (also arXiv:2001.00001)' }, undefined],
  ['article', { journal: 'Under review', eprint: '2001.00001' }, 'arXiv'],
  ['inproceedings', { booktitle: 'arXiv preprint' }, 'arXiv'],
  ['inproceedings', { eprint: '2001.00001' }, undefined],
  ['misc', { url: 'https://eprint.iacr.org/2020/123' }, 'Cryptology ePrint Archive'],
  ['misc', { url: 'https://osf.io/abcde' }, undefined],
  ['unpublished', { note: 'working paper or preprint', hal_id: 'hal-09900001' }, 'HAL'],
  ['unpublished', { note: 'Lecture notes', hal_id: 'hal-09900001' }, undefined],
  ['techreport', { type: 'Preprint', institution: 'Ecology', doi: '10.1101/2021.01.01.21000001' }, 'medRxiv'],
])('@%s with %j is a preprint at %s', (type, fields, server) => {
  const { kind, preprintServer } = readBib(entry('k', fields, type)).first;
  expect([preprintServer, kind === 'preprint']).toEqual([server, server !== undefined]);
});

test.each([
  ['misc', { howpublished: 'Invited talk at Pond Days' }, 'talk'],
  ['misc', { howpublished: 'Pond Days', note: 'Poster' }, 'talk'],
  ['unpublished', { eventtitle: 'Pond Days' }, 'talk'],
  ['misc', { howpublished: 'Vortrag' }, 'talk'],
  ['misc', { howpublished: 'Vortrag im Rahmen der Teichtage' }, 'talk'],
  ['misc', { howpublished: 'Gastvortrag an der Universität Schlammfurt' }, 'talk'],
  ['misc', { howpublished: 'Öffentlicher Abendvortrag, Schlammfurt' }, 'talk'],
  ['misc', { howpublished: 'Posterpräsentation' }, 'talk'],
  ['misc', { howpublished: 'Exposé à Vaseville' }, 'talk'],
  ['misc', { howpublished: 'Conférence invitée aux Journées des mares' }, 'talk'],
  ['misc', { howpublished: 'Communication orale' }, 'talk'],
  ['misc', { howpublished: 'Charla invitada en Lodo' }, 'talk'],
  ['misc', { howpublished: 'Ponencia presentada en Lodo' }, 'talk'],
  ['misc', { howpublished: 'Relazione su invito al Convegno degli stagni' }, 'talk'],
  ['misc', { howpublished: 'Seminario tenuto a Fangopoli' }, 'talk'],
  ['misc', { howpublished: 'Palestra no Encontro das Lagoas' }, 'talk'],
  ['misc', { howpublished: 'Apresentação oral' }, 'talk'],
  ['misc', { howpublished: 'Tesi di laurea magistrale' }, 'thesis'],
  ['misc', { note: 'Dissertação de Mestrado' }, 'thesis'],
  ['misc', { howpublished: 'Tese de Doutorado' }, 'thesis'],
  ['misc', { howpublished: 'Tesi di un geologo' }, 'other'],
  ['misc', { howpublished: 'Relazione tecnica' }, 'other'],
  ['misc', { howpublished: 'Comunicação pessoal' }, 'other'],
  ['misc', { howpublished: 'Seminar No. 12' }, 'other'],
  ['misc', { howpublished: '招待講演' }, 'talk'],
  ['misc', { howpublished: 'ポスター発表（池の日）' }, 'talk'],
  ['misc', { howpublished: '特邀报告，池塘会议' }, 'talk'],
  ['misc', { howpublished: 'Vortragsband der Teichtage' }, 'other'],
  ['misc', { howpublished: 'Vorträge und Forschungen' }, 'other'],
  ['misc', { howpublished: 'Conférence internationale des mares' }, 'other'],
  ['misc', { howpublished: 'Communication personnelle' }, 'other'],
  ['misc', { howpublished: 'Presentación de datos' }, 'other'],
  ['misc', { howpublished: '講演論文集' }, 'other'],
  ['misc', { howpublished: '技术报告' }, 'other'],
  ['misc', { howpublished: 'Repräsentation im Teich' }, 'other'],
  ['inproceedings', { booktitle: 'Teichtage', type: 'Vortrag' }, 'talk'],
  ['inproceedings', { booktitle: 'Teichtage', type: 'Vortrag', pages: '1--9' }, 'inproceedings'],
  ['misc', { keywords: 'Vorträge' }, 'talk'],
  ['unpublished', { note: 'Lecture notes' }, 'unpublished'],
  ['unpublished', { type: 'Seminar paper' }, 'unpublished'],
  ['misc', { note: 'Presented at Pond Days', eprint: '2001.00001' }, 'preprint'],
  ['inproceedings', { note: 'Oral presentation', type: 'Poster' }, 'inproceedings'],
  ['techreport', { type: 'BSc Thesis' }, 'thesis'],
  ['article', { journal: 'Ph.D. Thesis, Mudford' }, 'thesis'],
  ['misc', { note: 'Masterarbeit' }, 'thesis'],
  ['article', { journal: 'Thesis Eleven' }, 'article'],
  ['techreport', { type: 'PhD thesis proposal' }, 'report'],
  ['techreport', { note: 'Based on my PhD thesis' }, 'report'],
  ['article', { journal: 'Fifth Conference on Ponds' }, 'inproceedings'],
  ['article', { journal: 'Journal of Ponds: Conference Series' }, 'article'],
  ['article', { journal: 'Symposium', volume: 3 }, 'article'],
  ['misc', { journal: 'Mud Letters', volume: 3 }, 'article'],
  ['article', { journal: 'Advances in neural information processing systems', volume: 3 }, 'inproceedings'],
  ['book_section', { journal: 'The Pond Reader' }, 'chapter'],
  ['article', { document_type: 'Book Chapter' }, 'chapter'],
  ['book', { author: 'A B', title: 'Silt', booktitle: 'Reader', pages: '3--9' }, 'chapter'],
  ['book', { author: 'A B', title: 'Silt', booktitle: 'Silt', pages: '3--9' }, 'book'],
  ['book', { doi: '10.5555/978-3-000-00000-0_12' }, 'chapter'],
  ['book', { doi: '10.5555/978-3-000-00000-0' }, 'book'],
  ['article', { journal: 'IEEE Std 9001-2020' }, 'standard'],
  ['manual', { note: 'R package version 1.0' }, 'software'],
  ['misc', { entrysubtype: 'online' }, 'online'],
  ['book', { author: 'A. Poe', title: 'Silt', booktitle: 'Conference on Ponds' }, 'inproceedings'],
  ['book', { author: 'A. Poe', title: 'Conference on Ponds', booktitle: 'Conference on Ponds' }, 'book'],
  ['book', { editor: 'A. Poe', title: 'Silt', booktitle: 'Conference on Ponds' }, 'book'],
  ['book', { author: 'A. Poe', title: 'Silt', pages: '5--9' }, 'book'],
  [
    'misc',
    { author: 'A. Poe', title: 'Silt', booktitle: 'Mud', volume: 7, number: 2, pages: 5, issn: '1234-5679' },
    'article',
  ],
  [
    'book',
    { author: 'A. Poe', title: 'Silt', booktitle: 'Mud', volume: 7, pages: '5--9', issn: '1234-5679' },
    'chapter',
  ],
  ['article', { journal: 'Proceedings of the 15th Pond Conference', volume: 7499 }, 'inproceedings'],
  ['article', { journal: 'Pond Conference Proceedings', volume: 7499 }, 'article'],
  ['inbook', { booktitle: '21st Pond Conference' }, 'inproceedings'],
  ['inbook', { booktitle: 'The 21st Century Conference Hall' }, 'chapter'],
  ['article', { journal: 'Submitted', year: 2021 }, 'unpublished'],
  ['article', { journal: 'In press', year: 2021 }, 'article'],
  ['article', IN_A_BOOK, 'chapter'],
  ['article', { ...IN_A_BOOK, volume: 3 }, 'chapter'],
  ['article', { ...IN_A_BOOK, volume: 3, number: 2 }, 'article'],
  ['article', { ...IN_A_BOOK, journal: 'Mud' }, 'article'],
])('@%s with %j is of the kind %s', (type, fields, kind) =>
  expect(readBib(entry('k', fields, type)).first.kind).toBe(kind),
);

test.each([
  ['true', true, []],
  ['No', false, []],
  ['0', false, []],
  ['ture', true, ['unclear-flag']],
])('hidden = %s hides: %s', (hidden, isHidden, codes) => {
  const { first, diagnostics } = readBib(entry('k', { hidden }));
  expect([first.isHiddenBy('hidden'), diagnostics.map(({ code }) => code)]).toEqual([isHidden, codes]);
});

test('a private field is private under each of its names, and takes no other fact with it', () => {
  expect(withAliases(['Location'])).toEqual(new Set(['location', 'address', 'place']));
  expect(withAliases(['school'])).toEqual(new Set(['school', 'institution', 'university']));
  expect(withAliases(['publisher'])).toEqual(new Set(['publisher']));
});

test.each([
  ['inproceedings', { booktitle: 'Mudford University', category: 'Talks' }, 'talk'],
  ['inproceedings', { booktitle: 'Pond Days', category: 'Talks', pages: '1--9' }, 'inproceedings'],
  ['inproceedings', { booktitle: 'Invited lecture: Pond Days' }, 'talk'],
  ['inproceedings', { booktitle: 'Pond Days', keywords: 'talk, conversation' }, 'inproceedings'],
  ['unpublished', { note: 'Working Paper' }, 'report'],
  ['misc', { series: 'CEPR Discussion Paper No. 7' }, 'report'],
  ['unpublished', { note: 'Extends a working paper' }, 'unpublished'],
  ['article', { journal: 'Mudford Working Papers in Linguistics' }, 'article'],
  ['article', { journal: 'Mud Proceedings', volume: 8, number: 2, document_type: 'Conference Paper' }, 'article'],
  ['article', { journal: 'Mud Notes', volume: 9873, document_type: 'Conference Paper' }, 'inproceedings'],
  ['article', { journal: 'Proceedings of the 5th World Congress on Silt' }, 'inproceedings'],
  ['article', { journal: 'Manuscript' }, 'unpublished'],
  ['article', { journal: 'Manuscript', pages: '1--9' }, 'article'],
  ['inproceeedings', { booktitle: 'Pond Days' }, 'inproceedings'],
  ['podcast', {}, 'other'],
  ['review', { journal: 'M' }, 'review'],
  ['article', { journal: 'M', title: 'Review of O. Brask, \\emph{Reeds}' }, 'review'],
  ['article', { journal: 'M', title: 'Book Review: Reeds' }, 'review'],
  ['article', { journal: 'M', title: 'Review of silt transport', type: 'Review' }, 'article'],
  ['article', { journal: 'M', title: 'Review of \\emph{Daphnia} ecology' }, 'article'],
])('@%s with %j is filed under %s', (type, fields, category) => {
  expect(readBib(entry('k', fields, type)).first.category).toBe(category);
});

test.each([
  ['The Year in Review', undefined],
  ['Ponds in Print', undefined],
  ['In Review of Mud Studies', undefined],
  ['Mud Letters (in review)', 'underReview'],
  ['Manuscript in review', 'underReview'],
  ['Mud Letters in press', 'inPress'],
])('an undated article in %s has the status %s', (journal, status) => {
  expect(readBib(entry('k', { journal })).first.status).toBe(status);
});

test.each([
  [{ eprint: '2101.00001', eprinttype: 'arxiv' }, undefined],
  [{ journal: 'Mud Letters' }, 'inPress'],
])('a prepublished work with %j has the status %s', (fields, status) =>
  expect(readBib(entry('k', { year: 2021, pubstate: 'prepublished', ...fields })).first.status).toBe(status),
);
