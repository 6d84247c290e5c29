import { memoize } from '../../core/base/lazy.js';
import { MOST_AUTHORS } from '../../core/base/limits.js';
import type { Name, NameList } from '../../core/model/names/name.js';
import type { Publication } from '../../core/model/publication.js';
import { toHtml } from '../../core/text/to-html.js';
import { textId } from '../../core/tidy/text-id.js';
import type { Catalog } from '../load/catalog.js';
import { type Addresses, type Picture, pageUrl } from './addresses.js';
import type { LinkView } from './template-data.js';

type Needs = Pick<Catalog, 'links' | 'nameLinks' | 'people' | 'tidied' | 'lab'> & {
  /** Only the members that cannot give a hidden entry. */
  library: Pick<Catalog['library'], 'find' | 'reader'>;
};

export const isVideo = (address: string): boolean => /\.(?:mp4|webm|ogg|mov)$/i.test(address);

/** Beside the published work, a preprint's own DOI goes by the name of its server. arXiv has a link of its own. */
function asOtherVersion(link: LinkView, { preprintServer, doi }: Publication, main: Publication): LinkView[] {
  if (link.kind !== 'doi' || !preprintServer || doi?.toLowerCase() === main.doi?.toLowerCase()) return [link];
  // arXiv's records also carry the journal's DOI.
  if (preprintServer === 'arXiv') return /arxiv/i.test(doi ?? '') ? [] : [link];
  return [{ ...link, kind: 'preprint', label: preprintServer }];
}

/** The addresses of an entry's people, each under its place among them. */
function urlsOf(people: readonly Name[], urlOf: (name: Name) => string | undefined): Map<number, string> {
  const urls = new Map<number, string>();
  people.forEach((name, index) => {
    const url = urlOf(name);
    if (url) urls.set(index, url);
  });
  return urls;
}

export type Lookups = ReturnType<typeof lookupsIn>;

/** All that a renderer can ask about the rest of the site. */
export function lookupsIn({ library, links, nameLinks, people, tidied, lab }: Needs, addresses: Addresses) {
  const ownLinks = (work: Publication): LinkView[] =>
    links.linksOf(tidied.shown(work)).map(({ kind, label, href, file, fragment = '' }) => ({
      kind,
      label,
      href: file ? addresses.publish(work, file) + fragment : href,
    }));

  const highlighted = (work: Publication, ...me: string[]): Name[] => {
    if (!me.length && !lab.members.length) return [];
    const isNamed = people.matcher(me, work);
    return tidied.shown(work).people.filter((name) => isNamed(name) || lab.isMember(name, work));
  };

  const venueId = memoize((typed: string) => textId(tidied.venueNamed(typed) || typed));

  return {
    find: (key: string) => library.find(key),
    shown: tidied.shown,
    /** The entry as it was typed, unless it has translations such as `title_en`. */
    translated: (work: Publication) => (tidied.shown(work).translation ? tidied.shown(work) : work),
    inList: tidied.inList,
    mainOf: (work: Publication) => tidied.mainOf.get(work),
    versionsOf: (work: Publication) => tidied.versionsOf.get(work),
    page: (work: Publication) => addresses.page(work),
    fullUrl: (work: Publication) => pageUrl(addresses, work),
    groupPage: (by: string, id: string) => addresses.group?.(by, id),
    venuePage: (typed: string) => addresses.group?.('venue', venueId(typed)),
    venueUrl: (typed: string) => nameLinks.venueUrl(typed),
    badge: (abbreviation: string) => nameLinks.badge(abbreviation),
    personUrls: (work: Publication) => urlsOf(tidied.shown(work).people, nameLinks.personUrl),

    /** A formula as a title would have it, with the bibliography's macros. */
    math: (tex: string) => toHtml(library.reader.decoder.rich(`$${tex}$`)),
    highlighted,

    /** Of a very long list, only the first names and the highlighted ones. */
    authorPages(work: Publication, ...me: string[]): Map<number, string> {
      const { authors, editors, translators, people: all } = tidied.shown(work);
      const first = ({ names }: NameList): readonly Name[] => names.slice(0, MOST_AUTHORS.inMarkup);
      const linked =
        all.length > MOST_AUTHORS.inMarkup
          ? new Set([authors, editors, translators].flatMap(first).concat(highlighted(work, ...me)))
          : undefined;
      return urlsOf(all, (name) =>
        linked && !linked.has(name)
          ? undefined
          : addresses.group?.('author', (lab.memberOf(name, work) ?? people.personOf(name, work)).id),
      );
    },

    /** The entry's own links, and then those of its other versions that it lacks. */
    links(work: Publication): readonly LinkView[] {
      const all = ownLinks(work);
      for (const version of tidied.versionsOf.get(work) ?? []) {
        for (const link of ownLinks(version).flatMap((one) => asOtherVersion(one, version, work))) {
          if (!all.some(({ label, href }) => label === link.label || href === link.href)) all.push(link);
        }
      }
      return all;
    },

    /** A preview on another host is left out: a page loads nothing from there. */
    preview(work: Publication): (Picture & { isVideo: boolean }) | undefined {
      const file = links.previewOf(tidied.shown(work))?.file;
      if (!file) return undefined;
      const picture =
        addresses.picture && !isVideo(file.route) ? addresses.picture(file) : { src: addresses.publish(work, file) };
      return picture && { ...picture, isVideo: isVideo(file.route) };
    },
  };
}
