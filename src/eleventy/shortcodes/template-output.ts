// A shortcode's HTML may pass through Markdown, a second template engine and Eleventy's plugins before its page is
// written. The functions here write the HTML in a form that those steps leave alone, and tidy up afterwards.

import { randomBytes } from 'node:crypto';
import { withRoot } from '../../core/base/site-links.js';
import { escapeHtml } from '../../core/text/escape.js';

/** Part of every temporary mark that we leave in a page. It is random, so that no text of an entry can imitate a mark. */
export const RUN_ID = `bibsite-${randomBytes(6).toString('hex')}`;

/**
 * Stands for the site's root in a link. The relative path is not known yet, because an index page or a feed may include
 * the content of this page. The mark looks like a URL scheme, so plugins that rewrite links leave the link alone.
 */
const ROOT_URL = `${RUN_ID}:`;

/** Goes before any other path, such as `/contact/` in a user's own template, so that those plugins skip it too. */
const TYPED_PATH = `${RUN_ID}-typed:`;
const BEFORE_TYPED_PATH = /(?<= (?:href|src)=")(?![a-z][\w+.-]*:|#|\/\/)/gi;

/**
 * Markdown turns entities back into characters. This HTML comment then keeps the two braces of `{{` apart, in case the
 * result is rendered as a template again.
 */
const SEPARATOR = `<!--${RUN_ID}-->`;
/** A separator goes between the two characters of `{{`, `{%`, `{#` and `#}`, and into each blank line. */
const SEPARATOR_PLACES = /(?<=\{)(?=[{%#])|(?<=#)(?=\})|(?<=\n)(?=[ \t]*\n)/;

/** The characters that Markdown, its usual plugins or a template engine would act on. */
const SPECIAL_IN_TEXT = new RegExp(
  [
    /[*_[\]`\\$~^|{}\n]/,
    // markdown-it's typographer replaces ' -- ... +- ,, ?? !! (c) (r) (tm), and plugins read ==marked== and :smile:.
    /'|([-.,?!=+])(?=\1)|\+(?=-)|\((?=(?:c|r|tm)\))|:(?=[\w+-]+:)/,
    // Its linkifier makes links of example.org, café.fr, https://… and nora@….
    /(?<=\S)\.(?=\p{L}{2})|:(?=\/\/)|@/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'giu',
);
/** Markdown copies a tag as it is, unless the tag is in a table cell, or comes after a backtick or a `$`. */
const SPECIAL_IN_TAG = /[{}|`$]/g;
/** At the start of a line, `# `, `- ` and `1. ` begin a heading or a list, and `=` makes the line above a heading. */
const SPECIAL_AT_START = /^[#+=-]|(?<=^\d+)[.)]/;

const asEntity = (character: string): string => `&#${character.charCodeAt(0)};`;

const protectTag = (tag: string): string =>
  tag.replace(SPECIAL_IN_TAG, asEntity).replace(BEFORE_TYPED_PATH, TYPED_PATH);

const protectText = (text: string): string =>
  text
    .split(SEPARATOR_PLACES)
    .map((piece) => piece.replace(SPECIAL_IN_TEXT, asEntity))
    .join(SEPARATOR);

/** Eleventy's image plugin would look for our pictures among the host's sources, and fail. This attribute stops it. */
export const withIgnoredImages = (markup: string): string => markup.replace(/<img(?=\s)/g, '<img eleventy:ignore');

export const withoutIgnoreAttributes = (markup: string): string =>
  markup.replace(/(?<=(?:<|&lt;)img) eleventy:ignore(?:="")?/g, '');

/**
 * Whether `asTemplateOutput` can be used. Its entities and joined lines would break a script or a style sheet, which a
 * user's own template may contain.
 */
export const canProtect = (markup: string): boolean => !/<(?:script|style|textarea)\b/i.test(markup);

/**
 * Gives HTML that looks the same, on one line and with special characters as entities: `<i>a*b</i>` gives
 * `<i>a&#42;b</i>`. On one line, it fits into a Markdown paragraph, list item or table cell.
 */
export const asTemplateOutput = (markup: string): string =>
  withIgnoredImages(withRoot(markup.trim(), ROOT_URL))
    .replace(/\r\n?/g, '\n')
    .replace(/(<pre\b[\s\S]*?<\/pre>)|\n/g, (_, preformatted = ' ') => preformatted)
    .replace(/(<[^>]*>)|[^<]+/g, (part, tag) => (tag ? protectTag(part) : protectText(part)))
    .replace(SPECIAL_AT_START, asEntity);

/** Removes the temporary marks from a finished page. `root` leads from the page to the site's root. */
export const withoutMarks = (page: string, root: string): string =>
  withoutIgnoreAttributes(page)
    .replaceAll(ROOT_URL, () => root)
    .replaceAll(TYPED_PATH, '')
    .replaceAll(SEPARATOR, '')
    .replaceAll(escapeHtml(SEPARATOR), '');
