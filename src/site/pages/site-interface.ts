import type { SitePart } from '../../core/base/site-file.js';
import type { MarkdownFile } from '../load/markdown-file.js';
import type { PageRenderer } from '../render/page-renderer.js';
import type { SiteHistory, Snapshot } from '../snapshot.js';
import type { ContinuedHistory } from './history/history.js';
import type { SitePlan } from './plan.js';

/** A planned site, with the functions that render it. Its pages and addresses are those of the first language. */
export interface Site
  extends Pick<
    SitePlan,
    'pages' | 'markdownPages' | 'news' | 'addresses' | 'widgets' | 'embedding' | 'languagePaths' | 'writtenPath'
  > {
  title: string;
  renderer: PageRenderer;
  /** The other languages. Their paths start at their `addresses.folder`. `parts` and `startSearch` include them. */
  translations: readonly Site[];
  /** The user's pages and news items in all languages. */
  markdownFiles: readonly MarkdownFile[];
  /** The HTML of the user's Markdown, by file. */
  markdown: ReadonlyMap<string, string>;
  /** What the next build needs in order to keep this site's addresses. */
  history(): SiteHistory & Pick<Snapshot, 'translations'>;
  /** All files except the search index. For a page that a host writes, the part has only the files beside the page. */
  parts(isWrittenByHost?: (path: string) => boolean): Iterable<SitePart>;
  /** The index is built in another process. Start it early, so that it is built while the pages are rendered. */
  startSearch(): { parts: SitePart[]; close(): Promise<void> };
}

/** One language of a site, before `withTranslations` joins it with the other languages. */
export interface LanguageSite extends Site {
  /** The parts that each language has for itself: pages, embeds and the feed. */
  ownParts(): Iterable<SitePart>;
  /** The redirects and copies at this language's former addresses. */
  formerParts(): Iterable<SitePart>;
  /** Finds this language's pages for the addresses of any history, such as that of a removed language. */
  continueFrom(last: SiteHistory): ContinuedHistory;
}
