import type { SiteFile, SitePart } from '../../../core/base/site-file.js';
import type { Disk } from '../../host.js';
import type { LinkResolver } from '../../load/links/link-resolver.js';
import { filesBeside } from '../../render/entry/citation-files.js';
import type { PageRenderer } from '../../render/page-renderer.js';
import { fileOf, type Page } from '../page.js';
import type { SitePlan } from '../plan.js';
import { besidePage } from '../site-addresses.js';
import type { ContinuedHistory } from './history.js';

interface FormerPartInputs {
  plan: Pick<SitePlan, 'pages' | 'addresses'>;
  renderer: PageRenderer;
  links: LinkResolver;
  disk: Disk;
}

/**
 * A part whose files are skipped if any other file, ours or the user's, has the same path. Such parts must come last.
 */
const yielding = (prefix: string, files: () => SiteFile[]): SitePart => ({
  prefix,
  files: () => files().map((file) => ({ ...file, yields: true })),
});

export const redirectPart = (page: Page, renderer: PageRenderer): SitePart =>
  yielding(page.path, () => [{ path: fileOf(page.path), content: renderer.document(page, page.data()) }]);

/** The files at a site's former addresses. Pages get redirects. A download cannot be redirected, so it gets a copy. */
export function* formerParts(
  { redirects, moved }: ContinuedHistory,
  { plan, renderer, links, disk }: FormerPartInputs,
): Generator<SitePart> {
  const { addresses } = plan;
  for (const page of redirects) yield redirectPart(page, renderer);
  // Only the first language has downloads.
  if (addresses.folder) return;

  const pages = new Map(plan.pages.map((page) => [page.path, page]));
  for (const { publication, from } of moved) {
    yield yielding(besidePage(from), () => {
      const data = pages.get(addresses.pathOf(publication) ?? '')?.data();
      const attachments = links
        .linksOf(publication)
        .flatMap(({ file }) =>
          file ? { path: addresses.filePath(publication, file), content: disk.readLarge(file.path) } : [],
        );
      const now = addresses.beside(publication, '');
      const files = [...(data ? filesBeside(data, renderer.rendering.language) : []), ...attachments];
      return files.map(({ path, content }) => ({ path: besidePage(from) + path.slice(now.length), content }));
    });
  }
}
