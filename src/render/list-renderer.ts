import { groupingOf, type Row } from '../list/arrange.js';
import type { GroupKey } from '../list/group.js';
import { yearSuffixes } from '../list/labels.js';
import type { StyledList } from '../load/lists.js';
import { fullName } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import type { ListOptions } from '../options/schema.js';
import type { Rich } from '../text/rich.js';
import { groupSlug, slugOf } from '../text/slug.js';
import type { EntryParts } from './entry/entry-parts.js';
import { EntryRenderer, type Placement } from './entry/entry-renderer.js';
import type { LateParts } from './late-parts.js';
import { type Html, html, type Templates } from './templates.js';

interface ListPlace {
  /** The rows of one page. Default: all. */
  rows?: readonly Row[];
  /** Starts the ids of entries that something links to. */
  idPrefix: string;
  /** Takes the entries, for a list that is written straight out. */
  late?: LateParts;
  /** The marks that a legend higher on the page explains. This list adds its own. */
  explained?: Set<string>;
  /** Set for the references of a page: where each work is cited, and how it is told from its namesakes. */
  references?: {
    backlinks: ReadonlyMap<Publication, readonly string[]>;
    yearSuffixes: ReadonlyMap<Publication, string>;
  };
}

interface ItemView {
  key: string;
  id?: string;
  label?: string;
  content: Html | undefined;
  backlinks?: { href: string; label: string }[];
}

interface SectionView {
  heading?: string;
  href?: string;
  id?: string;
  isYear?: boolean;
  /** Among years, a heading such as "Forthcoming". */
  isWord?: boolean;
  level: number;
  items: ItemView[];
  sections: SectionView[];
}

export const entryId = (idPrefix: string, { id }: Publication): string => `${idPrefix}-${slugOf(id)}`;

export const lookClasses = ({ style = 'default', boldTitle, colorLines }: ListOptions): string =>
  `bib-style-${/\.csl$/i.test(style) ? 'csl' : style}${boldTitle ? ' bib-bold-titles' : ''}${colorLines ? ' bib-color-lines' : ''}`;

const LOOK_OPTIONS = ['style', 'me', 'maxAuthors', 'months', 'abstract', 'keywords', 'comment', 'bibtex'] as const;

const authorsText = ({ creators }: Publication): string => creators.names.map((name) => fullName(name)).join('\n');

export class ListRenderer {
  private readonly entryRenderers = new Map<string, EntryRenderer>();

  constructor(
    private readonly templates: Templates,
    readonly parts: EntryParts,
  ) {}

  /** Lists with the same look share their entries' HTML. */
  entries({ options, style }: Pick<StyledList, 'options' | 'style'>): EntryRenderer {
    const look = JSON.stringify(options, [...LOOK_OPTIONS]);
    const renderer = this.entryRenderers.get(look) ?? new EntryRenderer(this.templates, this.parts, style, options);
    this.entryRenderers.set(look, renderer);
    return renderer;
  }

  /** The HTML of each of these entries, as search results in the look of the list. */
  results(list: StyledList, publications: readonly Publication[]): string[] {
    const rows = publications.map((publication) => ({ publication, groups: [] }));
    return this.items(list, { rows, idPrefix: 'bib-found' }).map(({ content }) => String(content));
  }

  render(list: StyledList, place: ListPlace): string {
    const { options } = list;
    const { addresses } = this.parts;
    const rows = place.rows ?? list.rows;
    const levels = groupingOf(options);
    const top: SectionView = { level: (options.headingLevel ?? 2) - Number(!options.heading), items: [], sections: [] };
    const open: { key: GroupKey; section: SectionView }[] = [];
    this.items(list, place).forEach((item, index) => {
      let parent = top;
      for (const [depth, key] of (rows[index]?.groups ?? []).entries()) {
        if (open[depth]?.key !== key) {
          const by = levels[depth] ?? '';
          const id = options.idPrefix && `${parent.id ?? `${options.idPrefix}-group`}-${groupSlug(key.id)}`;
          const href = by === 'year' ? addresses.group?.(by, key.id) : undefined;
          const section = {
            heading: key.heading,
            href,
            id,
            isYear: by === 'year',
            isWord: by === 'year' && !/^-?\d+$/.test(key.heading),
            level: Math.min(6, parent.level + 1),
            items: [],
            sections: [],
          };
          parent.sections.push(section);
          open.splice(depth, open.length, { key, section });
        }
        parent = open[depth]?.section ?? parent;
      }
      parent.items.push(item);
    });
    const labelWidth = rows.reduce((width, { label }) => Math.max(width, label?.length ?? 0), 0);
    const classes = [
      lookClasses(options),
      place.references && 'bib-references',
      labelWidth && `bib-labelled bib-labelled-${labelWidth <= 3 ? 'short' : labelWidth <= 7 ? 'medium' : 'long'}`,
    ];
    const legend = this.parts
      .legend(rows.map(({ publication }) => publication))
      .filter(({ mark }) => !place.explained?.has(mark));
    for (const { mark } of legend) place.explained?.add(mark);
    return this.templates.render('list', {
      list: { ...top, heading: options.heading, classes: classes.filter(Boolean).join(' '), legend },
    });
  }

  private items(list: StyledList, { rows = list.rows, idPrefix, references, late }: ListPlace): ItemView[] {
    const { options, style } = list;
    const { addresses, language } = this.parts;
    style.prepare?.(rows.map(({ publication }) => publication));
    const renderer = this.entries(list);
    const suffixes = references?.yearSuffixes ?? (style.isAuthorYear ? yearSuffixes(list.publications) : undefined);
    const labels = new Map(rows.map(({ publication, label }) => [publication, label]));
    const linked = new Set<Publication>();
    const cite = (key: string): Rich | undefined => {
      const target = this.parts.find(key) ?? list.publications.find((publication) => publication.key === key);
      if (!target || !labels.has(target) || (!labels.get(target) && addresses.page(target))) return undefined;
      linked.add(target);
      return [
        {
          kind: 'link',
          href: `#${entryId(options.idPrefix ?? idPrefix, target)}`,
          children: [labels.get(target) ?? key],
        },
      ];
    };

    const contents = rows.map(({ publication, groups }, index) => {
      const above = rows[index - 1];
      const placement: Placement = {
        yearSuffix: suffixes?.get(publication),
        isParentListed:
          style.refersToParents && publication.parent !== undefined && labels.get(publication.parent) !== undefined,
        hasSameAuthors:
          options.dashRepeated &&
          above !== undefined &&
          above.groups.at(-1) === groups.at(-1) &&
          authorsText(above.publication) === authorsText(publication),
      };
      const isPlaced =
        placement.yearSuffix || placement.isParentListed || placement.hasSameAuthors || publication.citesOthers;
      if (isPlaced) return html(renderer.render(publication, { ...placement, cite }));
      // A user's list.njk may want to look into an entry.
      return html(
        late && !this.templates.hasOverrides ? late.later(renderer.late(publication)) : renderer.render(publication),
      );
    });

    const identified = new Set<Publication>();
    return rows.map(({ publication, label }, index) => {
      // An entry can stand in several groups, but an id only once on a page.
      const needsId =
        (options.idPrefix || references || linked.has(publication)) &&
        identified.size < identified.add(publication).size;
      return {
        key: publication.key,
        id: needsId ? entryId(options.idPrefix ?? idPrefix, publication) : undefined,
        label,
        content: contents[index],
        backlinks: references?.backlinks
          .get(publication)
          ?.map((id, at) => ({ href: `#${id}`, label: language.say('backToCitation', at + 1) })),
      };
    });
  }
}
