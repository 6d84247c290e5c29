import { describe, expect, test } from 'vitest';
import { replacing } from '../../../src/browser/editor/worker/actions.js';
import { questionViews } from '../../../src/browser/editor/worker/views/questions.js';
import { workForm } from '../../../src/browser/editor/worker/views/works.js';
import { contentHash } from '../../../src/core/base/hash.js';
import { fullName } from '../../../src/core/model/names/name.js';
import { plainText } from '../../../src/core/text/rich.js';
import { settingsInWords } from '../../../src/site/edits/earlier-settings.js';
import { nameTable } from '../../../src/site/edits/name-tables.js';
import { readChosen } from '../../../src/site/edits/source-edits.js';
import { byAuthors, work } from '../../core/tidy/support.js';
import { CONFIG, chosenFile, edited, textsOf } from '../../support/edits.js';

const bib = (...entries) => ({ 'bib/a.bib': entries.join('') });
const rowsOf = ({ catalog }, kind) => nameTable(catalog, kind).map(({ name, count }) => `${name} ${count}`);
const authorsOf = ({ catalog }) =>
  catalog.publications.map(({ authors }) => authors.names.map((name) => fullName(name)).join('; '));
const listedOf = ({ catalog }) => catalog.listed.map(({ id }) => id);

describe('a work', () => {
  const FILES = bib(work('a', { title: 'A {Bayesian} vew of silt', note: 'mine' }), work('b', { doi: '10.5555/b' }));

  test('is named by its DOI, or else by its key and title', async () => {
    const { config, labels } = await edited(FILES, ['editField', 'b', 'year', '2020'], ['editField', 'a', 'note', '']);
    expect(config).toBe(
      'corrections:\n  works:\n    doi:10.5555/b:\n      year: "2020"\n    a:\n      was: A Bayesian vew of silt\n      note: null\n',
    );
    expect(labels).toEqual(['Set "Year" of "Notes on pond b" to "2020"', 'Removed "Note" of "A Bayesian vew of silt"']);
  });

  test.each([
    ['A Bayesian view of silt', 'A {Bayesian} view of silt'],
    ['From $5 to $10, 50% & {more} ~ less', undefined],
    ['<b>bold</b> {{ 7 * 7 }}', undefined],
  ])('gets the title %j as it was typed', async (title, raw) => {
    const site = await edited(FILES, ['editField', 'a', 'title', title]);
    expect([site.work('a').text('title'), site.warnings]).toEqual([title.replace(/<\/?b>/g, ''), []]);
    if (raw) expect(site.work('a').raw('title')).toBe(raw);
  });

  test('loses its correction when the text of the file is typed again', async () => {
    const actions = [
      ['editField', 'a', 'note', 'x'],
      ['setFlag', ['a'], 'selected', true],
      ['editField', 'a', 'note', 'mine'],
      ['setFlag', ['a'], 'selected', false],
    ];
    expect((await edited(FILES, ...actions)).config).toBe('');
  });

  test('has a form that shows the file beside the correction, under whatever name the file has the field', async () => {
    const files = bib(
      work('a', {
        journal: '',
        journaltitle: 'Mud Leters',
        author: String.raw`van Loon, Jr., Ad\'a and {Pond Lab} and others`,
      }),
    );
    const site = await edited(files, ['editField', 'a', 'journal', 'Mud Letters']);
    const fields = new Map(workForm(site.catalog, site.work('a')).fields.map((field) => [field.name, field]));
    expect(fields.get('journal')).toMatchObject({ value: 'Mud Letters', original: 'Mud Leters', canRestore: true });
    expect(fields.get('author')).toMatchObject({
      value: 'van Loon, Jr., Adá\n{Pond Lab}\nothers',
      original: undefined,
    });
    const again = await edited(files, ['editField', 'a', 'author', `Roe, Rick\n${fields.get('author').value}`]);
    expect([authorsOf(again), again.work('a').authors.hasOthers]).toEqual([
      ['Rick Roe; Adá van Loon, Jr.; Pond Lab'],
      true,
    ]);
  });

  test('that its file hides can be shown', async () => {
    const files = bib(work('a', { hidden: 'true' }), work('b'));
    expect(
      listedOf(await edited(files, ['setFlag', ['a'], 'hidden', false], ['setFlag', ['b'], 'hidden', true])),
    ).toEqual(['a']);
  });

  test('is hidden with its preprint, but a preprint is hidden alone', async () => {
    const title = 'Ripples Cancel in Shallow Ponds';
    const files = bib(work('a', { title }), work('pre', { title, journal: 'arXiv:2101.00001' }), work('b'));
    expect(listedOf(await edited(files))).toEqual(['a', 'b']);
    const site = await edited(files, ['setFlag', ['a'], 'hidden', true]);
    expect([listedOf(site), site.labels, site.warnings]).toEqual([['b'], [`Hid "${title}" and 1 other version`], []]);
    expect(listedOf(await edited(files, ['setFlag', ['pre'], 'hidden', true]))).toEqual(['a', 'b']);
    const { labels } = await edited(files, ...[true, false].map((isOn) => ['setFlag', ['a'], 'hidden', isOn]));
    expect(labels[1]).toBe(`Showed "${title}". Another version with that title is still hidden`);
  });

  test.each([
    ['talk', ''],
    ['other', 'Pond Institute'],
  ])('that changes from a report to a %s names its institution once', async (kind, howpublished) => {
    const files = bib(
      '@techreport{a, author = {Poe, Ann}, title = {Silt}, institution = {Pond Institute}, year = 2020}',
    );
    expect((await edited(files, ['setKind', ['a'], kind])).work('a').text('howpublished')).toBe(howpublished);
  });

  test('keeps its preprint when its title is corrected', async () => {
    const title = 'Riples Cancel in Shallow Ponds';
    const files = bib(work('a', { title }), work('pre', { title, journal: 'arXiv:2101.00001' }), work('b'));
    const typed = ['Ripples', 'Ripples Cancel in Shallow Ponds'].map((text) => ['editField', 'a', 'title', text]);
    const site = await edited(files, ...typed);
    expect([listedOf(site), site.catalog.options.sameWork, site.warnings]).toEqual([['a', 'b'], [['a', 'pre']], []]);
    expect((await edited(files, ['editField', 'a', 'note', 'New'])).config).not.toContain('sameWork');
  });

  describe('that has a copy', () => {
    const title = 'Ripples Cancel in Shallow Ponds';
    const files = bib(work('a', { title, pages: '1--9' }), work('copy', { title }), work('b'));

    test('is hidden with the copy, and stays if only the copy is hidden', async () => {
      for (const [hidden, listed] of [
        ['a', ['b']],
        ['copy', ['a', 'b']],
      ]) {
        const site = await edited(files, ['setFlag', [hidden], 'hidden', true]);
        expect([listedOf(site), site.warnings]).toEqual([listed, []]);
      }
    });

    test.each(['a', 'copy'])('can be shown again as %s', async (id) => {
      const config = `corrections: {works: {a: {hidden: true, was: ${title}}}}`;
      const site = await edited({ ...files, [CONFIG]: config }, ['setFlag', [id], 'hidden', false]);
      expect([listedOf(site), site.warnings]).toEqual([[id, 'b'], []]);
    });
  });

  test.each([
    ['SILT AT REST IN THE PONDS OF ALASKA', 'Silt at Rest in the Ponds of Alaska'],
    ['¿CÓMO CRECE EL MUSGO? UN ESTUDIO', '¿Cómo crece el musgo? Un estudio'],
    ['DNA in Ponds', undefined],
    ['GUSTO', undefined],
  ])('with the title %j is offered ordinary capitals', async (title, recased) => {
    const site = await edited(bib(work('a', { title })));
    expect(workForm(site.catalog, site.work('a')).fields[0].recased).toBe(recased);
  });

  test('has a form with plain labels, which does not count empty fields', async () => {
    const site = await edited(bib(work('a', { note: 'mine' }), '@misc{b, title = {Silt}, note = {}}'));
    const { fields } = workForm(site.catalog, site.work('a'));
    expect(fields.find(({ name }) => name === 'note').count).toBe(1);
    expect(fields.filter(({ label }) => label.includes('|'))).toEqual([]);
  });

  test('keeps its venue under another kind', async () => {
    const site = await edited(FILES, ['setKind', ['a'], 'inproceedings']);
    expect([site.work('a').kind, site.work('a').text('booktitle')]).toEqual(['inproceedings', 'Mud Letters']);
  });

  test('is merged, separated and merged again', async () => {
    const [merge, part] = [true, false].map((areOne) => ['mergeWorks', ['b', 'a'], areOne]);
    const sites = [
      await edited(FILES, merge),
      await edited(FILES, merge, part),
      await edited(FILES, merge, part, merge),
    ];
    expect(sites.map(listedOf)).toEqual([['b'], ['a', 'b'], ['b']]);
    expect(sites.flatMap(({ warnings }) => warnings)).toEqual([]);
  });

  test('brings its versions into a merge, and one of them can be listed instead', async () => {
    const files = bib(work('a'), work('b'), work('c'));
    const merges = [
      ['b', 'c'],
      ['a', 'b'],
      ['c', 'a'],
    ].map((ids) => ['mergeWorks', ids, true]);
    const [two, three] = [await edited(files, ...merges.slice(0, 2)), await edited(files, ...merges)];
    expect([listedOf(two), listedOf(three), three.warnings]).toEqual([['a'], ['c'], []]);
    expect(workForm(three.catalog, three.work('a')).isCorrected).toBe(false);
    expect(three.values.sameWork).toEqual([['c', 'a', 'b']]);
  });

  test('shows TeX only for the markup of its title, and keeps the braces around its names', async () => {
    const files = bib(work('a', { title: String.raw`{Bayesian} vew of {Ada}{\textquoteright}s $B$ \& \emph{Mud}` }));
    const { catalog, work: found } = await edited(files);
    const { value } = workForm(catalog, found('a')).fields[0];
    expect(value).toBe(String.raw`Bayesian vew of Ada’s $B$ & \emph{Mud}`);
    const site = await edited(files, ['editField', 'a', 'title', value.replace('vew', 'view')]);
    expect(site.work('a').raw('title')).toBe(String.raw`{Bayesian} view of {Ada}’s $B$ & \emph{Mud}`);
  });

  test('gets a PDF under a free name, and no other kind of file', async () => {
    const site = await edited({ ...FILES, 'files/A.pdf': 'other' }, [
      'attachPdf',
      'a',
      chosenFile('../x.pdf', '%PDF-1.4'),
    ]);
    expect(textsOf(site.files)).toMatchObject({ 'files/A.pdf': 'other', 'files/a-2.pdf': '%PDF-1.4' });
    expect(site.work('a').raw('pdf')).toBe('a-2.pdf');
    await expect(edited(FILES, ['attachPdf', 'a', chosenFile('x.pdf', '<html>')])).rejects.toThrow('not a PDF');
    await expect(edited(FILES, ['attachPdf', 'a', chosenFile('x.pdf', new Uint8Array(26 * 2 ** 20))])).rejects.toThrow(
      'limit is 25 MB',
    );
  });

  test('loses a field that is hidden everywhere', async () => {
    expect((await edited(FILES, ['hideField', 'note'])).work('a').text('note')).toBe('');
  });
});

