// Finds the public names that a compiled checkout of bibsite offers, mostly by running it.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import YAML from 'yaml';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const LIST_FILE = here('../../test/fixtures/public-names/released.json');
/** Sample sites that use most features. Do not change their files, because the listed names follow from them. */
const SAMPLE = here('../../test/fixtures/public-names/site');

const read = (...path) => readFileSync(join(...path), 'utf8');
const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1] ?? match[0]);
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll('\\', '/'));
const node = (args, options) => execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe', ...options });

/** Reads the source, because the compiled module does not show the exported types. */
function exportsOf(root) {
  const source = read(root, 'src/index.ts');
  const listed = matches(source, /^export (?:type )?\{([^}]*)\}/gm).flatMap((list) =>
    matches(list, /(\w+)\s*(?:,|$)/g),
  );
  return [...listed, ...matches(source, /^export (?:async )?(?:function|const|class|interface|type) (\w+)/gm)];
}

/** Each option, with its inner options and its choices: `theme`, `theme.mode` and `theme.mode=dark`. */
function optionsIn(schema, path = '') {
  if (typeof schema !== 'object' || !schema) return [];
  const named = Object.entries(schema.properties ?? {}).flatMap(([name, inner]) => {
    const innerPath = path ? `${path}.${name}` : name;
    return [innerPath, ...optionsIn(inner, innerPath)];
  });
  const forms = [schema.items, ...(schema.anyOf ?? []), ...(schema.oneOf ?? [])];
  const choices = (schema.enum ?? []).map((value) => `${path}=${value}`);
  return [...named, ...choices, ...forms.flatMap((form) => optionsIn(form, path))];
}

/** The help writes `[no-]search` for two flags. */
const formsOf = (flag) => [flag.replace('[no-]', ''), flag.replace('[no-]', 'no-')];

function flagsOf(bin) {
  const help = (...command) => {
    try {
      return node([bin, ...command, '--help', '--all']);
    } catch {
      // Up to 0.3.0, some commands refuse `--all`, and the help is complete without it.
      return node([bin, ...command, '--help']);
    }
  };
  // A line of an option's description can start with "bibsite" too, but is indented further.
  const commands = new Set(matches(help(), /^ {1,4}bibsite ([a-z]+)/gm));
  return [...commands].flatMap((command) => [
    command,
    ...matches(help(command), /^ +--([\w[\]-]+)/gm)
      .flatMap(formsOf)
      .map((flag) => `${command} --${flag}`),
  ]);
}

/** An early release refuses a config with a later option, so it gets the sample without the options that it lacks. */
function withKnownOptions(value, known, path = '') {
  if (Array.isArray(value)) return value.map((item) => withKnownOptions(item, known, path));
  const prefix = path && `${path}.`;
  // The keys of a mapping such as `marks` are the user's own.
  if (typeof value !== 'object' || !known.some((name) => name.startsWith(prefix))) return value;
  const kept = Object.entries(value).filter(([name]) => known.includes(prefix + name));
  return Object.fromEntries(kept.map(([name, inner]) => [name, withKnownOptions(inner, known, prefix + name)]));
}

/** Enough authors for a menu with letters, and for an entry whose author list is cut. */
function manyAuthorsBib() {
  const letter = (index) => String.fromCharCode(97 + (Math.floor(index) % 26));
  const authors = (count) =>
    Array.from({ length: count }, (_, at) => `${letter(at).toUpperCase()}${letter(at / 26)}ford, Al`);
  const teams = [authors(40), authors(80).slice(35), authors(210)];
  return teams
    .map((team, at) => `@misc{team${at}, author = {${team.join(' and ')}}, title = {Survey ${at}}, year = 2018}\n`)
    .join('');
}

function copySample(name, scratch) {
  const folder = join(scratch, name);
  cpSync(SAMPLE, folder, { recursive: true });
  return folder;
}

