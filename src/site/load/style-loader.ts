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

/** The other CSL styles are in our folder `styles`. */
const FROM_CITATION_JS = table({ apa: 'apa', vancouver: 'vancouver', harvard: 'harvard1' });
const STYLE_NAMES = ['default', 'run-in', ...BIBTEX_STYLES.keys(), ...CSL_NAMES];
const STYLE_REPOSITORY = 'https://www.zotero.org/styles';
/** Raise it when the same entry and style come to give other text. */
const CACHE_FORMAT = 2;
/** CSL's locale for a language, where that is not of the form de-DE. */
const LOCALES = wordTable(`af af-ZA  ar ar  ca ca-AD  cs cs-CZ  da da-DK  el el-GR  en en-US  et et-EE  eu eu  fa fa-IR
  he he-IL  ja ja-JP  km km-KH  ko ko-KR  nb nb-NO  nn nn-NO  sl sl-SI  sr sr-RS  sv sv-SE  uk uk-UA  vi vi-VN  zh zh-CN`);

interface Needs {
  disk: Disk;
  cache: Cache;
  version: string;
  language: Language;
  options: Pick<Options, 'language' | 'cslLocale' | 'sources' | 'lists'>;
}

/** Finds a style by name or file, and keeps what CSL styles have formatted for the next run. */
export class StyleLoader {
  private readonly csl = memoize((name: string) => this.loadCsl(name));

  constructor(private readonly needs: Needs) {}

  get(options: ListOptions): Style {
    const { style = defaultOf('style') } = options;
    if (style === 'default' || style === 'run-in')
      return structuredStyle(style === 'run-in', options, this.needs.language);
    if (BIBTEX_STYLES.has(style)) return bibtexStyle(style);
    if (CSL_NAMES.includes(style) || /\.csl$/i.test(style)) return this.csl(style);
    const guess = nearest(style, STYLE_NAMES, 2);
    const others = `for another, save its file from ${STYLE_REPOSITORY} and give the path, such as ${style}.csl`;
    const fix = `${guess ? `did you mean ${guess}? The` : 'the'} styles are ${STYLE_NAMES.join(', ')}; ${others}`;
    throw new UsageError(error('bad-style', {}, `"${style}" is not a style`, fix));
  }

  private loadCsl(name: string): Style {
    const { cache, disk, version, language, options } = this.needs;
    const definition = this.definitionOf(name);
    const key = JSON.stringify([disk.path(), sourceNamesOf(options), definition, version, CACHE_FORMAT]);
    return cslStyle(definition, language, cachedTexts(cache, 'csl', key));
  }

  private definitionOf(name: string, dependent?: { language: string | undefined }): CslDefinition {
    const { disk, options } = this.needs;
    const bundled = FROM_CITATION_JS.get(name);
    const path = !bundled && CSL_NAMES.includes(name) ? disk.packagePath('styles', `${name}.csl`) : disk.path(name);
    const fail = (message: string, fix: string): never => {
      throw new UsageError(error('bad-style', { file: disk.displayPath(path) }, message, fix));
    };
    if (!bundled && !disk.isFile(path))
      fail('there is no such style file', `check the path, or get the file from ${STYLE_REPOSITORY}`);
    const xml = bundled ? bundledCslStyle(bundled) : disk.readText(path);
    const language = dependent?.language ?? (bundled ? undefined : /default-locale="([\w-]+)"/.exec(xml)?.[1]);
    if (!xml.includes('<bibliography')) {
      // A journal's dependent style holds only the id of its parent, and perhaps a language.
      const link = /<link\b[^>]*independent-parent[^>]*>/.exec(xml)?.[0] ?? '';
      const id = /href=["'][^"']*\/([\w-]+)["']/.exec(link)?.[1];
      if (!id || dependent) return fail('this is not a CSL style with a bibliography', 'choose another');
      const beside = disk.path(path, '..', `${id}.csl`);
      const parent = beside !== path && disk.isFile(beside) ? beside : cslNameWhere((known) => known === id);
      if (parent) return this.definitionOf(parent, { language });
      fail(`this style only names its parent, ${id}`, `save ${id}.csl from ${STYLE_REPOSITORY} beside it`);
    }
    const tag = options.language ?? language ?? defaultOf('language');
    const locale = tag.includes('-') ? tag : (LOCALES.get(tag) ?? `${tag}-${tag.toUpperCase()}`);
    return { name: bundled ? name : disk.displayPath(path), xml, ...this.localeFor(locale, disk.path(path, '..')) };
  }

  /** The locale file that the user names, or one that lies beside the style. */
  private localeFor(locale: string, styleFolder: string): Pick<CslDefinition, 'locale' | 'localeXml'> {
    const { disk, options } = this.needs;
    const named = options.cslLocale && disk.path(options.cslLocale);
    const path = named && !disk.isFolder(named) ? named : disk.path(named || styleFolder, `locales-${locale}.xml`);
    if (!named && !disk.isFile(path)) return { locale };
    const localeXml = disk.readText(path);
    return { locale: /xml:lang="([\w-]+)"/.exec(localeXml)?.[1] ?? locale, localeXml };
  }
}