describe('people, venues and keywords', () => {
  const FILES = bib(
    ...byAuthors(['Ulf Tellwick', 'Ann Marsh', 'Tellwick Ulf', 'Odo Brask Ida Fenn', 'Erik Bray', 'Eric Brier']),
  );

  test('stand next to similar names', async () => {
    const rows = nameTable((await edited(FILES)).catalog, 'names');
    expect(rows.filter(({ isSimilar }) => isSimilar).map(({ name }) => name)).toEqual(['Ulf Tellwick', 'Tellwick Ulf']);
    const venues = bib(
      ...['JPR', 'Mud Letters', 'Journal of Pond Research', 'Kelp'].map((journal, n) => work(`k${n}`, { journal })),
    );
    expect(
      nameTable((await edited({ ...venues, [CONFIG]: 'tidy: false' })).catalog, 'venues').map(({ name }) => name),
    ).toEqual(['Journal of Pond Research', 'JPR', 'Kelp', 'Mud Letters']);
  });

  test('are joined under a chosen name, with or without their own spellings', async () => {
    const join = (keeps) => edited(FILES, ['joinNames', 'names', ['ulf tellwick', 'ann marsh'], 'Ann Tellwick', keeps]);
    const [respelled, kept] = [await join(false), await join(true)];
    expect([respelled, kept].map((site) => rowsOf(site, 'names').includes('Ann Tellwick 2'))).toEqual([true, true]);
    expect([respelled, kept].map((site) => authorsOf(site)[1])).toEqual(['Ann Tellwick', 'Ann Marsh']);
    expect([respelled.labels, respelled.warnings, kept.warnings]).toEqual([
      ['Joined Ulf Tellwick, Ann Marsh with Ann Tellwick'],
      [],
      [],
    ]);
  });

  test('are renamed twice, and back, and the owner follows', async () => {
    const files = { ...FILES, [CONFIG]: 'me: Ann Marsh\n' };
    const rename = (id, to) => ['joinNames', 'names', [id], to, false];
    const twice = await edited(files, rename('ann marsh', 'Ann Moor'), rename('ann moor', 'Ann Heath'));
    expect([authorsOf(twice)[1], twice.values.me, twice.warnings]).toEqual(['Ann Heath', 'Ann Heath', []]);
    expect((await edited(files, rename('ann marsh', 'Ann Moor'), rename('ann moor', 'Ann Marsh'))).config).toBe(
      'me: Ann Marsh\n',
    );
  });

  test('are renamed in a list under me and in members, where the other names stay', async () => {
    const config = 'me: [Ann Marsh, Ulf Tellwick]\nmembers: [{name: Ann Marsh, role: Head}, {name: Ulf Tellwick}]\n';
    const { values } = await edited({ ...FILES, [CONFIG]: config }, [
      'joinNames',
      'names',
      ['ann marsh'],
      'Ann Moor',
      false,
    ]);
    expect(values.me).toEqual(['Ann Moor', 'Ulf Tellwick']);
    expect(values.members).toEqual([{ name: 'Ann Moor', role: 'Head' }, { name: 'Ulf Tellwick' }]);
  });

  test('are split', async () => {
    const two = await edited(FILES, ['joinNames', 'names', ['odo brask ida fenn'], 'Odo Brask and Ida Fenn', false]);
    expect(authorsOf(two)[3]).toBe('Odo Brask; Ida Fenn');
    const files = bib(...byAuthors(['Mara Quillon', 'Mara Quillon', 'M. Quillon']));
    expect(rowsOf(await edited(files), 'names')).toEqual(['Mara Quillon 3']);
    expect(rowsOf(await edited(files, ['splitName', 'names', 'mara quillon', 'M. Quillon']), 'names').sort()).toEqual([
      'M. Quillon 1',
      'Mara Quillon 2',
    ]);
    const venues = bib(work('a', { journal: 'Journal of Pond Research' }), work('b', { journal: 'J. Pond Res.' }));
    expect(
      rowsOf(await edited(venues, ['splitName', 'venues', 'journal of pond research', 'J. Pond Res.']), 'venues'),
    ).toHaveLength(2);
  });

  test.each([
    [false, 'Logica Paludis Nova'],
    [true, 'Logica Paludus Nova'],
  ])('an answer corrects a typo, unless the works keep their spellings (%s)', async (keeps, journal) => {
    const files = bib(work('a', { journal: 'Logica Paludis Nova' }), work('b', { journal: 'Logica Paludus Nova' }));
    const { id } = questionViews((await edited(files)).catalog).find(({ about }) => about === 'venues');
    const site = await edited(files, ['joinAs', id, 'Logica Paludis Nova', keeps]);
    expect([site.work('b').text('journal'), rowsOf(site, 'venues'), site.warnings]).toEqual([
      journal,
      ['Logica Paludis Nova 2'],
      [],
    ]);
  });

  test('a renaming gives no warning after the field of its only work was edited', async () => {
    const site = await edited(
      bib(work('a', { author: 'Ida Fen', journal: 'Kelp Leters', keywords: 'slit' })),
      ['joinNames', 'names', ['ida fen'], 'Ida Fenn', false],
      ['joinNames', 'venues', ['kelp leters'], 'Kelp Letters', false],
      ['joinNames', 'keywords', ['slit'], 'silt', false],
      ['editField', 'a', 'author', 'Fenn, Ida\nBrask, Odo'],
      ['editField', 'a', 'journal', 'Kelp Letters B'],
      ['editField', 'a', 'keywords', 'silt, mud'],
    );
    expect([authorsOf(site), site.warnings]).toEqual([['Ida Fenn; Odo Brask'], []]);
  });

  test('a stray dot after a given name counts as another spelling', async () => {
    const site = await edited(bib(...byAuthors(['Ida Fenn', 'Ida Fenn', 'Ida. Fenn'])), ['useOneSpelling', 'names']);
    expect(authorsOf(site)[2]).toBe('Ida Fenn');
  });

  test('a keyword is split, and the others stay apart', async () => {
    const files = bib(work('a', { keywords: 'reeds, kelp, silt and mud' }));
    const site = await edited(files, ['joinNames', 'keywords', ['silt and mud'], 'silt; mud', false]);
    expect(site.work('a').keywords).toEqual(['reeds', 'kelp', 'silt', 'mud']);
  });

  test('keywords in capitals, or with the same initials, are not taken for similar', async () => {
    const keywords = 'SEA ICE, ICE CORES, cell death, cause of death, ML, machine learning';
    const rows = nameTable((await edited(bib(work('a', { keywords })))).catalog, 'keywords');
    expect(rows.filter(({ isSimilar }) => isSimilar).map(({ name }) => name)).toEqual(['machine learning', 'ML']);
  });

  test('a person who is found only in a repaired list is renamed', async () => {
    const files = bib(...byAuthors(['Odo Brask', 'Ida Fenn', 'Odo Brask Ida Fenn and Ann Marsh']));
    const site = await edited(files, ['joinNames', 'names', ['ida fenn'], 'Ida Moor', false]);
    expect([authorsOf(site), site.warnings]).toEqual([['Odo Brask', 'Ida Moor', 'Odo Brask; Ida Moor; Ann Marsh'], []]);
  });

  test('a preprint server is not renamed, and the owner is told', async () => {
    const files = bib(work('a', { journal: 'arXiv:2101.00001' }));
    await expect(edited(files, ['joinNames', 'venues', ['arxiv'], 'Preprints', false])).rejects.toThrow(
      'arXiv is a preprint server',
    );
  });

  test('count a work once, and show only the spellings that differ', async () => {
    const files = bib(
      work('a', { author: 'Mara B. Quillon', doi: '10.5555/a', title: 'Silt settles in ponds' }),
      work('b', { author: 'Mara B Quillon', doi: '10.5555/a', title: 'Silt settles in ponds' }),
      work('c', { author: 'M. B. Quillon' }),
      work('d', { author: 'M.B. Quillon' }),
    );
    expect(nameTable((await edited(files)).catalog, 'names')).toMatchObject([
      { count: 3, variants: ['M. B. Quillon'] },
    ]);
  });

  test('all get one spelling in one step, and keep their pages', async () => {
    const lists = [
      'Quillon, Mara and Brask, Jr, Odo and Garcia Paz, Ana',
      'Quillon, M. and Brask, O. and Garcia-Paz, A.',
      'Quillon, Mara and Brask, Jr, Odo and Garcia Paz, Ana',
    ];
    const files = bib(...byAuthors(lists));
    const [before, site] = [await edited(files), await edited(files, ['useOneSpelling', 'names'])];
    expect([...new Set(authorsOf(site))]).toEqual(['Mara Quillon; Odo Brask, Jr; Ana Garcia Paz']);
    expect(site.catalog.publications[1].authors.names.map(({ family }) => family)).toEqual([
      'Quillon',
      'Brask',
      'Garcia Paz',
    ]);
    expect([rowsOf(site, 'names'), site.warnings]).toEqual([rowsOf(before, 'names'), []]);
  });

  test('a former name and the years of a conference keep their spellings in that step', async () => {
    const meeting = (year) =>
      `@inproceedings{m${year}, title = {Silt ${year}}, author = {Odo Brask}, year = ${year}, booktitle = {Pond Symposium ${year}}}`;
    const files = {
      ...bib(...byAuthors(['Ann Marsh', 'Ann Moor']), meeting(2020), meeting(2021)),
      [CONFIG]: 'aliases:\n  Ann Moor: [Ann Marsh]\n',
    };
    const site = await edited(files, ['useOneSpelling', 'names'], ['useOneSpelling', 'venues']);
    expect(site.config).toBe(files[CONFIG]);
  });

  test('keywords are joined and dropped', async () => {
    const files = bib(work('a', { keywords: 'ML, silt, junk' }), work('b', { keywords: 'machine learning, Junk' }));
    const site = await edited(
      files,
      ['joinNames', 'keywords', ['ml', 'machine learning'], 'machine learning', false],
      ['dropKeywords', ['junk']],
    );
    expect([rowsOf(site, 'keywords'), site.warnings]).toEqual([['machine learning 2', 'silt 1'], []]);
  });
});

