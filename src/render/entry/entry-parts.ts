import type { Decoration } from '../../format/reference-html.js';
import { markSymbol } from '../../format/reference-html.js';
import type { LinkResolver } from '../../load/links/link-resolver.js';
import type { Badge, NameLinks } from '../../load/links/name-links.js';
import type { Library } from '../../model/library.js';
import type { Name } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { asList } from '../../options/parse.js';
import type { ListOptions, Options } from '../../options/schema.js';
import type { Lab } from '../../tidy/lab.js';
import type { People } from '../../tidy/people/people.js';
import { textId } from '../../tidy/text-id.js';
import type { Tidied } from '../../tidy/tidy.js';
import type { Language } from '../../words/language.js';
import type { Addresses, Picture } from '../addresses.js';

interface LinkView {
  kind: string;
  label: string;
  href: string;
}

interface Needs {
  addresses: Addresses;
  language: Language;
  library: Pick<Library, 'find'>;
  links: LinkResolver;
  nameLinks: NameLinks;
  people: People;
  tidied: Tidied;
  lab: Lab;
  options: Pick<Options, 'marks' | 'coins'>;
}

export const isVideo = (address: string): boolean => /\.(?:mp4|webm|ogg|mov)$/i.test(address);

const TITLE_LINKS = ['doi', 'url', 'arxiv', 'pdf'];

/** Beside the published work, a preprint's own DOI goes by the name of its server. arXiv has a link of its own. */
function asOtherVersion(link: LinkView, { preprintServer, doi }: Publication, main: Publication): LinkView[] {
  if (link.kind !== 'doi' || !preprintServer || doi?.toLowerCase() === main.doi?.toLowerCase()) return [link];
  // arXiv's records also carry the journal's DOI.
  if (preprintServer === 'arXiv') return /arxiv/i.test(doi ?? '') ? [] : [link];
  return [{ ...link, kind: 'preprint', label: preprintServer }];
}

/** All that an entry's HTML takes from outside the entry, in a list and on its own page. */
export class EntryParts {
  readonly addresses: Addresses;
  readonly language: Language;
  readonly tidied: Tidied;
  readonly coins: NonNullable<Options['coins']>;

  constructor(private readonly needs: Needs) {
    this.addresses = needs.addresses;
    this.language = needs.language;
    this.tidied = needs.tidied;
    this.coins = needs.options.coins ?? 'everywhere';
  }

  find(key: string): Publication | undefined {
    return this.needs.library.find(key);
  }

  decoration({ me, maxAuthors = 0 }: ListOptions, publication: Publication): Decoration {
    const { language, nameLinks, people, lab, options } = this.needs;
    const isNamed = people.matcher(asList(me));
    return {
      language,
      maxAuthors,
      legend: options.marks ?? {},
      isMe: (name) => isNamed(name) || lab.isMember(name, publication),
      personUrl: nameLinks.personUrl,
      venueUrl: (text) => nameLinks.venueUrl(text),
      cite: (key) => {
        const cited = this.find(key);
        const href = cited && this.addresses.page(cited);
        return href ? [{ kind: 'link', href, children: [key] }] : [key];
      },
    };
  }

  authorPage(name: Name, publication: Publication): string | undefined {
    const { lab, people } = this.needs;
    return this.addresses.group?.('author', (lab.memberOf(name, publication) ?? people.personOf(name)).id);
  }

  venuePage(typed: string): string | undefined {
    return this.addresses.group?.('venue', textId(this.tidied.venueNamed(typed) || typed));
  }

  /** The entry's own links, and then those of its other versions that it lacks. */
  links(publication: Publication): LinkView[] {
    const links = this.ownLinks(publication);
    for (const version of this.tidied.versionsOf.get(publication) ?? []) {
      for (const link of this.ownLinks(version).flatMap((one) => asOtherVersion(one, version, publication))) {
        if (!links.some(({ label, href }) => label === link.label || href === link.href)) links.push(link);
      }
    }
    return links;
  }

  private ownLinks(publication: Publication): LinkView[] {
    return this.needs.links.linksOf(this.tidied.shown(publication)).map(({ kind, label, href, file }) => ({
      kind,
      label,
      href: file ? this.addresses.file(publication, file) : href,
    }));
  }

  /** Where the title leads when the entry has no page. */
  mainLink(publication: Publication): string | undefined {
    const links = this.links(publication);
    return TITLE_LINKS.map((wanted) => links.find(({ kind }) => kind === wanted)).find(Boolean)?.href;
  }

  badge(publication: Publication): Badge | undefined {
    return this.needs.nameLinks.badge(publication.text('abbr'));
  }

  /** A preview on another host is left out: a page loads nothing from there. */
  preview(publication: Publication): (Picture & { isVideo: boolean }) | undefined {
    const { addresses } = this;
    const file = this.needs.links.previewOf(this.tidied.shown(publication))?.file;
    if (!file) return undefined;
    const picture =
      addresses.picture && !isVideo(file.route) ? addresses.picture(file) : { src: addresses.file(publication, file) };
    return picture && { ...picture, isVideo: isVideo(file.route) };
  }

  /** The user's wording for the marks that occur among these entries. */
  legend(publications: readonly Publication[]): { mark: string; text: string }[] {
    const { marks = {} } = this.needs.options;
    if (!Object.keys(marks).length) return [];
    const symbol = (mark: string): string => markSymbol(mark, marks) ?? '';
    const used = new Set(
      publications.flatMap(({ authors }) => authors.names.flatMap((name) => name.marks.map(symbol))),
    );
    return Object.entries(marks)
      .filter(([mark]) => used.has(symbol(mark)))
      .map(([mark, text]) => ({ mark: symbol(mark), text }));
  }
}
