import { isObject } from '../../core/base/is-object.js';
import type { Options } from '../../core/options/schema.js';
import { toYaml } from '../../core/options/yaml-file.js';
import { packageText } from '../../node/package.js';

/** The flags of `init` that describe the site, and so go into its config. */
const LASTING = ['me', 'title', 'description', 'url', 'sources', 'enrich', 'encoding', 'language', 'style'] as const;

/** The settings of a moved site, in groups under a comment each. */
const GROUPS: readonly (readonly [comment: string, names: readonly (keyof Options)[]])[] = [
  ['Highlighted in author lists.', ['me']],
  ['Other names under which you have published.', ['aliases']],
  ['The site. The GitHub Pages workflow finds the address by itself.', ['title', 'description', 'url', 'language']],
  ['What is read. Local entries add to remote ones.', ['sources', 'enrich', 'encoding']],
  ['The top of the front page. The introduction is Markdown.', ['profile']],
  ['The address of the list. Without this line, the list is on the front page.', ['listPage']],
  ['The people of the lab.', ['members']],
  ['The look.', ['theme']],
  ['One Markdown file for each item, with its date.', ['news']],
  ['How the list looks.', ['query', 'style', 'groupBy', 'sections', 'sort', 'maxAuthors']],
  ['Attachments lie in static/, which keeps their old addresses.', ['files']],
  ['Your own link fields, and their labels.', ['links']],
  ["The addresses of entries' pages, as jekyll-scholar forms them.", ['entryPath']],
  ['Old addresses, and where they lead now.', ['redirects']],
];

/** A new site's config: the starter with the given settings filled in, or all that an old site brought. */
export function configText(given: { [Name in keyof Options]: unknown }, moved: Options | undefined): string {
  const lasting = Object.fromEntries(LASTING.flatMap((name) => (compact(given[name]) ? [[name, given[name]]] : [])));
  const settings = (compact({ ...moved, ...lasting }) ?? {}) as Record<string, unknown>;
  const line = (name: string): string => (name in settings ? toYaml({ [name]: settings[name] }) : '');
  const template = packageText('starter', 'config.yaml');
  if (moved) {
    const groups = GROUPS.map(([comment, names]) => [comment, names.map(line).join('')]).filter(([, text]) => text);
    const head = template.slice(0, template.indexOf('\n\n')).replace(' Remove a # to use one.', '');
    return [`${head}\n`, ...groups.map(([comment, text]) => `# ${comment}\n${text}`)].join('\n');
  }
  return Object.keys(settings).reduce((text, name) => {
    const example = new RegExp(`^# ${name}: .*\n`, 'm');
    return example.test(text) ? text.replace(example, () => line(name)) : `${text}\n${line(name)}`;
  }, template);
}

/** Without what is empty, and with a single text in place of a list of one. */
function compact(value: unknown): unknown {
  if (Array.isArray(value)) {
    const items = value.map(compact);
    return items.length > 1 || isObject(items[0]) ? items : items[0];
  }
  if (!isObject(value)) return value === '' ? undefined : value;
  const entries = Object.entries(value).map(([name, item]) => [name, compact(item)]);
  const filled = entries.filter(([, item]) => item !== undefined);
  return filled.length ? Object.fromEntries(filled) : undefined;
}
