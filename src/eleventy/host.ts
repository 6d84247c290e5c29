import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Options } from '../core/options/schema.js';
import type { EleventyConfig } from './eleventy.js';

const LAYOUT_NAMES = ['base', 'default', 'layout', 'main', 'page'].flatMap((name) => [name, `layouts/${name}`]);
const EXTENSIONS = ['njk', 'liquid', 'html', '11ty.js'];

/** The host's global layout, or else a layout with a common name such as `base.njk`. */
export function findLayout({ globalData, directories }: EleventyConfig): string | undefined {
  if (typeof globalData.layout === 'string') return globalData.layout;
  const files = LAYOUT_NAMES.flatMap((name) => EXTENSIONS.map((extension) => `${name}.${extension}`));
  return files.find((file) => existsSync(join(directories.layouts ?? directories.includes, file)));
}

/** Tags that a page should have only once. If the host's page already has such a tag, ours is left out. */
const SINGLE_TAGS = /<(?:meta (?:name|property)|link rel)="(description|og:\w+|canonical)"[^>]*>\n?/g;

/** Adds tags to the head of the host's page. Our style sheets go before the host's, so that the host's rules win. */
export function addToHead(document: string, assets: string, tags: string): string {
  const end = document.search(/<\/head\s*>|<body[\s>]/i);
  if (end < 0)
    return /<html[\s>]|<!doctype/i.test(document)
      ? document.replace(/<\/title>|<html[^>]*>|<!doctype[^>]*>(?![\s\S]*<html)/i, (found) => found + assets + tags)
      : assets + tags + document;
  const head = document.slice(0, end);
  const missingTags = tags.replace(SINGLE_TAGS, (tag, name: string) =>
    new RegExp(`(?:name|property|rel)=["']?${name}["'\\s>]`, 'i').test(head) ? '' : tag,
  );
  const firstStyle = head.search(/<link[^>]*stylesheet|<style[\s>]/i);
  // If the host's first style sheet is inside a comment or `<noscript>`, ours go at the end of the head.
  const at =
    firstStyle < 0 ||
    /<noscript|<!--/i.test(head.slice(0, firstStyle).replace(/<!--[\s\S]*?-->|<noscript[\s\S]*?<\/noscript>/gi, ''))
      ? end
      : firstStyle;
  return head.slice(0, at) + assets + head.slice(at) + missingTags + document.slice(end);
}

/** Adds Eleventy's `pathPrefix` to a `url` without a path: `https://example.org` and `/home/` give `https://example.org/home/`. */
export function withPathPrefix(options: Options, pathPrefix = '/'): Options {
  if (!options.url || new URL(options.url).pathname !== '/') return options;
  return { ...options, url: new URL(pathPrefix.replace(/^\/*/, '/'), options.url).href };
}