describe('the sources', () => {
  const OLD = [
    work('q21', { title: 'Silt settles in ponds' }),
    work('q21a', { title: 'Reeds remember dry summers' }),
    work('x', { title: 'Gone with the tide' }),
  ];
  const NEW = [
    work('q21', { title: 'Moss grows on stones' }),
    work('q21a', { title: 'Silt settles in ponds', pages: '1--9' }),
    work('q21b', { title: 'Reeds remember dry summers' }),
  ];

  const compared = async (site, ...entries) =>
    (await replacing(site, 'bib/a.bib', chosenFile('new.bib', entries.join('')))).comparison;

  test('a newer export is compared by its works, whatever their keys', async () => {
    expect(await compared(await edited(bib(...OLD)), ...NEW)).toEqual({
      added: ['Moss grows on stones'],
      changed: ['Silt settles in ponds (Pages)'],
      gone: ['Gone with the tide'],
      uncorrected: [],
    });
    expect(() => readChosen('cv.pdf', '%PDF-1.4')).toThrow('this is a PDF');
  });

  test('corrections follow their works into it, even one that was written by hand', async () => {
    const files = { ...bib(...OLD), [CONFIG]: 'corrections:\n  works:\n    q21a: {hidden: true}\n' };
    const site = await edited(
      files,
      ['editField', 'q21', 'award', 'Best'],
      ['replaceSource', 'bib/a.bib', chosenFile('new.bib', NEW.join(''))],
    );
    expect(site.catalog.listed.map((one) => `${plainText(one.heading)} ${one.text('award')}`)).toEqual([
      'Moss grows on stones ',
      'Silt settles in ponds Best',
    ]);
  });

  test('a similar title with another DOI is another work', async () => {
    const [old, next] = ['Silt', 'Salt'].map((word) =>
      work(word, { title: `${word} in ponds`, doi: `10.5555/${word}` }),
    );
    expect(await compared(await edited(bib(old)), next)).toMatchObject({ gone: ['Silt in ponds'], changed: [] });
  });

  test('a short title in another year is another work', async () => {
    const [old, next] = [2020, 2021].map((year) => work(`e${year}`, { title: 'Editorial', year }));
    expect(await compared(await edited(bib(old)), next)).toMatchObject({ added: ['Editorial'], gone: ['Editorial'] });
  });

  describe('a hidden work whose key and title change', () => {
    const files = bib(work('old', { title: 'Ulra-wide ripples in ponds, part 1' }), work('b'));
    const hide = ['setFlag', ['old'], 'hidden', true];

    test('stays hidden if only a typo was fixed', async () => {
      const entries = [work('new', { title: 'Ultra-wide ripples in ponds, part 1' }), work('b')];
      expect(await compared(await edited(files, hide), ...entries)).toMatchObject({ gone: [], uncorrected: [] });
      const site = await edited(files, hide, ['replaceSource', 'bib/a.bib', chosenFile('new.bib', entries.join(''))]);
      expect([listedOf(site), site.warnings]).toEqual([['b'], []]);
    });

    test('is told from an article with the same new title', async () => {
      const title = 'Ultra-wide ripples in ponds, part 1';
      const chosen = chosenFile('new.bib', work('later', { title, year: 2031 }) + work('new', { title }));
      expect(listedOf(await edited(files, hide, ['replaceSource', 'bib/a.bib', chosen]))).toEqual(['later']);
    });

    test.each([
      ['new', 'Ulra-wide ripples on ponds, part 1'],
      ['new', 'Ulra-wide ripples in ponds, part 2'],
      ['new', 'Ulra-wide ripples in lakes, part 1'],
      ['old', 'Moss grows on stones'],
    ])('is named in the comparison if the export has %s, "%s"', async (key, title) => {
      const { uncorrected } = await compared(await edited(files, hide), work(key, { title }), work('b'));
      expect(uncorrected).toEqual(['Ulra-wide ripples in ponds, part 1']);
    });
  });

  test('pasted BibTeX that is cut off is refused', async () => {
    await expect(edited(bib(...OLD), ['addWorks', '@article{broken, title={Oops'])).rejects.toThrow('in the middle');
  });

  test('pasted BibTeX is appended once, under a free key and with all its fields', async () => {
    const pasted = ['addWorks', work('x', { title: 'Kelp', slides: 'https://example.org/s' })];
    const site = await edited({ 'papers.bib': OLD.join(''), [CONFIG]: 'sources: papers.bib\n' }, pasted);
    expect([site.config, site.work('quillon2021kelp').raw('slides')]).toEqual([
      'sources: [papers.bib, bib]\n',
      'https://example.org/s',
    ]);
    await expect(edited(bib(...OLD), pasted, pasted)).rejects.toThrow('has "Kelp" already');
    await expect(edited(bib(...OLD), ['addWorks', 'my new paper'])).rejects.toThrow('is not a DOI');
  });
});

