import { groupBy } from '../../core/base/collections.js';
import { type Report, warning } from '../../core/base/diagnostic.js';
import { isObject } from '../../core/base/is-object.js';
import { baseName, joinRoute } from '../../core/base/paths.js';
import { asList } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import { cutValues, parseYaml } from '../../core/options/yaml-file.js';
import { decodeText } from '../../core/read/read.js';
import type { Disk } from '../host.js';
import { draftSwitch, isOn, looseSettings, splitFrontMatter } from './folders/front-matter.js';
import { isPrivateName } from './links/private-names.js';
import type { MarkdownFile, MarkdownFolder } from './markdown-file.js';
import { withLanguages } from './translated-files.js';

export type { MarkdownFile, MarkdownFolder };

/** A Markdown file that is a page of a stand-alone site. */
export interface MarkdownPage extends MarkdownFile {
  /** The name without its extension: `research` for both `research.md` and `research/index.md`. */
  stem: string;
  path: string;
  /** Empty for a front page that has no title of its own. */
  title: string;
  isInMenu: boolean;
  /** The file names and paths of the page in all languages. Empty on a site without `languages`. */
  aliases: string[];
}

export interface MarkdownInputs {
  disk: Disk;
  options: Pick<Options, 'encoding' | 'languages'>;
  report: Report;
}

export const MARKDOWN = /\.(?:md|markdown)$/;
/** Also matches `About.MD`, and `about.md.txt`, which Notepad makes. */
export const MARKDOWN_IN_ANY_SPELLING = /\.(?:md|markdown)(?:\.txt)?$/i;
/** Matches a path with a part that starts with `_` or a dot, such as `_drafts/a.md`. Such files are never published. */
export const UNPUBLISHED_PATH = /(?:^|\/)[._]/;

/**
 * Matches `{% include "bio.md" %}` and Jekyll's `{% include_relative bio.md %}`. A `raw` or `comment` block is matched
 * as a whole, so that the tags in it are skipped.
 */
const INCLUDE =
  /\{%-?\s*(raw|comment)\b[\s\S]*?end\1\s*-?%\}|\{%-?\s*(?:include|include_relative|render)\s+["']?([^"'%\n]+?)["']?\s*-?%\}/g;

/** Reads all Markdown files below a folder, and separates the drafts from the files to publish. */
export function readMarkdownFolder(folder: string, { disk, options, report }: MarkdownInputs): MarkdownFolder {
  const found: MarkdownFolder = { documents: [], drafts: [], included: new Set() };
  const names = disk.list('tree', folder);
  const textOf = (name: string): string => {
    const path = disk.path(folder, name);
    const input = { name: disk.displayPath(path), content: disk.read(path), encoding: options.encoding };
    return decodeText(input, report).replace(/\r\n?/g, '\n');
  };
  // Includes are expanded here, because Eleventy gets only a page's text and could not find a file next to the page.
  const withIncludes = (text: string, name: string, ancestors: readonly string[] = []): string =>
    text.replace(INCLUDE, (tag, _block, typed?: string) => {
      const choices = typed ? [joinRoute(name, '..', typed), joinRoute(typed), `_includes/${typed}`] : [];
      const other = choices.find((choice) => names.includes(choice));
      if (!other || other === name || ancestors.includes(other) || isPrivateName(baseName(other))) return tag;
      found.included.add(disk.path(folder, other));
      return withIncludes(splitFrontMatter(textOf(other)).body.trim(), other, [...ancestors, name]);
    });

  for (const name of names.filter((name) => MARKDOWN_IN_ANY_SPELLING.test(name) && !UNPUBLISHED_PATH.test(name))) {
    const file = disk.displayPath(disk.path(folder, name));
    if (!MARKDOWN.test(name)) {
      const fix = `to publish it, rename it to ${baseName(name).replace(MARKDOWN_IN_ANY_SPELLING, '.md')}`;
      report(warning('unread-file', { file }, 'this file is not read, since its name does not end in .md', fix));
      continue;
    }
    const text = textOf(name);
    const { settings, body } = splitFrontMatter(text);
    const frontMatter = text.slice(0, text.length - body.length);
    const { value, locate } = parseYaml(settings, file);
    cutValues(settings, file).forEach(report);
    const content = frontMatter.replace(/.+/g, '') + withIncludes(body, name);
    const draft = draftSwitch(isObject(value) ? value : looseSettings(frontMatter || text));
    if (draft && (!draft.isClear || !isObject(value) || draft.meant !== draft.name.toLowerCase())) {
      const message = `${draft.name} is not clearly set to public, so this file is left out`;
      const fix = `write "${draft.meant}: true" or "${draft.meant}: false", between two lines of ---`;
      report(warning('unclear-flag', { file, ...locate([draft.name]) }, message, fix));
    }
    found[draft ? 'drafts' : 'documents'].push({ name, file, content, data: isObject(value) ? value : {}, locate });
  }
  return withLanguages(found, asList(options.languages), report);
}

