import { quote, type Report, warning } from '../../core/base/diagnostic.js';
import type { Publication } from '../../core/model/publication.js';
import { valuePlaceOf } from '../../core/read/raw.js';
import type { LinkResolver } from '../load/links/link-resolver.js';
import { isVideo } from '../render/lookups.js';
import type { Assets } from './files/assets.js';
import type { SiteAddresses } from './site-addresses.js';

interface AttachmentInputs {
  links: LinkResolver;
  addresses: SiteAddresses;
  assets: Assets;
  report: Report;
}

/**
 * Gives each attachment and preview its path in the site. The entries are handled in a fixed order, so that every build
 * gives the same warnings and file names.
 */
export async function placeAttachments(
  publications: readonly Publication[],
  { links, addresses, assets, report }: AttachmentInputs,
): Promise<void> {
  for (const publication of publications) {
    for (const { file } of links.linksOf(publication)) if (file) addresses.publish(publication, file);
    const field = publication.fields.get('preview');
    const { file, href } = links.previewOf(publication) ?? {};
    if (field && href) {
      const message = `the preview ${quote(href)} is on another site, so it is left out`;
      report(warning('remote-preview', valuePlaceOf(field), message, 'save the picture in the files folder'));
    }
    if (!file || addresses.pictures.has(file.path)) continue;
    if (isVideo(file.route)) addresses.publish(publication, file);
    else {
      const picture = await assets.picture(file.path);
      const root = addresses.pathOf(publication) && addresses.absolute('');
      if (picture) addresses.pictures.set(file.path, { ...picture, card: await assets.card(file.path, root) });
    }
  }
}
