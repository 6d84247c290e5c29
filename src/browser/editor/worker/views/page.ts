import { bytesOf, toBase64, utf8Text } from '../../../../core/base/bytes.js';
import { nearest } from '../../../../core/base/nearest.js';
import { withRoot } from '../../../../core/base/site-links.js';
import { fullName } from '../../../../core/model/names/name.js';
import { decodeEntities } from '../../../../core/text/escape.js';
import { fold } from '../../../../core/text/fold.js';
import { textId } from '../../../../core/tidy/text-id.js';
import { typedVenue } from '../../../../core/tidy/venues/venues.js';
import { contentTypeOf } from '../../../../core/vocabulary/media-types.js';
import type { NameKind } from '../../../../site/edits/name-tables.js';
import { nameTable } from '../../../../site/edits/name-tables.js';
import { facetOfList, firstPageOf } from '../../../../site/pages/history/published-lists.js';
import { fileOf } from '../../../../site/pages/page.js';
import type { Site } from '../../../../site/pages/site.js';
import type { SiteLookup } from '../../../../site/pages/site-lookup.js';
import { targetOf } from '../../link-target.js';
import type { Build } from '../build.js';

/** What the preview shows at a path: a page, or a file to download. */
export interface PageView {
  path: string;
  /** The folder of the page's language, such as `en/`. Empty for the first language. */
  folder: string;
  /** The page, with its style sheets and pictures inlined. */
  html?: string;
  download?: Uint8Array;
  /** The work, person, venue or keyword that the page is about. */
  subject?: Subject;
}

export interface Subject {
  kind: NameKind | 'works';
  id: string;
}

const FACET_OF_KIND = { names: 'author', venues: 'venue', keywords: 'keyword' } as const;

/**
 * Matches a style sheet's `link` tag and captures its address. Or matches an `img` or `video` tag up to the end of
 * `src`, and captures the start of the tag and the address.
 */
const ASSET = /<link rel="stylesheet" href="([^"]*)">|(<(?:img|video)\b[^<>]{0,500}\ssrc=")([^"]*)/g;

/** The preview's frame may not make requests, so style sheets, pictures and videos are inlined in the page. */
async function withAssets(html: string, path: string, lookup: SiteLookup): Promise<string> {
  const inlined = new Map<string, string>();
  for (const [whole, stylesheet, tagStart, source = ''] of html.matchAll(ASSET)) {
    const target = targetOf(decodeEntities(stylesheet ?? source), path) ?? '';
    const content = (await lookup.find(target)) ?? '';
    inlined.set(
      whole,
      stylesheet
        ? `<style>${utf8Text(content)}</style>`
        : `${tagStart}data:${contentTypeOf(target)};base64,${toBase64(bytesOf(content))}`,
    );
  }
  return html.replace(ASSET, (whole) => inlined.get(whole) ?? '');
}

/** Each language is a `Site` of its own. Returns the one that a path belongs to. */
export const siteAt = ({ site }: Build, path: string): Site | undefined =>
  site?.translations.find(({ addresses }) => path.startsWith(addresses.folder)) ?? site;

/** The path of a subject's page, such as `pub/silt2024/`. It has no language folder, and is the same in each language. */
export function pathOf({ site, catalog }: Build, { kind, id }: Subject): string | undefined {
  if (kind !== 'works') return site?.addresses.groupPath(FACET_OF_KIND[kind], id);
  const work = catalog?.publications.find((one) => one.id === id);
  return work && site?.addresses.pathOf(work);
}

function subjectAt(build: Build, path: string): Subject | undefined {
  const { catalog, site } = build;
  const work = catalog?.publications.find((one) => site?.addresses.pathOf(one) === path);
  if (work) return { kind: 'works', id: work.id };
  const kind = (['names', 'venues', 'keywords'] as const).find((one) => FACET_OF_KIND[one] === facetOfList(path));
  const row =
    catalog && kind && nameTable(catalog, kind).find(({ id }) => pathOf(build, { kind, id }) === firstPageOf(path));
  return row && { kind, id: row.id };
}

/**
 * Follows a redirect. If the page does not exist, for example after a person was renamed, returns the nearest page
 * above it.
 */
export async function pageView(build: Build, wanted: string): Promise<PageView> {
  const { lookup } = build;
  const site = siteAt(build, wanted);
  if (!site || !lookup) return { path: wanted, folder: '' };
  const { folder } = site.addresses;
  let path = wanted.replace(/(?<=^|\/)index\.html$/, '');
  const moved = site.pages.find((page) => folder + page.path === path && page.isRedirect)?.data();
  if (moved?.kind === 'redirect') path = targetOf(withRoot(moved.href, `/${folder}`), '') ?? '';
  while (path && (await lookup.find(fileOf(path))) === undefined) path = path.replace(/[^/]*\/?$/, '');
  const content = (await lookup.find(fileOf(path))) ?? '';
  if (!/\.html?$/.test(fileOf(path))) return { path, folder, download: bytesOf(content) };
  return {
    path,
    folder,
    html: await withAssets(utf8Text(content), path, lookup),
    subject: subjectAt(build, path.slice(folder.length)),
  };
}

/**
 * A click on an entry in the preview. If two entries have the same key, `link`, the address of the entry's page, tells
 * them apart.
 */
export interface EntryClick {
  key: string;
  link?: string;
  part?: 'names' | 'venues';
  /** The name that was clicked, as the citation style prints it, such as "Brask, O.". */
  text?: string;
}

/** The person, venue or work that was clicked on the page `from`. */
export function subjectOfClick(
  build: Build,
  from: string,
  { key, link, part, text = '' }: EntryClick,
): Subject | undefined {
  const { catalog } = build;
  const site = siteAt(build, from);
  const works = catalog?.publications.filter((one) => one.key === key) ?? [];
  const work =
    works.find((one) => `${site?.addresses.folder}${site?.addresses.pathOf(one)}` === targetOf(link ?? '', from)) ??
    works[0];
  if (!catalog || !work) return undefined;
  const venue = part === 'venues' && catalog.tidied.venueNamed(typedVenue(work));
  if (venue) return { kind: 'venues', id: textId(venue) };
  const names =
    part === 'names' ? catalog.people.namesOn(work).filter(({ family }) => fold(text).includes(fold(family))) : [];
  const closest = nearest(
    text,
    names.map((name) => fullName(name)),
  );
  const name = names.find((one) => fullName(one) === closest);
  return name ? { kind: 'names', id: catalog.people.personOf(name, work).id } : { kind: 'works', id: work.id };
}
