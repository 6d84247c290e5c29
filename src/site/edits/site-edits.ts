import { attempt } from '../../core/base/attempt.js';
import { binaryText, bytesOf } from '../../core/base/bytes.js';
import { quote } from '../../core/base/diagnostic.js';
import { isObject } from '../../core/base/is-object.js';
import { stemOf } from '../../core/base/paths.js';
import { keywordQuery } from '../../core/list/keyword-query.js';
import { termsOf } from '../../core/list/query.js';
import { asList } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import { optionOf } from '../../core/options/schema.js';
import { decodeBytes } from '../../core/read/encoding.js';
import { foldWords } from '../../core/text/fold.js';
import { groupSlug } from '../../core/text/slug.js';
import { splitFrontMatter } from '../load/folders/front-matter.js';
import { MARKDOWN } from '../load/markdown-pages.js';
import { languageInName } from '../load/translated-files.js';
import type { Change, Edit } from './edit.js';
import { refuseEdit, requireUnchanged } from './edit.js';
import type { SiteFiles } from './site-files.js';
import { bytesIn, versionOf } from './site-files.js';
import type { Values } from './yaml-text.js';
import { isSameValue, valuesIn, withValueAt, withValues } from './yaml-text.js';

/** A path that no file has yet, even on a disk that ignores letter case: `a.pdf`, or else `a-2.pdf`. */
function freePath(files: SiteFiles, stem: string, ending: string): string {
  const taken = new Set([...files.keys()].map((path) => path.toLowerCase()));
  let path = stem + ending;
  for (let count = 2; taken.has(path.toLowerCase()); count++) path = `${stem}-${count}${ending}`;
  return path;
}

/** The folders in which the editor may write files, as relative paths with forward slashes. */
export function ownFolders(options: Options): Record<'files' | 'pages' | 'news', string> {
  const folderOf = (name: 'files' | 'pages' | 'news'): string =>
    (asList(optionOf(options, name))[0] ?? '').replaceAll('\\', '/').replace(/^\.\/|\/$/g, '');
  return { files: folderOf('files'), pages: folderOf('pages'), news: folderOf('news') };
}

export const freeFileName = (files: SiteFiles, options: Options, stem: string, ending: string): string =>
  freePath(files, `${ownFolders(options).files}/${stem}`, ending);

/** Describes a value of the config in a few words, such as "on" for true. */
export function inWords(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (Array.isArray(value)) return value.map(inWords).join(', ') || 'nobody';
  return isObject(value) ? inWords(value.name ?? Object.keys(value)) : quote(String(value));
}

/** Sets an option. `label` is the option's name in the editor. An empty text removes the option. */
export function setOption(option: readonly string[], label: string, input: unknown): Edit {
  const value = input === '' || isSameValue(input, {}) ? undefined : input;
  return {
    label: value === undefined ? `Removed ${quote(label)}` : `Set ${quote(label)} to ${inWords(value)}`,
    changes: [{ option, value }],
    subject: typeof input === 'boolean' ? undefined : option.join(),
  };
}

export function setMemberField(member: string, field: string, label: string, typed: string): Edit {
  const text = typed.trim();
  return {
    ...setOption([member, field], `${member}: ${label.replace(/,.*/, '')}`, text),
    changes: [{ member, values: { [field]: /^\d+$/.test(text) ? Number(text) : text || undefined } }],
  };
}

/** Pairs of a pattern for the first bytes of a picture, and the file extension of that format. */
const PICTURES: readonly (readonly [RegExp, string])[] = [
  [/^\xff\xd8\xff/, '.jpg'],
  [/^\x89PNG/, '.png'],
  [/^RIFF.{4}WEBP/s, '.webp'],
  [/^GIF8/, '.gif'],
];

/** The change that stores a photo or a CV in the files folder. Throws if the content is not of the expected kind. */
export function storing(
  files: SiteFiles,
  options: Options,
  name: string,
  content: Uint8Array,
  kind: 'picture' | 'pdf',
): Change & { file: string } {
  const ending =
    kind === 'pdf'
      ? isPdfContent(content) && '.pdf'
      : PICTURES.find(([start]) => start.test(binaryText(content, 12)))?.[1];
  if (!ending)
    refuseEdit(
      `${quote(name)} is not ${kind === 'pdf' ? 'a PDF' : 'a picture in a format that every browser shows'}`,
      `save it as ${kind === 'pdf' ? 'PDF' : 'JPEG or PNG'}`,
    );
  return { file: freeFileName(files, options, groupSlug(foldWords(stemOf(name)) || kind), ending), content };
}

export const isPdfContent = (content: Uint8Array): boolean => binaryText(content, 1024).includes('%PDF-');

/** A Markdown page or a news item, as the editor's form shows it. */
export interface WrittenText {
  kind: 'pages' | 'news';
  /** Missing for a new text. */
  file?: string;
  /** The file's version when it was read. */
  version?: string;
  title: string;
  /** The date of a news item, such as 2025-03-14. */
  date: string;
  body: string;
  /** Only pages have these three: the query for the works that the page lists, and the text and picture of its card. */
  query?: string;
  description?: string;
  image?: string;
  /**
   * Set for a new page that goes below another page. It is the file of that other page, which shows the new page's
   * card.
   */
  parent?: string;
  /** Set for a file such as `talks.en.md`, which translates `talks.md`. */
  language?: string;
}

