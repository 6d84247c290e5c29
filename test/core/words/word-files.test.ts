import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { statusIn } from '../../../src/core/vocabulary/statuses.js';
import { en } from '../../../src/core/words/en.js';
import { hasWordsFor, Language } from '../../../src/core/words/language.js';
import { readWordFile, wordFileTags } from '../../../src/node/word-files.js';
import { folderWith, ROOT, read, run, write } from '../../support/files.js';
import { WORKS } from '../../support/library.js';

const placeholdersOf = (text) => [...text.matchAll(/\{.*?\}/g)].map(([name]) => name).sort();

function mistakesIn(words) {
  return Object.entries(words).flatMap(([name, text]) => {
    if (!Object.hasOwn(en, name)) return `${name} is not in en.json`;
    if (typeof text !== 'string' || !text) return `${name} has no text`;
    const [singular, ...plurals] = text.split('|');
    const expected = placeholdersOf(en[name].split('|')[0]).join();
    if (plurals.length > 1) return `${name} has more than two forms`;
    return [singular, ...plurals].every((form) => placeholdersOf(form).join() === expected)
      ? []
      : `${name} must have the placeholders "${expected}"`;
  });
}

test('the check finds each kind of mistake', () => {
  const words = {
    cite: 'Citeer',
    citte: 'Citeer',
    copy: '',
    count: '{n} werk|werken',
    page: 'Pagina {m}',
    book: 'a|b|c',
  };
  expect(mistakesIn(words).map((line) => line.split(' ')[0])).toEqual(['citte', 'copy', 'count', 'page', 'book']);
});

test('every file in words/ is named for a language tag', () => {
  expect(readdirSync(join(ROOT, 'words')).sort()).toEqual(
    wordFileTags()
      .map((tag) => `${Intl.getCanonicalLocales(tag)}.json`)
      .sort(),
  );
});

test.each(wordFileTags())('%s.json has only known words, with their placeholders', (tag) => {
  expect(mistakesIn(readWordFile(tag))).toEqual([]);
});

test.each(['de', 'es', 'fr', 'it', 'ja', 'pt', 'zh'])('%s.json has every word', (tag) => {
  expect(Object.keys(en).filter((name) => !(name in readWordFile(tag)))).toEqual([]);
});

test('the file of a region changes some words of its language', () => {
  const wordsOf = (tag) => [new Language(tag).words.people, new Language(tag).words.publications];
  expect(wordsOf('pt-PT')).toEqual(['Equipa', 'Publicações']);
  expect(wordsOf('pt-BR')).toEqual(['Equipe', 'Publicações']);
  expect(wordsOf('it-CH')).toEqual(['Persone', 'Pubblicazioni']);
});

test('a tag that only starts with the letters of another has no words', () => {
  expect(['de-AT', 'frr', 'nl'].map(hasWordsFor)).toEqual([true, false, false]);
});

test.each([
  ['Em preparação', 'inPreparation'],
  ['Submetido', 'submitted'],
  ['In revisione', 'underReview'],
  ['Accettato', 'accepted'],
  ['Di prossima pubblicazione', 'forthcoming'],
  ['In corso di stampa', 'inPress'],
  ['Aceite de Lodo', undefined],
  ['Estudos em Avaliação de Lagoas', undefined],
])('the Portuguese or Italian "%s" is the status %s', (text, status) => {
  expect(statusIn(text)).toBe(status);
});

describe('a file that a translator adds to an installed package', { tags: 'process' }, () => {
  function installed() {
    const home = folderWith({ 'papers.bib': WORKS });
    for (const name of ['package.json', 'dist', 'templates', 'static', 'styles', 'words'])
      cpSync(join(ROOT, name), join(home, 'bibsite', name), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules'), join(home, 'node_modules'), 'junction');
    const command = [join(home, 'bibsite/dist/bibsite.cjs'), 'build', 'papers.bib', '--language', 'nl', '--no-search'];
    const buildWith = (text) => {
      write(home, { 'bibsite/words/nl.json': text });
      return run(process.execPath, command, { cwd: home });
    };
    return { buildWith, page: () => read(home, '_site/index.html') };
  }

  test('is used at once and after each edit, with English for a word that it lacks', async () => {
    const { buildWith, page } = installed();
    expect((await buildWith('\ufeff{"publications": "Publicaties"}')).stderr).not.toContain('no-words');
    expect(page()).toContain('<title>Publicaties</title>');
    expect(page()).toContain('Skip to the content');
    await buildWith('{"publications": "Werken"}');
    expect(page()).toContain('<title>Werken</title>');
  });

  test('is named in the message if it is not valid JSON', async () => {
    const { stderr } = await installed().buildWith('{"publications": "Publicaties",}');
    expect(stderr).toMatch(/nl\.json: error: .*\[bad-words\]\n$/);
  });
});
