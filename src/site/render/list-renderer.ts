import { once } from '../../core/base/lazy.js';
import { legendOf } from '../../core/format/authors.js';
import { authorAndYear } from '../../core/format/citation-text.js';
import { groupingOf, type Row, repeatsAuthors } from '../../core/list/arrange.js';
import type { GroupKey } from '../../core/list/group.js';
import type { Publication } from '../../core/model/publication.js';
import type { ListOptions } from '../../core/options/schema.js';
import { defaultOf, optionOf } from '../../core/options/schema.js';
import type { Rich } from '../../core/text/rich.js';
import { groupSlug, slugOf } from '../../core/text/slug.js';
import { type Browsing, EntryRenderer, withoutCoins } from './entry/entry-renderer.js';
import type { Rendering } from './rendering.js';
import type { ItemView, SectionView } from './template-data.js';
import { html } from './templates.js';

/** A list, or as much of it as one page shows. */
interface Rows {
  options: ListOptions;
  rows: readonly Row[];
}

interface ListPlace {
  /** Starts the ids of entries that something links to. */
  idPrefix: string;
  /** Whether its headings need ids. */
  hasJumps?: boolean;
  browsing?: Browsing;

  /** The marks that a legend higher on the page explains. This list adds its own. */
  explained?: Set<string>;
  /** Set for the references of a page: where each work is cited. */
  backlinks?: ReadonlyMap<Publication, readonly string[]>;
}

export const entryId = (idPrefix: string, { id }: Publication): string => `${idPrefix}-${slugOf(id)}`;

export const groupId = (idPrefix: string, { id }: GroupKey): string => `${idPrefix}-group-${groupSlug(id)}`;

export const lookClasses = ({ style = defaultOf('style'), boldTitle, colorLines }: ListOptions): string =>
  `bib-style-${/\.csl$/i.test(style) ? 'csl' : style}${boldTitle ? ' bib-bold-titles' : ''}${colorLines ? ' bib-color-lines' : ''}`;

const LOOK_OPTIONS = ['style', 'me', 'maxAuthors', 'months', 'abstract', 'keywords', 'comment', 'bibtex'] as const;

export class ListRenderer {
  private readonly entryRenderers = new Map<string, EntryRenderer>();

  constructor(private readonly rendering: Rendering) {}

  /** Lists with the same look share their entries' HTML. */
  entries(options: ListOptions): EntryRenderer {
    const look = JSON.stringify(LOOK_OPTIONS.map((name) => options[name]));
    const renderer = this.entryRenderers.get(look) ?? new EntryRenderer(this.rendering, options);
    this.entryRenderers.set(look, renderer);
    return renderer;
  }

  /** The HTML of each of these entries, as search results in the look of the list. Zotero reads a page before they arrive. */
  results(list: Rows): string[] {
    return this.items(list, { idPrefix: 'bib-found' }).map(({ content }) => withoutCoins(String(content)));
  }

  render(list: Rows, place: ListPlace): string {
    const { options, rows } = list;
    const { lookups, templates } = this.rendering;
    const levels = groupingOf(options);
    const top: SectionView = {
      level: optionOf(options, 'headingLevel') - Number(!options.heading),
      items: [],
      sections: [],
    };
    const prefix = options.idPrefix ?? (place.hasJumps ? place.idPrefix : undefined);
    const open: { key: GroupKey; section: SectionView }[] = [];
    this.items(list, place).forEach((item, index) => {
      let parent = top;
      rows[index]?.groups.forEach((key, depth) => {
        if (open[depth]?.key !== key) {
          const by = levels[depth] ?? '';
          const id = parent.id ? `${parent.id}-${groupSlug(key.id)}` : prefix && groupId(prefix, key);
          const href = by === 'year' ? lookups.groupPage(by, key.id) : undefined;
          const section: SectionView = {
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
      });
      parent.items.push(item);
    });
    const labelWidth = rows.reduce((width, { label }) => Math.max(width, label?.length ?? 0), 0);
    const classes = [
      lookClasses(options),
      place.backlinks && 'bib-references',
      labelWidth && `bib-labelled bib-labelled-${labelWidth <= 3 ? 'short' : labelWidth <= 7 ? 'medium' : 'long'}`,
    ];
    const legend = legendOf(
      rows.map(({ publication }) => publication),
      this.rendering.options.marks,
    ).filter(({ mark }) => !place.explained?.has(mark));
    for (const { mark } of legend) place.explained?.add(mark);
    return templates.render('list', {
      list: {
        level: top.level,
        items: top.items,
        sections: top.sections,
        id: place.hasJumps && place.idPrefix,
        heading: options.heading,
        classes: classes.filter(Boolean).join(' '),
        legend,
      },
    });
  }

  private items({ options, rows }: Rows, { idPrefix, backlinks, browsing }: ListPlace): ItemView[] {
    const { lookups, language } = this.rendering;
    const renderer = this.entries(options);
    const { style } = renderer;
    style.prepare?.(rows.map(({ publication }) => lookups.inList(publication)));
    const labels = once(() => new Map(rows.map(({ publication, label }) => [publication, label])));
    const linked = new Set<Publication>();
    const cite = (key: string): Rich | undefined => {
      const target = lookups.find(key) ?? rows.find(({ publication }) => publication.key === key)?.publication;
      if (!target || !labels().has(target) || (!labels().get(target) && lookups.page(target))) return undefined;
      linked.add(target);
      return [
        {
          kind: 'link',
          href: `#${entryId(options.idPrefix ?? idPrefix, target)}`,
          children: [labels().get(target) ?? authorAndYear(target, language)],
        },
      ];
    };

    const contents = rows.map(({ publication, yearSuffix }, index) => {
      const isParentListed =
        style.refersToParents && publication.parent !== undefined && labels().get(publication.parent) !== undefined;
      const hasSameAuthors = options.dashRepeated && repeatsAuthors(rows, index);
      const dependsOnList = yearSuffix || isParentListed || hasSameAuthors || publication.citesOthers;
      const placement = dependsOnList ? { yearSuffix, isParentListed, hasSameAuthors, cite } : undefined;
      return html(renderer.render(publication, placement, browsing));
    });

    const identified = new Set<Publication>();
    return rows.map(({ publication, label }, index) => {
      // An entry can stand in several groups, but an id only once on a page.
      const needsId =
        (options.idPrefix || backlinks || linked.has(publication)) &&
        identified.size < identified.add(publication).size;
      return {
        key: publication.key,
        id: needsId ? entryId(options.idPrefix ?? idPrefix, publication) : undefined,
        label,
        content: contents[index],
        backlinks: backlinks
          ?.get(publication)
          ?.map((id, at) => ({ href: `#${id}`, label: language.say('backToCitation', at + 1) })),
      };
    });
  }
}
