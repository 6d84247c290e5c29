import { join } from 'node:path';
import { isObject } from '../base/is-object.js';
import { type Disk, displayPath } from '../io/disk.js';
import { parseYaml } from '../io/yaml-file.js';

/** A Markdown file that the user wrote. */
export interface MarkdownFile {
  /** From its folder. */
  name: string;
  /** As messages show it. */
  file: string;
  /** Its front matter is blanked, so that line numbers hold. */
  content: string;
  data: Readonly<Record<string, unknown>>;
}

/** One that is a page of a stand-alone site. */
export interface MarkdownPage extends MarkdownFile {
  path: string;
  title: string;
  isInMenu: boolean;
}

/** Images and the like: the name from the folder, and the file. */
type OtherFiles = [name: string, file: string][];

const MARKDOWN = /\.(?:md|markdown)$/;
/** An editor's backup would publish a draft, or what was struck from a page. */
const MARKDOWN_OR_BACKUP = /\.(?:md|markdown)(?:[~#]|\.(?:bak|old|orig|save|swp|tmp|~\d+~))?$/;

export function readMarkdownFolder(disk: Disk, folder: string): { documents: MarkdownFile[]; files: OtherFiles } {
  const names = disk.list('tree', folder).filter((name) => !/(?:^|\/)[._]/.test(name));
  const documents = names
    .filter((name) => MARKDOWN.test(name))
    .map((name) => {
      const file = displayPath(join(folder, name));
      const text = disk.readText(join(folder, name));
      const frontMatter = /^---\r?\n(?:[\s\S]*?\n)?(?=---\s*(?:\n|$))/.exec(text)?.[0];
      const parsed = frontMatter && parseYaml(frontMatter, file).value;
      const content = frontMatter ? frontMatter.replace(/.+/g, '') + text.slice(frontMatter.length + 3) : text;
      return { name, file, content, data: isObject(parsed) ? parsed : {} };
    });
  // A folder that happens to be called "pages" and has no Markdown is none of our business.
  const others = documents.length ? names.filter((name) => !MARKDOWN_OR_BACKUP.test(name)) : [];
  return { documents, files: others.map((name) => [name, join(folder, name)]) };
}

export function readPagesFolder(disk: Disk, folder: string): { pages: MarkdownPage[]; files: OtherFiles } {
  const { documents, files } = readMarkdownFolder(disk, folder);
  const pages = documents.map((document) => {
    const { name, content, data } = document;
    const stem = name.replace(MARKDOWN, '');
    const typed =
      typeof data.permalink === 'string' && !data.permalink.includes('..')
        ? data.permalink.replace(/^\/+/, '')
        : stem.replace(/(?<=^|\/)index$/, '');
    return {
      ...document,
      path: typed === '' || /\/$|\.html$/.test(typed) ? typed : `${typed}/`,
      title: String(data.title ?? /^# +(.+)/m.exec(content)?.[1] ?? stem),
      isInMenu: data.menu === undefined ? !name.includes('/') : data.menu === true,
    };
  });
  return { pages, files };
}

/** Other files, the clock, and sources that are a URL, an id or a variable, which may hold either. */
const UNSEEN_INPUTS = [
  /\{%-?\s*(?:include|render|layout)\b/,
  /["'](?:now|today)["']|page\.date/,
  /\{%(?:(?!%\}|\{%)[\s\S])*?\bsources\s*[=:](?!\s*["'](?!orcid\.org|www\.)[^:"']*["'])/,
];

/** Whether a file depends on more than a look at the disk can tell. */
export const hasUnseenInput = ({ content }: MarkdownFile): boolean => UNSEEN_INPUTS.some((sign) => sign.test(content));
