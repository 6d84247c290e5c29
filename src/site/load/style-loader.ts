import { table, wordTable } from '../../core/base/collections.js';
import { error, UsageError } from '../../core/base/diagnostic.js';
import { memoize } from '../../core/base/lazy.js';
import { nearest } from '../../core/base/nearest.js';
import { BIBTEX_STYLES, bibtexStyle } from '../../core/format/styles/bibtex.js';
import { cslStyle } from '../../core/format/styles/csl.js';
import { bundledCslStyle, type CslDefinition } from '../../core/format/styles/csl-engine.js';
import { structuredStyle } from '../../core/format/styles/structured.js';
import type { Style } from '../../core/format/styles/style.js';
import type { ListOptions, Options } from '../../core/options/schema.js';
import { defaultOf } from '../../core/options/schema.js';
import { CSL_NAMES, cslNameWhere } from '../../core/vocabulary/csl-styles.js';
import type { Language } from '../../core/words/language.js';
import type { Cache, Disk } from '../host.js';
import { cachedTexts } from './cached-texts.js';
import { sourceNamesOf } from './sources.js';

/**
 * The CSL styles that come with citation-js, and their names there. The other CSL styles are in bibsite's folder
 * `styles`.
 */
const FROM_CITATION_JS = table({ apa: 'apa', vancouver: 'vancouver', harvard: 'harvard1' });
const STYLE_NAMES = ['default', 'run-in', ...BIBTEX_STYLES.keys(), ...CSL_NAMES];
const STYLE_REPOSITORY = 'https://www.zotero.org/styles';
/** Increase this number when a code change gives a different text for the same entry and style. */
const CACHE_FORMAT = 2;
/** The languages whose CSL locale does not have the region that `Intl` finds most likely. */
const LOCALES = wordTable('ar ar  ca ca-AD  eu eu  la la  pt pt-PT');

/** The name of CSL's locale for a language tag: `sv` gives `sv-SE`, and `de-AT` stays as it is. */
const localeOf = (tag: string): string =>
  tag.includes('-')
    ? tag
    : (LOCALES.get(tag) ?? `${tag}-${new Intl.Locale(tag).maximize().region ?? tag.toUpperCase()}`);

interface StyleInputs {
  disk: Disk;
  cache: Cache;
  version: string;
  language: Language;
  options: Pick<Options, 'language' | 'cslLocale' | 'sources' | 'lists'>;
}

/** Finds a citation style by its name or file. The texts that CSL styles format are cached for the next run. */
export class StyleLoader {
  private readonly csl = memoize((name: string) => this.loadCsl(name));

  constructor(private readonly inputs: StyleInputs) {}

  get(options: ListOptions): Style {
    const { style = defaultOf('style') } = options;
    if (style === 'default' || style === 'run-in')
      return structuredStyle(style === 'run-in', options, this.inputs.language);
    if (BIBTEX_STYLES.has(style)) return bibtexStyle(style);
    if (CSL_NAMES.includes(style) || /\.csl$/i.test(style)) return this.csl(style);
    const guess = nearest(style, STYLE_NAMES, 2);
    const others = `for another, save its file from ${STYLE_REPOSITORY} and give the path, such as ${style}.csl`;
    const fix = `${guess ? `did you mean ${guess}? The` : 'the'} styles are ${STYLE_NAMES.join(', ')}; ${others}`;
    throw new UsageError(error('bad-style', {}, `"${style}" is not a style`, fix));
  }

  private loadCsl(name: string): Style {
    const { cache, disk, version, language, options } = this.inputs;
    const definition = this.definitionOf(name);
    const key = JSON.stringify([disk.path(), sourceNamesOf(options), definition, version, CACHE_FORMAT]);
    return cslStyle(definition, language, cachedTexts(cache, key));
  }

  /** `dependent` is set when this style is read as the parent of a dependent style. */
  private definitionOf(name: string, dependent?: { language: string | undefined }): CslDefinition {
    const { disk, options } = this.inputs;
    const bundled = FROM_CITATION_JS.get(name);
    const path = !bundled && CSL_NAMES.includes(name) ? disk.packagePath('styles', `${name}.csl`) : disk.path(name);
    const fail = (message: string, fix: string): never => {
      throw new UsageError(error('bad-style', { file: disk.displayPath(path) }, message, fix));
    };
    if (!bundled && !disk.isFile(path))
      fail('there is no such style file', `check the path, or get the file from ${STYLE_REPOSITORY}`);
    const xml = bundled ? bundledCslStyle(bundled) : disk.readText(path);
    const language =
      dependent?.language ?? (bundled ? undefined : /default-locale="([a-z]{2,3}(?:-[\w-]+)?)"/.exec(xml)?.[1]);
    if (!xml.includes('<bibliography')) {
      // Many journals have a dependent style, which holds only the id of a parent style and perhaps a language.
      const link = /<link\b[^>]*independent-parent[^>]*>/.exec(xml)?.[0] ?? '';
      const id = /href=["'][^"']*\/([\w-]+)["']/.exec(link)?.[1];
      if (!id || dependent) return fail('this is not a CSL style with a bibliography', 'choose another');
      const beside = disk.path(path, '..', `${id}.csl`);
      const parent = beside !== path && disk.isFile(beside) ? beside : cslNameWhere((known) => known === id);
      if (parent) return this.definitionOf(parent, { language });
      fail(`this style only names its parent, ${id}`, `save ${id}.csl from ${STYLE_REPOSITORY} beside it`);
    }
    const locale = localeOf(options.language ?? language ?? defaultOf('language'));
    return { name: bundled ? name : disk.displayPath(path), xml, ...this.localeFor(locale, disk.path(path, '..')) };
  }

  /** Reads the locale file that `cslLocale` names, or else one that is in the same folder as the style. */
  private localeFor(locale: string, styleFolder: string): Pick<CslDefinition, 'locale' | 'localeXml'> {
    const { disk, options } = this.inputs;
    const named = options.cslLocale && disk.path(options.cslLocale);
    const path = named && !disk.isFolder(named) ? named : disk.path(named || styleFolder, `locales-${locale}.xml`);
    if (!named && !disk.isFile(path)) return { locale };
    const localeXml = disk.readText(path);
    return { locale: /xml:lang="([\w-]+)"/.exec(localeXml)?.[1] ?? locale, localeXml };
  }
}
