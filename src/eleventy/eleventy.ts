// Eleventy ships no types for its configuration. These are the parts that we use.

import type MarkdownIt from 'markdown-it';

export interface EleventyPage {
  url: string | false;
  inputPath: string;
  outputPath?: string | false;
  /** The template's source text. */
  rawInput?: unknown;
}

interface PageScope {
  page: EleventyPage;
}

interface BuildEvent {
  outputMode: 'fs' | 'json' | 'ndjson';
  directories: { output: string };
}

/** Eleventy's configuration object, as far as the plugin needs it. */
export interface EleventyConfig {
  pathPrefix?: string;
  globalData: Record<string, unknown>;
  directories: { output: string; includes: string; layouts?: string };
  /** The shortcodes and tags that are registered for each engine, such as `liquid.shortcodes.NAME`. */
  liquid: Record<string, Record<string, unknown> | undefined>;
  nunjucks: Record<string, Record<string, unknown> | undefined>;
  javascript: { functions: Record<string, unknown> };
  versionCheck(range: string): void;
  addTemplate(path: string, content: string | object, data?: object): void;
  addExtension(extension: string, alias: { key: string }): void;
  amendLibrary(engine: 'md', change: (parser: MarkdownIt) => void): void;
  addTemplateFormats(formats: string): void;
  getCollections(): Record<string, unknown>;
  addCollection(name: string, items: (pages: { getFilteredByTag(tag: string): unknown[] }) => unknown): void;
  addFilter(name: string, filter: (this: PageScope, ...values: never[]) => unknown): void;
  addNunjucksTag(name: string, tag: (engine: never) => object): void;
  addJavaScriptFunction(name: string, shortcode: (this: PageScope, ...values: unknown[]) => string): void;
  addLiquidTag(name: string, tag: (engine: never) => object): void;
  addPreprocessor(
    name: string,
    extensions: string,
    change: (data: { collections?: object }, content: unknown) => string | undefined,
  ): void;
  addTransform(name: string, transform: (this: PageScope, content: string) => Promise<string>): void;
  addWatchTarget(path: string, options: { resetConfig: boolean }): void;
  on(event: 'eleventy.after', handler: (event: BuildEvent) => Promise<void>): void;
}
