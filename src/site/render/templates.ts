import type { Environment, ILoader, Template } from 'nunjucks';
import { BibsiteError, error, messageOf, UsageError } from '../../core/base/diagnostic.js';
import { lazyPackage, memoize } from '../../core/base/lazy.js';
import { defaultOf, type Options } from '../../core/options/schema.js';
import type { Disk } from '../host.js';
import type { Html, TemplateData } from './template-data.js';
import { untranslatedIn } from './untranslated.js';

const nunjucks = lazyPackage<typeof import('nunjucks')>('nunjucks');

/** The templates that scripts/compile.mjs has precompiled. The key is a template's source text. */
const precompiled = lazyPackage<ReadonlyMap<string, () => object>>('./templates.cjs');

export const html = (markup: string): Html | undefined =>
  markup ? new (nunjucks().runtime.SafeString)(markup) : undefined;

/** Every template can use `words` and `lang(text)`. For a text in `untranslated`, `lang` returns a `lang` attribute. */
interface TemplateGlobals extends Pick<Options, 'untranslated'> {
  words: Readonly<Record<string, string>>;
}

const SETTINGS = { autoescape: true, trimBlocks: true, lstripBlocks: true };

/** Our Nunjucks templates, each compiled once. A user's file with the same name overrides our template. */
export class Templates {
  /**
   * Whether the user has a folder of templates. Only a user's template can read `entry.data`, which is slow to make.
   */
  readonly hasOverrides: boolean;
  private readonly environment: Environment;
  private readonly compiled = memoize((name: string): Template => this.environment.getTemplate(name, true));

  /**
   * `named` is the option `templates`. Without it, the folder `templates` is used if `usesDefaultFolder` is true. The
   * plugin passes false, because a folder of that name belongs to the host's site.
   */
  constructor(disk: Disk, named: string | undefined, usesDefaultFolder: boolean, globals: TemplateGlobals) {
    const ours = disk.packagePath('templates');
    const userFolder = named ?? (usesDefaultFolder ? defaultOf('templates') : undefined);
    const folders = [...(userFolder ? [disk.path(userFolder)] : []), ours];
    if (named && !disk.isFolder(disk.path(named))) {
      throw new UsageError(
        error('bad-option', { file: named }, 'this folder of templates does not exist', 'check the path'),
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

/** Reads the file, line and reason out of a Nunjucks error message. */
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
    error(
      'bad-template',
      place,
      `this template has an error: ${reason}`,
      "fix the template, or delete it to use bibsite's own",
    ),
  );
}
