import { expect, test } from 'vitest';
import { formatDiagnostic } from '../../../src/core/base/diagnostic.js';
import { parseOptions } from '../../../src/core/options/parse.js';
import { optionsInConfig } from '../../../src/site/load/workspace.js';

const inLanguage = (language, options) => parseOptions({ languages: ['de', 'en'], language, ...options });

test.each([
  [{ title: { de: 'Teich', en: 'Pond' } }, { title: 'Pond' }],
  [{ title: { de: 'Teich', en: null } }, { title: 'Teich', untranslated: { Teich: 'de' } }],
  [{ title: { de: 'Teich', en: '' } }, { title: 'Teich', untranslated: { Teich: 'de' } }],
  [{ profile: { intro: { de: 'Teich', en: ' \n' } } }, { profile: { intro: 'Teich' } }],
  [{ description: { de: '', en: '' } }, { description: '' }],
  [{ profile: { affiliation: { de: 'A', en: ['B', 'C'] } } }, { profile: { affiliation: ['B', 'C'] } }],
  [{ lists: [{ name: 'a', heading: { de: 'A', en: 'B' } }] }, { lists: [{ name: 'a', heading: 'B' }] }],
  [{ menu: { de: { Lehre: 'a/' }, en: { Teaching: 'a/' } } }, { menu: { Teaching: 'a/' } }],
  [{ menu: { cv: { de: 'a.pdf', en: 'b.pdf' } } }, { menu: { cv: 'b.pdf' } }],
  [{ menu: { de: 'https://example.de/', en: 'a/' } }, { menu: { de: 'https://example.de/', en: 'a/' } }],
  [{ marks: { '*': { de: 'Gleich', en: 'Equal' } } }, { marks: { '*': 'Equal' } }],
  [{ words: { news: { de: 'Neues', en: 'Updates' } } }, { words: { news: 'Updates' } }],
  [{ words: { de: { news: 'Neues' }, en: { all: 'Every' } } }, { words: { all: 'Every' } }],
])('%j in English', (options, expected) => expect(inLanguage('en', options)).toMatchObject(expected));

test("a language keeps its own words where the config replaces only another's", () => {
  expect(inLanguage('en', { words: { news: 'Neues' } }).words).toEqual({});
  expect(inLanguage('de', { words: { news: 'Neues', all: { en: 'Every' } } }).words).toEqual({ news: 'Neues' });
});

test.each([
  ['title: {de: A, en: B}', /:1:1: .*the site has only one.*add "languages: \[de, en\]"/s],
  ['languages: [de, en]\ntitle:\n  de: A\n  fr: B', /:4:3: .*a text for "fr".*add it to "languages"/s],
  ['languages: [de, pt-BR]\ntitle: {de: A, pt: B}', /did you mean pt-BR\?/],
  ['languages: [de, en]\ntitle: {deutsch: A, english: B}', /did you mean de\?/],
  ['languages: [de, en]\ntitle: {de: Teich, See, en: B}', /if a text has a comma/],
  ['languages: [de, en]\ntitle: {de: A, en: 2024}', /title must be text/],
  ['languages: [de, en]\nquery: {de: A, en: B}', /query cannot be given for each language/],
  ['languages: [de, en]\ncorrections: {works: {a: {title: {de: A, en: B}}}}', /such as title_en/],
  ['title: A\nlanguage: [de, en]', /:2:1: .*write "languages: \[de, en\]"/s],
  ['language: de, en', /write "languages: \[de, en\]"/],
  ['languages: [de, English]', /must be a language tag, such as de or pt-BR, not "English"/],
  ['languages: [de, en]\nprofile: {affiliation: {Head: Pond Lab}}', /put the value in quotes/],
])('%j is explained', (config, message) => {
  expect.assertions(1);
  try {
    optionsInConfig(config, 'config.yaml');
  } catch ({ diagnostic }) {
    expect(formatDiagnostic(diagnostic)).toMatch(message);
  }
});
