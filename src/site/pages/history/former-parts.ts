import type { SiteFile, SitePart } from '../../../core/base/site-file.js';
import type { Disk } from '../../host.js';
import type { LinkResolver } from '../../load/links/link-resolver.js';
import { filesBeside } from '../../render/entry/citation-files.js';
import type { PageRenderer } from '../../render/page-renderer.js';
import { fileOf, type Page } from '../page.js';
import type { SitePlan } from '../plan.js';
import { besidePage } from '../site-addresses.js';
import type { Continued } from './history.js';

interface Needs {
  plan: Pick<SitePlan, 'pages' | 'addresses'>;
  renderer: PageRenderer;
  links: LinkResolver;
  disk: Disk;
}

/** Any other file, ours or the user's, has the first claim on an address. So these parts come last. */
const yielding = (prefix: string, files: () => SiteFile[]): SitePart => ({
  prefix,
  files: () => files().map((file) => ({ ...file, yields: true })),
});

export const redirectPart = (page: Page, renderer: PageRenderer): SitePart =>
  yielding(page.path, () => [{ path: fileOf(page.path), content: renderer.document(page, page.data()) }]);

/** What answers at a site's former addresses. A download cannot be redirected, so it stays there as a copy. */
export function* formerParts(
  { redirects, moved }: Continued,
  { plan, renderer, links, disk }: Needs,
): Generator<SitePart> {
  const { addresses } = plan;
  for (const page of redirects) yield redirectPart(page, renderer);
  // Only the first language has downloads.
  if (addresses.folder) return;

  const pages = new Map(moved.length ? plan.pages.map((page) => [page.path, page]) : []);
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