const TEXT_SETTINGS = ['title', 'date', 'query', 'description', 'image'] as const;

const KIND_WORDS = { pages: 'page', news: 'news item' };

const partsIn = (files: SiteFiles, file = ''): ReturnType<typeof splitFrontMatter> =>
  splitFrontMatter(decodeBytes(bytesIn(files, file)).text.replace(/\r\n?/g, '\n'));

export function writtenTexts(files: SiteFiles, options: Options): WrittenText[] {
  return (['news', 'pages'] as const).flatMap((kind) =>
    [...files.keys()]
      .filter((file) => file.startsWith(`${ownFolders(options)[kind]}/`) && MARKDOWN.test(file))
      .map((file) => {
        const { settings, body } = partsIn(files, file);
        const values = attempt(() => valuesIn(settings, file), {} as Values);
        const typed = Object.fromEntries(TEXT_SETTINGS.map((name) => [name, values[name]?.toString()]));
        const { title = '', date = '' } = typed;
        const language = languageInName(file, asList(options.languages));
        return { ...typed, language, kind, file, version: versionOf(files.get(file)), title, date, body: body.trim() };
      }),
  );
}

/** `pages/a.md` and `pages/a/index.md` both give `pages/a`. */
const folderOfSubpages = (file: string): string => file.replace(/(?:\/index)?\.\w+$/, '');

/** Adds or changes a page or news item. Settings in the front matter that the form does not have stay as they are. */
export function writeText(files: SiteFiles, options: Options, input: WrittenText): Edit {
  const { kind, title, date, body, query, parent } = input;
  // A translation takes its date from the original.
  if (!(kind === 'news' ? (date || input.language) && (title || body) : title))
    refuseEdit(kind === 'news' ? 'a news item needs a date and some text' : 'a page needs a title');
  if (input.file) requireUnchanged(files, input.file, input.version ?? '');
  // This call throws for an invalid query, with a message that says where the mistake is.
  if (query) termsOf(query);
  const folder = parent ? folderOfSubpages(parent) : ownFolders(options)[kind];
  const name = groupSlug(foldWords(`${date} ${title}`).slice(0, 60).trim() || kind);
  const file = input.file ?? freePath(files, `${folder}/${name}`, '.md');
  const settings = partsIn(files, file).settings.trimStart();
  const values = TEXT_SETTINGS.filter((setting) => input[setting] !== undefined).reduce(
    (all, setting) => withValueAt(all, [setting], input[setting] || undefined),
    valuesIn(settings, file),
  );
  return {
    label: `${files.has(file) ? 'Changed' : 'Added'} the ${KIND_WORDS[kind]} ${quote(title || body)}`,
    changes: [
      { file, content: bytesOf(`---\n${withValues(settings, values, file)}---\n\n${body.trim()}\n`) },
      // Every new item sets the option `news`, so that the option stays set if the first item is taken back.
      ...(kind === 'news' && !(input.file && options.news)
        ? [{ option: ['news'], value: options.news ?? folder }]
        : []),
    ],
  };
}

/** Removes a page or news item together with its translations, which would otherwise stay on the site. */
export function removeText(files: SiteFiles, options: Options, { kind, file = '', title, body }: WrittenText): Edit {
  const ofKind = writtenTexts(files, options).filter((text) => text.kind === kind);
  const translations = ofKind.filter((text) => text.language && text.file?.replace(/\.[^.]+(?=\.\w+$)/, '') === file);
  const isLastNews = kind === 'news' && ofKind.length === translations.length + 1;
  const removed = [file, ...translations.map((text) => text.file ?? '')];
  const folder = folderOfSubpages(file);
  const subpage = ofKind.find((text) => text.file?.startsWith(`${folder}/`) && !removed.includes(text.file));
  if (subpage && folder !== ownFolders(options)[kind])
    refuseEdit(
      `only this page links to the page ${quote(subpage.title || (subpage.file ?? ''))}`,
      'delete that page first',
    );
  return {
    label: `Removed the ${KIND_WORDS[kind]} ${quote(title || body)}${translations.length ? ' in all languages' : ''}`,
    changes: [...removed.map((one) => ({ file: one })), ...(isLastNews ? [{ option: ['news'] }] : [])],
  };
}

/** Updates the `query` of each page that lists the works of one of these keywords, after a rename to `to`. */
export function renamingKeywordInPages(
  files: SiteFiles,
  options: Options,
  keywords: readonly string[],
  to: string,
): Change[] {
  const queries = keywords.map((keyword) => keywordQuery(keyword).toLowerCase());
  return writtenTexts(files, options)
    .filter(({ query = '', title }) => title && queries.includes(query.toLowerCase()))
    .flatMap((page) => writeText(files, options, { ...page, query: keywordQuery(to) }).changes);
}
