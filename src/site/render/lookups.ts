import { memoize } from '../../core/base/lazy.js';
import { MOST_AUTHORS } from '../../core/base/limits.js';
import type { Name, NameList } from '../../core/model/names/name.js';
import type { Publication } from '../../core/model/publication.js';
import { toHtml } from '../../core/text/to-html.js';
import { textId } from '../../core/tidy/text-id.js';
import type { Catalog } from '../load/catalog.js';
import type { Addresses, Picture } from './addresses.js';
import type { LinkView } from './template-data.js';

type LookupInputs = Pick<Catalog, 'links' | 'nameLinks' | 'people' | 'tidied' | 'lab'> & {
  /** Only the methods of the library that cannot return a hidden entry. */
  library: Pick<Catalog['library'], 'find' | 'reader'>;
};

export const isVideo = (address: string): boolean => /\.(?:mp4|webm|ogg|mov)$/i.test(address);

/**
 * When a preprint's links are shown with the published work, the preprint's DOI is labelled with its server, such as
 * "bioRxiv". arXiv's DOI is left out, because arXiv has a link of its own.
 */
function asOtherVersion(link: LinkView, { preprintServer, doi }: Publication, main: Publication): LinkView[] {
  if (link.kind !== 'doi' || !preprintServer || doi?.toLowerCase() === main.doi?.toLowerCase()) return [link];
  // An arXiv record may carry the journal's DOI, which stays.
  if (preprintServer === 'arXiv') return /arxiv/i.test(doi ?? '') ? [] : [link];
  return [{ ...link, kind: 'preprint', label: preprintServer }];
}

/** The addresses of an entry's people, by each person's index in `people`. */
function urlsOf(people: readonly Name[], urlOf: (name: Name) => string | undefined): Map<number, string> {
  const urls = new Map<number, string>();
  people.forEach((name, index) => {
    const url = urlOf(name);
    if (url) urls.set(index, url);
  });
  return urls;
}

export type Lookups = ReturnType<typeof lookupsIn>;

/** The functions with which a renderer asks about the rest of the site. */
export function lookupsIn({ library, links, nameLinks, people, tidied, lab }: LookupInputs, addresses: Addresses) {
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
    /** The entry without any tidying, unless it has translated fields such as `title_en`. */
    translated: (work: Publication) => (tidied.shown(work).translation ? tidied.shown(work) : work),
    inList: tidied.inList,
    mainOf: (work: Publication) => tidied.mainOf.get(work),
    versionsOf: (work: Publication) => tidied.versionsOf.get(work),
    page: (work: Publication) => addresses.page(work),
    fullUrl: (work: Publication) => addresses.pageUrl?.(work),
    groupPage: (by: string, id: string) => addresses.group?.(by, id),
    venuePage: (typed: string) => addresses.group?.('venue', venueId(typed)),
    venueUrl: (typed: string) => nameLinks.venueUrl(typed),
    badge: (abbreviation: string) => nameLinks.badge(abbreviation),
    personUrls: (work: Publication) => urlsOf(tidied.shown(work).people, nameLinks.personUrl),

    /** Typesets a formula in the same way as in a title, with the bibliography's macros. */
    math: (tex: string) => toHtml(library.reader.decoder.rich(`$${tex}$`)),
    highlighted,

    /**
     * The links to the authors' pages, by each author's index. In a very long list, only the first names and the
     * highlighted names get links.
     */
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

    /** The entry's own links, followed by the additional links of its other versions. */
    links(work: Publication): readonly LinkView[] {
      const all = ownLinks(work);
      for (const version of tidied.versionsOf.get(work) ?? []) {
        for (const link of ownLinks(version).flatMap((one) => asOtherVersion(one, version, work))) {
          if (!all.some(({ label, href }) => label === link.label || href === link.href)) all.push(link);
        }
      }
      return all;
    },

    /** A preview on another host is left out, because a site's pages load nothing from other hosts. */
    preview(work: Publication): (Picture & { isVideo: boolean }) | undefined {
      const file = links.previewOf(tidied.shown(work))?.file;
      if (!file) return undefined;
      const picture =
        addresses.picture && !isVideo(file.route) ? addresses.picture(file) : { src: addresses.publish(work, file) };
      return picture && { ...picture, isVideo: isVideo(file.route) };
    },
  };
}
