import { siteLink, withRoot } from '../../../core/base/site-links.js';
import { asList } from '../../../core/options/parse.js';
import { encodePath } from '../../../core/text/url.js';
import type { PagePathOf } from '../../load/markdown-pages.js';
import { iconOf } from '../../render/home/profile-icons.js';
import type { ProfileData } from '../../render/page-data.js';
import type { Assets } from '../files/assets.js';
import type { SiteAddresses } from '../site-addresses.js';

interface ProfileConfig {
  name: string;
  affiliation?: string | readonly string[];
  photo?: string;
  logo?: string;
  banner?: string;
  links?: Readonly<Record<string, string>>;
  intro?: string;
}

/** The profile of a person or a lab, with its pictures resized and its links checked. */
export async function profileData(
  config: ProfileConfig,
  assets: Assets,
  writtenPath: PagePathOf,
): Promise<ProfileData> {
  const { name, affiliation, photo, logo, banner, links = {}, intro = '' } = config;
  return {
    name,
    affiliation: asList(affiliation),
    photo: photo ? await assets.picture(photo, PORTRAIT_SIDE) : undefined,
    logo: logo ? await assets.picture(logo) : undefined,
    banner: banner ? await assets.picture(banner, BANNER_SIDE) : undefined,
    links: Object.entries(links).flatMap(([label, target]) => {
      const page = writtenPath(target.replace(/^\//, ''));
      const href = page === undefined ? assets.link(target) : siteLink(encodePath(page));
      return href ? { label, href, ...iconOf(href) } : [];
    }),
    intro,
  };
}

/** Sizes in pixels. They are twice the displayed size, for high-resolution screens. */
const PORTRAIT_SIDE = 520;
const BANNER_SIDE = 1600;

/**
 * The picture for link previews on social media: the photo, banner or logo, whichever is the first that could be read.
 */
export async function sharedImage(
  config: Partial<ProfileConfig>,
  profile: ProfileData,
  assets: Assets,
  root?: string,
): Promise<string | undefined> {
  const name = (['photo', 'banner', 'logo'] as const).find((one) => profile[one]);
  return name && assets.card(config[name] ?? '', root, name === 'banner' ? 'cover' : 'contain');
}

/** schema.org's `Person`, for the page at `path`. `employer` is the first line of an affiliation, or the lab. */
export function personData(
  { name, photo, links }: ProfileData,
  employer: string | undefined,
  path: string,
  addresses: SiteAddresses,
): object {
  const root = addresses.absoluteAtRoot('');
  const sameAs = links.flatMap(({ href, kind }) =>
    /^https?:/.test(href) && kind !== 'file' && kind !== 'other' ? href : [],
  );
  return {
    '@context': 'https://schema.org',
    '@type': 'Person',
    name,
    url: addresses.absolute(path),
    image: root && photo ? withRoot(photo.src, root) : undefined,
    affiliation: employer ? { '@type': 'Organization', name: employer } : undefined,
    sameAs: sameAs.length ? sameAs : undefined,
  };
}
