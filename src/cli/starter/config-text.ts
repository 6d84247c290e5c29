import { isObject } from '../../core/base/is-object.js';
import type { Options } from '../../core/options/schema.js';
import { toYaml } from '../../core/options/yaml-file.js';
import { packageText } from '../../node/package.js';

/** The flags of `init` that describe the site, and are therefore saved in its config. */
const SAVED_FLAGS = [
  'me',
  'title',
  'description',
  'url',
  'sources',
  'enrich',
  'encoding',
  'language',
  'style',
] as const;

/** The names of the options that were given as flags, but that the new config will not have. */
export const unsavedOptionsOf = (flagOptions: Options): string[] =>
  Object.keys(flagOptions).filter((name) => !SAVED_FLAGS.some((saved) => saved === name));

/** The layout of the config that `init --from` writes: groups of options, each with a comment above it. */
const GROUPS: readonly (readonly [comment: string, names: readonly (keyof Options)[]])[] = [
  ['Your name, which is highlighted in author lists.', ['me']],
  ['Other names under which you have published.', ['aliases']],
  ['The site. The GitHub Pages workflow finds the address by itself.', ['title', 'description', 'url', 'language']],
  ['Where your works come from. Your own files add to the works from the web.', ['sources', 'enrich', 'encoding']],
  ['The top of the front page. The introduction is Markdown.', ['profile']],
  ['The address of the list. Without this line, the list is on the front page.', ['listPage']],
  ['The people of the lab.', ['members']],
  ['The colours of the site.', ['theme']],
  ['The folder with your news. Each item is a Markdown file with a date.', ['news']],
  ['How the list looks.', ['query', 'style', 'groupBy', 'sections', 'sort', 'maxAuthors']],
  ['Where your PDFs are. They are in static/, so that they keep their old addresses.', ['files']],
  ['Your own link fields, and their labels.', ['links']],
  ["The address of each work's page, as it was with jekyll-scholar.", ['entryPath']],
  ['Old addresses, and where they lead now.', ['redirects']],
];

/**
 * Returns the text of a new site's config. Without `moved`, that is starter/config.yaml with the flags' values in place
 * of the commented-out examples. With `moved`, it lists the options that were read from the old site.
 */
export function configText(flagOptions: { [Name in keyof Options]: unknown }, moved: Options | undefined): string {
  const saved = Object.fromEntries(
    SAVED_FLAGS.flatMap((name) => (compact(flagOptions[name]) ? [[name, flagOptions[name]]] : [])),
  );
  const settings = (compact({ ...moved, ...saved }) ?? {}) as Record<string, unknown>;
  const line = (name: string): string => (name in settings ? toYaml({ [name]: settings[name] }) : '');
  const template = packageText('starter', 'config.yaml');
  if (moved) {
    const groups = GROUPS.map(([comment, names]) => [comment, names.map(line).join('')]).filter(([, text]) => text);
    const head = template.slice(0, template.indexOf('\n\n')).replace(/\n# To use .*/, '');
    return [`${head}\n`, ...groups.map(([comment, text]) => `# ${comment}\n${text}`)].join('\n');
  }
  return Object.keys(settings).reduce((text, name) => {
    const example = new RegExp(`^# ${name}: .*\n`, 'm');
    return example.test(text) ? text.replace(example, () => line(name)) : `${text}\n${line(name)}`;
  }, template);
}

/**
 * Removes empty values at any depth, and unwraps a list of one text: `{ me: ['Ann'], url: '' }` gives `{ me: 'Ann' }`.
 */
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
