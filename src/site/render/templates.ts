import type { Environment, ILoader, Template } from 'nunjucks';
import { BibsiteError, error, messageOf, UsageError } from '../../core/base/diagnostic.js';
import { lazyPackage, memoize } from '../../core/base/lazy.js';
import type { Options } from '../../core/options/schema.js';
import { defaultOf } from '../../core/options/schema.js';
import type { Disk } from '../host.js';
import type { Html, TemplateData } from './template-data.js';
import { untranslatedIn } from './untranslated.js';

const nunjucks = lazyPackage<typeof import('nunjucks')>('nunjucks');

/** Our templates by their text, as scripts/compile.mjs has precompiled them. */
const precompiled = lazyPackage<ReadonlyMap<string, () => object>>('./templates.cjs');

export const html = (markup: string): Html | undefined =>
  markup ? new (nunjucks().runtime.SafeString)(markup) : undefined;

/** Every template has `words`, and `lang(text)`, which gives the attribute `lang` for one of the `untranslated` texts. */
interface TemplateGlobals extends Pick<Options, 'untranslated'> {
  words: Readonly<Record<string, string>>;
}

const SETTINGS = { autoescape: true, trimBlocks: true, lstripBlocks: true };

/** Our Nunjucks templates, each compiled once. A user's file of the same name overrides one. */
export class Templates {
  /** Only a user's template can ask for `entry.data`, which takes time to make. */
  readonly hasOverrides: boolean;
  private readonly environment: Environment;
  private readonly compiled = memoize((name: string): Template => this.environment.getTemplate(name, true));

  /** Without a folder of the user's, `templates` is looked for, unless it would be a host's own. */
  constructor(disk: Disk, named: string | undefined, isOurFolder: boolean, globals: TemplateGlobals) {
    const ours = disk.packagePath('templates');
    const userFolder = named ?? (isOurFolder ? defaultOf('templates') : undefined);
    const folders = [...(userFolder ? [disk.path(userFolder)] : []), ours];
    if (named && !disk.isFolder(disk.path(named))) {
      throw new UsageError(
        error('bad-option', { file: named }, 'there is no such folder of templates', 'check the path'),
      );
    }
    this.hasOverrides = folders.some((folder) => folder !== ours && disk.isFolder(folder));
    const getSource = (name: string): object | null => {
      // An override can build on our own template as "bibsite/NAME".
      const paths = name.startsWith('bibsite/')
        ? [disk.path(ours, name.slice(8))]
        : folders.map((folder) => disk.path(folder, name));
      const path = paths.find((candidate) => disk.isFile(candidate));
      if (!path) return null;
      const text = disk.readText(path);
      const obj = precompiled().get(text)?.();
      return { src: obj ? { type: 'code', obj } : text, path: disk.displayPath(path), noCache: false };
    };
    this.environment = new (nunjucks().Environment)({ getSource } as ILoader, SETTINGS);
    const languageOf = untranslatedIn(globals);
    this.environment.addGlobal('words', globals.words);
    this.environment.addGlobal('lang', (text: string) => (languageOf(text) ? html(` lang="${languageOf(text)}"`) : ''));
  }

  render<Name extends keyof TemplateData>(name: Name, data: TemplateData[Name]): string {
    try {
      return this.compiled(`${name}.njk`).render(data);
    } catch (thrown) {
      throw thrown instanceof BibsiteError ? thrown : templateError(`${name}.njk`, messageOf(thrown));
    }
  }
}

function templateError(name: string, message: string): BibsiteError {
  const [, file = name, line, column] =
    [...message.matchAll(/\(([^()\n]+\.\w+)\)(?: \[Line (\d+)(?:, Column (\d+))?\])?/g)].at(-1) ?? [];
  const place = line ? { file, line: Number(line), column: Number(column ?? 1) } : { file };
  const reason = message
    .split('\n')
    .at(-1)
    ?.trim()
    .replace(/^\w*Error: /, '');
  return new BibsiteError(
    error('bad-template', place, `this template fails: ${reason}`, 'mend it, or delete it to use ours'),
  );
}
