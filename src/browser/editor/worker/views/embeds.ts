import { shortHash } from '../../../../core/base/hash.js';
import { withRoot } from '../../../../core/base/site-links.js';
import type { ListOptions } from '../../../../core/options/schema.js';
import { defaultOf } from '../../../../core/options/schema.js';
import { escapeHtml } from '../../../../core/text/escape.js';
import { nameOfLanguage } from '../../../../site/edits/translation-edits.js';
import { renderLists } from '../../../../site/embed/embed-files.js';
import type { Embed } from '../../../../site/embed/embeds.js';
import type { Build } from '../build.js';
import { siteAt } from './page.js';

export interface EmbedView {
  title: string;
  /** The path of the page that an iframe loads. The preview shows this page as an example. */
  path: string;
  /** The texts to paste into another site. They are missing while the site's address is unknown. */
  snippets?: { script: string; iframe: string; feed: string };
}

function snippetsOf({ name, title, path, sitePath }: Embed, url: string): EmbedView['snippets'] {
  const [root, label] = [escapeHtml(url), escapeHtml(title)];
  const link = `<a class="bib-embed-link" href="${root}${sitePath}">${label}</a>`;
  return {
    script: `${link}<script async src="${root}embed.js"${name && ` data-list="${name}"`}></script>`,
    iframe: `<iframe src="${root}${path}" title="${label}" width="100%" height="700" style="border:0"></iframe>`,
    feed: `${url}feed.xml`,
  };
}

/** The embeds of all languages. Empty unless the option `embed` is on. */
export const embedViews = ({ site }: Build): EmbedView[] =>
  (site ? [site, ...site.translations] : []).flatMap(({ addresses, embedding, renderer }) => {
    const url = addresses.absolute('');
    return (embedding?.embeds ?? []).map((embed) => ({
      title: addresses.folder ? `${embed.title} (${nameOfLanguage(renderer.rendering.language.tag)})` : embed.title,
      path: addresses.folder + embed.path,
      snippets: url ? snippetsOf(embed, url) : undefined,
    }));
  });

/**
 * A CMS may remove every `div` and `details` element. So each entry is one paragraph, without parts that open on a
 * click.
 */
const plainListOptions = ({ style = defaultOf('style') }: ListOptions): ListOptions => ({
  style: style === 'default' ? 'run-in' : style,
  maxAuthors: 0,
  abstract: 'hidden',
  keywords: 'hidden',
  comment: 'hidden',
  bibtex: 'hidden',
});

/** The whole list of the embed at `path`, as HTML that needs no script and no style sheet. */
export function plainHtmlOf(build: Build, path: string): string {
  const site = siteAt(build, path);
  if (!site) return '';
  const lists = site.embedding?.embeds.find((embed) => site.addresses.folder + embed.path === path)?.lists ?? [];
  // Two lists that are pasted into one page get different ids.
  const withIds = lists.map((list, index) => ({ ...list, idPrefix: `bib-${shortHash(path + index)}` }));
  return withRoot(renderLists(withIds, site.renderer.rendering, plainListOptions), site.addresses.absolute('') ?? '');
}
