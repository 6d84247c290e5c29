import { join } from 'node:path';
import { isObject } from '../read/csl-item.js';
import { type Disk, displayPath } from './files/disk.js';
import { parseYaml } from './files/yaml-file.js';

/** A page that the user wrote beside a stand-alone site. */
export interface MarkdownPage {
  /** As messages show it. */
  file: string;
  path: string;
  title: string;
  isInMenu: boolean;
  /** Its front matter is blanked, so that line numbers hold. */
  content: string;
  data: Readonly<Record<string, unknown>>;
}

export interface PagesFolder {
  pages: MarkdownPage[];
  /** Images and the like: the path in the site, and the file. */
  files: [path: string, file: string][];
}

export function readPagesFolder(disk: Disk, folder: string): PagesFolder {
  const names = disk.list('tree', folder).filter((name) => !/(?:^|\/)[._]/.test(name));
  const pages = names
    .filter((name) => name.endsWith('.md'))
    .map((name): MarkdownPage => {
      const file = displayPath(join(folder, name));
      const text = disk.readText(join(folder, name));
      const frontMatter = /^---\r?\n(?:[\s\S]*?\n)?(?=---\s*(?:\n|$))/.exec(text)?.[0];
      const parsed = frontMatter && parseYaml(frontMatter, file).value;
      const { permalink, layout: _layout, pagination: _pagination, ...data } = isObject(parsed) ? parsed : {};
      const content = frontMatter ? frontMatter.replace(/.+/g, '') + text.slice(frontMatter.length + 3) : text;
      const typed =
        typeof permalink === 'string' && !permalink.includes('..')
          ? permalink.replace(/^\/+/, '')
          : name.replace(/(?:(?<=^|\/)index)?\.md$/, '');
      const title = String(data.title ?? /^# +(.+)/m.exec(content)?.[1] ?? name.slice(0, -3));
      const path = typed === '' || /\/$|\.html$/.test(typed) ? typed : `${typed}/`;
      return {
        file,
        path,
        title,
        isInMenu: data.menu === undefined ? !name.includes('/') : data.menu === true,
        content,
        data,
      };
    });
  // A folder that happens to be called "pages" and has no Markdown is none of our business.
  return {
    pages,
    files: pages.length ? names.filter((name) => !name.endsWith('.md')).map((name) => [name, join(folder, name)]) : [],
  };
}

/** Whether a page depends on more than we can see: other files, the clock, a URL. */
export const hasUnseenInput = ({ content }: MarkdownPage): boolean =>
  /\{%-?\s*(?:include|render|layout)\b|["'](?:now|today)["']|page\.date|sources\s*[=:]\s*["']?http/.test(content);