test('a page keeps its other settings, and the first news item switches the news on', async () => {
  const old = '---\nmenuOrder: 2 # second\ntitle: Old\n---\nOld';
  const page = {
    kind: 'pages',
    file: 'pages/a.md',
    version: contentHash(old),
    title: 'New: title',
    date: '',
    body: 'Text',
  };
  const news = { kind: 'news', title: '', date: '2025-03-14', body: 'Hello' };
  const site = await edited(
    { ...bib(work('a')), 'pages/a.md': old },
    ['writeText', page],
    ['writeText', news],
    ['writeText', { ...page, file: undefined, title: '../../Teaching' }],
  );
  expect(textsOf(site.files)).toMatchObject({
    'pages/a.md': '---\nmenuOrder: 2 # second\ntitle: "New: title"\n---\n\nText\n',
    'news/2025-03-14.md': '---\ndate: 2025-03-14\n---\n\nHello\n',
    'pages/teaching.md': expect.any(String),
    [CONFIG]: 'news: news\n',
  });
  await expect(edited({ ...bib(work('a')), 'pages/a.md': 'Theirs' }, ['writeText', page])).rejects.toThrow(
    'has changed since',
  );
});

test('a new page goes into the folder of the page that shows its card, and a malformed query is refused', async () => {
  const files = { ...bib(work('a')), 'pages/research/index.md': 'Text' };
  const page = {
    kind: 'pages',
    title: 'Silt',
    date: '',
    body: 'Text',
    query: '@book',
    parent: 'pages/research/index.md',
  };
  const site = await edited(files, ['setPageImage', page, chosenFile('Mud.gif', 'GIF89a')]);
  expect(textsOf(site.files)).toMatchObject({
    'pages/research/silt.md': '---\ntitle: Silt\nquery: "@book"\nimage: files/mud.gif\n---\n\nText\n',
    'files/mud.gif': 'GIF89a',
  });
  await expect(edited(files, ['writeText', { ...page, query: 'silt' }])).rejects.toThrow('the query needs');
});

test('each setting of an earlier day is put in words, and removing them all empties the config', async () => {
  const config = `me: Mara Quillon\ntheme: {font: sans}\nprivateFields: [note]\naliases: {Mara Quillon: [M. Reed]}\nsameWork: [[a, b]]
corrections:\n  works:\n    a: {hidden: true, pages: null}\n  keywords: {junk: null}\n  venues: {Mud Leters: Mud Letters}\n`;
  let site = await edited({ ...bib(work('a'), work('b')), [CONFIG]: config });
  expect(settingsInWords(site.values, site.catalog).map(({ text }) => text)).toEqual([
    'The site belongs to "Mara Quillon"',
    'Theme font: "sans"',
    '"Note" is hidden in every work',
    '"Mara Quillon" is the same person as "M. Reed"',
    '"Notes on pond a" and "Notes on pond b" are one work',
    '"Notes on pond a" is hidden',
    '"Notes on pond a" has no "Pages"',
    '"Mud Leters" is written "Mud Letters"',
    'The keyword "junk" is dropped',
  ]);
  for (let left = 9; left; left--)
    site = await edited(textsOf(site.files), ['apply', settingsInWords(site.values, site.catalog)[0].removal]);
  expect(site.config).toBe('');
});
