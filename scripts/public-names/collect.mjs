// Finds the public names that a compiled checkout of bibsite offers, mostly by running it.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const LIST_FILE = here('../../test/fixtures/public-names/released.json');
/** A site that uses most features. Its files must not change, since the listed addresses follow from them. */
const SAMPLE = here('../../test/fixtures/public-names/site');

const read = (...path) => readFileSync(join(...path), 'utf8');
const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1] ?? match[0]);
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll('\\', '/'));
const node = (args, options) => execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe', ...options });

/** Types too, which only the source shows. */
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
  const commands = new Set(matches(help(), /^ +bibsite ([a-z]+)/gm));
  return [...commands].flatMap((command) => [
    command,
    ...matches(help(command), /^ +--([\w[\]-]+)/gm)
      .flatMap(formsOf)
      .map((flag) => `${command} --${flag}`),
  ]);
}

function buildSample(bin, config, scratch) {
  const cwd = join(scratch, config);
  cpSync(SAMPLE, cwd, { recursive: true });
  // Only a site with a folder of templates gets `entry.data`.
  mkdirSync(join(cwd, 'templates'));
  const env = { ...process.env, TEMPLATE_DATA_FILE: join(cwd, 'data.json') };
  const build = ['build', '--config', `${config}.yaml`, '--url', 'https://example.org/', '--cache-dir', 'cache'];
  node(['--require', here('record-template-data.cjs'), bin, ...build], { cwd, env });
  const files = filesIn(join(cwd, '_site'));
  const pages = files.filter((path) => path.endsWith('.html')).map((path) => read(cwd, '_site', path));
  return {
    // Search data and resized pictures are named after their content.
    addresses: files.filter((path) => !/^(?:\.|pagefind\/|images\/)/.test(path)).map((path) => `${config}: ${path}`),
    classes: pages.flatMap((html) => matches(html, /class="([^"]+)"/g).flatMap((names) => matches(names, /\S+/g))),
    templateData: JSON.parse(read(env.TEMPLATE_DATA_FILE)),
  };
}

const templatesOf = (root) => filesIn(join(root, 'templates')).filter((path) => !path.startsWith('review/'));

/** Lists of names, by their kind. `scratch` is an empty folder. */
export function namesOf(root, scratch) {
  const bin = join(root, JSON.parse(read(root, 'package.json')).bin.bibsite);
  const sites = ['person', 'lab'].map((config) => buildSample(bin, config, scratch));
  return {
    exports: exportsOf(root),
    options: optionsIn(JSON.parse(read(root, 'dist/config.schema.json'))),
    flags: flagsOf(bin),
    templates: templatesOf(root),
    templateData: sites.flatMap(({ templateData }) => templateData),
    classes: sites.flatMap(({ classes }) => classes),
    cssVariables: filesIn(join(root, 'static')).flatMap((path) => matches(read(root, 'static', path), /--bib-[\w-]+/g)),
    addresses: sites.flatMap(({ addresses }) => addresses),
  };
}

/** Leaves out data that a template gets only by accident: names that no template uses, and the manual does not give. */
export function onlyPromised(templateData, root) {
  const templates = templatesOf(root).map((path) => read(root, 'templates', path));
  const manual = ['templates.md', 'plugin.md'].flatMap((page) => matches(read(root, 'docs', page), /`([^`\n]+)`/g));
  const words = new Set(matches([...templates, ...manual].join(' '), /\w+/g));
  return templateData.filter((name) => matches(name.split(': ')[1], /\w+/g).every((word) => words.has(word)));
}
