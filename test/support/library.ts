import { join } from 'node:path';
import { decodeHTML } from 'entities';
import { build } from '../../src/cli/commands/build.js';
import { exportAs } from '../../src/cli/commands/export.js';
import { readLibrary } from '../../src/core/model/library.js';
import { parseOptions } from '../../src/core/options/parse.js';
import { parse, render } from '../../src/index.js';
import { openWorkspace } from '../../src/node/workspace.js';
import { catalogFrom } from '../../src/site/load/catalog.js';
import { folderWith, read } from './files.js';

export function readBib(content, name = 'test.bib') {
  const diagnostics = [];
  const { publications } = readLibrary([{ name, content }], (diagnostic) => diagnostics.push(diagnostic));
  return { publications, first: publications[0], diagnostics, codes: diagnostics.map(({ code }) => code) };
}

export const entry = (key, fields, type = 'article') =>
  `@${type}{${key},\n${Object.entries(fields)
    .map(([name, value]) => `  ${name} = {${value}},\n`)
    .join('')}}\n`;

export const workspaceWith = (options = {}) => openWorkspace({ options: parseOptions(options) });

export const catalogOf = (content, options = {}, name = 'test.bib') =>
  catalogFrom([{ name, content }], workspaceWith(options));

export const exported = (content, format, options = {}, name = 'test.bib') =>
  exportAs(format, catalogOf(content, options, name));

export const cslOf = async (content, name = 'test.bib') => JSON.parse(await exported(content, 'csl-json', {}, name));

export const fragment = async (content, options = {}) => (await render(parse(content), options)).html;

export const textOf = (html) =>
  decodeHTML(html.replace(/<[^>]+>/g, ''))
    .replace(/\s+/g, ' ')
    .trim();

export const allOf = (html, pattern) => [...html.matchAll(pattern)].map((match) => textOf(match[1]));
export const keysOf = (html) => allOf(html, /<li class="bib-entry" data-key="([^"]*)"/g);
export const labelsOf = (html) => allOf(html, /class="bib-label">(.*?)</g);
export const headingsOf = (html) => allOf(html, /class="bib-heading[^>]*>(.*?)<\/h\d>/g);
export const linesOf = (html) => allOf(html, /<div class="bib-line">(.*)<\/div>/g);
export const linksOf = (html) =>
  [...html.matchAll(/class="bib-link [^"]*" href="([^"]*)">(.*?)</g)].map(
    ([, href, label]) => `${label} ${decodeHTML(href)}`,
  );
export const metaOf = (html, name) =>
  [...html.matchAll(new RegExp(`<meta \\w+="${name}" content="([^"]*)"`, 'g'))].map(([, content]) =>
    decodeHTML(content),
  );

/** Builds a site in this process. `files` is a folder, or the files to put in a new one. */
export async function site(files, options = {}) {
  const home = typeof files === 'string' ? files : folderWith(files);
  const workspace = openWorkspace({ options: parseOptions({ search: false, ...options }), home });
  const result = await build(workspace, () => {});
  const page = (path = '') => read(result.folder, path === '' || path.endsWith('/') ? join(path, 'index.html') : path);
  return {
    ...result,
    home,
    page,
    diagnostics: workspace.problems.all,
    codes: workspace.problems.all.map(({ code }) => code),
  };
}

/** Invented works, for tests that need a small, varied list. */
export const WORKS = [
  entry('a', {
    author: 'Doe, Jane Q. and Roe, Rick',
    title: 'Zebra robots',
    journal: 'Mud Letters',
    year: 2021,
    month: 'March',
    keywords: 'robots, zebras',
    abstract: 'About stripes.',
    comment: 'Read me',
    project: 'P2',
    timestamp: '2020.01.05',
  }),
  entry(
    'b',
    {
      author: 'Åberg, Ola',
      title: 'Ants',
      booktitle: 'Pond Workshop',
      year: 2021,
      month: 'November',
      keywords: 'robots',
      selected: 'true',
      project: 'P1',
      timestamp: 'Tue, 01 Feb 2022 09:00:00 +0100',
    },
    'inproceedings',
  ),
  entry('c', { author: 'Doe, J.', title: 'Moss', publisher: 'Example Press', year: 1999 }, 'book'),
  entry('d', { author: 'Doe, John', title: 'Émus', journal: 'CoRR', volume: 'abs/2001.00001', year: 2020 }),
].join('\n');

/** A build from nothing but the sources and the snapshot of `built`. */
export function siteFromSnapshot(built, options = {}) {
  const out = folderWith({ '.bibsite-snapshot.json': read(built.folder, '.bibsite-snapshot.json') });
  return site(built.home, { ...options, out, cacheDir: folderWith() });
}
