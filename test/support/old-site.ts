import { parse } from 'yaml';
import { readOldSite } from '../../src/cli/migrate/move-in.js';
import { configText } from '../../src/cli/starter/config-text.js';
import { parseOptions } from '../../src/core/options/parse.js';
import { folderWith } from './files.js';
import { entry } from './library.js';

export const page = (frontMatter, body = '') => `---\n${frontMatter}\n---\n${body}\n`;

export const paper = (key, fields = {}, type = 'article') =>
  entry(key, { author: 'Quill, Nora and Roe, Rick', title: `On ${key}`, journal: 'Mud', year: 2021, ...fields }, type);

/** Moves an invented site in. It has one paper, unless it says otherwise. `config` is what a build would read. */
export function moved(
  files,
  folder = folderWith({ '_config.yml': '', '_bibliography/papers.bib': paper('a'), ...files }),
) {
  const old = readOldSite(folder);
  const text = configText({}, old.options);
  const config = parseOptions(parse(text));
  const file = (path) => old.files.get(path)?.toString();
  const paths = [...old.files.keys()].filter((path) => path !== 'left-behind.txt').sort();
  return { config, text, file, files: old.files, paths, left: old.left.join('\n'), advice: old.advice };
}