/** Files whose names may change, because only bibsite's own pages and scripts refer to them. */
const INTERNAL_FILES = [/^\./, /(?:^|\/)(?:pagefind|images)\//, /^_edit\/(?!index\.html)/, /embed\/.*\.(?:js|css)$/];

function namesInOutput(sample, folder) {
  const files = filesIn(join(folder, '_site'));
  // The editor's own CSS classes are not public.
  const pages = files
    .filter((path) => path.endsWith('.html') && !path.startsWith('_edit/'))
    .map((path) => read(folder, '_site', path));
  return {
    addresses: files
      .filter((path) => !INTERNAL_FILES.some((pattern) => pattern.test(path)))
      .map((path) => `${sample}: ${path}`),
    classes: pages.flatMap((html) => matches(html, /class="([^"]+)"/g).flatMap((names) => matches(names, /\S+/g))),
  };
}

function buildSample(sample, bin, { options, shortcodes }, scratch) {
  const cwd = copySample(sample, scratch);
  const config = `${sample}.yaml`;
  writeFileSync(join(cwd, config), YAML.stringify(withKnownOptions(YAML.parse(read(cwd, config)), options)));
  writeFileSync(join(cwd, 'many-authors.bib'), manyAuthorsBib());
  // 0.1.0 lacks two of the shortcodes on this page.
  if (!shortcodes.includes('liquid: quote')) rmSync(join(cwd, 'pages/prose.md'));
  // Only a site with a folder of templates gets `entry.data`.
  mkdirSync(join(cwd, 'templates'));
  const env = { ...process.env, TEMPLATE_DATA_FILE: join(cwd, 'data.json') };
  const build = ['build', '--config', config, '--url', 'https://example.org/', '--cache-dir', 'cache'];
  node(['--require', here('record-template-data.cjs'), bin, ...build], { cwd, env });
  return { ...namesInOutput(sample, cwd), templateData: JSON.parse(read(env.TEMPLATE_DATA_FILE)) };
}

/** Builds an Eleventy site that uses the plugin. */
function buildHost(root, scratch) {
  const cwd = copySample('plugin', scratch);
  cpSync(here('host-config.mjs'), join(cwd, 'eleventy.config.mjs'));
  const env = { ...process.env, BIBSITE_ROOT: root, PLUGIN_NAMES_FILE: join(cwd, 'names.json') };
  node([join(root, 'node_modules/@11ty/eleventy/cmd.cjs'), '--quiet'], { cwd, env });
  return { ...namesInOutput('plugin', cwd), ...JSON.parse(read(env.PLUGIN_NAMES_FILE)) };
}

/** The classes that the style sheets have a rule for. */
export const styledClassesOf = (root) =>
  filesIn(join(root, 'static')).flatMap((path) => matches(read(root, 'static', path), /\.(bib-[\w-]+)/g));

/** No sample page has a class that the site's script adds, such as `bib-match`, or that needs a service, such as `bib-credit`. */
function classesInCode(root) {
  const code = [read(root, 'dist/client.js'), ...templatesOf(root).map((path) => read(root, 'templates', path))];
  const named = new Set(matches(code.join(' '), /bib-[\w-]+/g));
  return styledClassesOf(root).filter((name) => named.has(name));
}

const templatesOf = (root) => filesIn(join(root, 'templates')).filter((path) => !path.startsWith('review/'));

/** Lists of names, by their kind. `scratch` is an empty folder. */
export function namesOf(root, scratch) {
  const bin = join(root, JSON.parse(read(root, 'package.json')).bin.bibsite);
  const options = optionsIn(JSON.parse(read(root, 'dist/config.schema.json')));
  const host = buildHost(root, scratch);
  const { shortcodes, filters, collections } = host;
  const [person, lab, rare, embedded] = ['person', 'lab', 'rare', 'embedded'].map((sample) =>
    buildSample(sample, bin, { options, shortcodes }, scratch),
  );
  return {
    exports: exportsOf(root),
    options,
    flags: flagsOf(bin),
    templates: templatesOf(root),
    templateData: [person, lab, rare, embedded].flatMap(({ templateData }) => templateData),
    classes: [...[person, lab, rare, embedded, host].flatMap(({ classes }) => classes), ...classesInCode(root)],
    cssVariables: filesIn(join(root, 'static')).flatMap((path) => matches(read(root, 'static', path), /--bib-[\w-]+/g)),
    // The rare sample would only add a page for each of its many authors.
    addresses: [person, lab, embedded, host].flatMap(({ addresses }) => addresses),
    shortcodes,
    filters,
    collections,
  };
}

/** Leaves out data that a template gets only by accident: names that no template uses, and the manual does not give. */
export function onlyPromised(templateData, root) {
  const templates = templatesOf(root).map((path) => read(root, 'templates', path));
  const manual = ['templates.md', 'plugin.md'].flatMap((page) => matches(read(root, 'docs', page), /`([^`\n]+)`/g));
  const words = new Set(matches([...templates, ...manual].join(' '), /\w+/g));
  return templateData.filter((name) => matches(name.split(': ')[1], /\w+/g).every((word) => words.has(word)));
}