/** The path of a page from its typed address: `/talks` gives `talks/`, and `talks.html` stays as it is. */
export const pagePathOf = (typed: string): string => typed.replace(/^\/+/, '').replace(/(?<=[^/])(?<!\.html)$/, '/');

/** Reads the pages, and sorts them in the order of the menu. */
export function readPagesFolder(folder: string, inputs: MarkdownInputs): MarkdownFolder<MarkdownPage> {
  const { documents, ...others } = readMarkdownFolder(folder, inputs);
  const pages = documents.map((document) => {
    const { name, content, data } = document;
    const stem = name.replace(MARKDOWN, '').replace(/(?:^|\/)index$/, '');
    const typed = typeof data.permalink === 'string' && !data.permalink.includes('..') ? data.permalink : stem;
    return {
      ...document,
      stem,
      path: pagePathOf(typed),
      title: String(data.title ?? /^# +(.+)/m.exec(content)?.[1] ?? baseName(stem)),
      isInMenu: data.menu === undefined ? !stem.includes('/') : isOn(data.menu),
    };
  });
  const rank = ({ data }: MarkdownFile): number => Number(data.menuOrder) || Number.MAX_SAFE_INTEGER;
  const versions = groupBy(pages, ({ name, nameWithLanguage }) => (nameWithLanguage ? [name] : []));
  const withAliases = pages.map((page) => ({
    ...page,
    aliases: (versions.get(page.name) ?? []).flatMap(({ nameWithLanguage = '', path }) => [nameWithLanguage, path]),
  }));
  return { documents: withAliases.sort((a, b) => rank(a) - rank(b)), ...others };
}

/** Returns the path of the user's page that a link names, in the reader's language: `lehre.md` may give `teaching/`. */
export type PagePathOf = (link: string) => string | undefined;

/**
 * The page that a link means, if the link gives the page's file name or its address in any language. The file name may
 * start with `folder`.
 */
export const writtenPageNamed = (link: string, pages: readonly MarkdownPage[], folder = ''): MarkdownPage | undefined =>
  pages.find(
    ({ name, aliases }) =>
      aliases.includes(pagePathOf(link)) ||
      [name, ...aliases].some((one) => [one, joinRoute(folder, one)].includes(link)),
  );

/**
 * Patterns for a page that reads another file, the current date, or a source that may be remote: a URL, an id or a
 * variable.
 */
const UNSEEN_INPUTS = [
  /\{%-?\s*(?:include|render|layout)\b/,
  /["'](?:now|today)["']|page\.date/,
  /\{%(?:(?!%\}|\{%)[\s\S])*?\bsources\s*[=:](?!\s*["'](?!orcid\.org|www\.)[^:"']*["'])/,
];

/** Whether the page's output can change although its own file and the local sources have not. */
export const hasUntrackedInput = ({ content }: MarkdownFile): boolean =>
  UNSEEN_INPUTS.some((pattern) => pattern.test(content));
