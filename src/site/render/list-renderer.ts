import { once } from '../../core/base/lazy.js';
import { legendOf } from '../../core/format/authors.js';
import { authorAndYear } from '../../core/format/citation-text.js';
import { groupingOf, type Row, repeatsAuthors } from '../../core/list/arrange.js';
import type { GroupKey } from '../../core/list/group.js';
import type { Publication } from '../../core/model/publication.js';
import { defaultOf, type ListOptions, optionOf } from '../../core/options/schema.js';
import type { Rich } from '../../core/text/rich.js';
import { groupSlug, slugOf } from '../../core/text/slug.js';
import { EntryRenderer, withoutCoins } from './entry/entry-renderer.js';
import type { Browsing } from './page-data.js';
import type { Rendering } from './rendering.js';
import type { ItemView, SectionView } from './template-data.js';
import { html } from './templates.js';

/** A list, or the rows of a list that one page shows. */
interface ListRows {
  options: ListOptions;
  rows: readonly Row[];
}

interface ListPlace {
  /** The start of the ids of the list's entries and headings. */
  idPrefix: string;
  /** Whether the page links to the list's headings, which then need ids. */
  hasJumps?: boolean;
  browsing?: Browsing;

  /**
   * The authors' marks, such as "*", that a legend higher on the page already explains. Rendering a list adds its marks
   * to this set.
   */
  explained?: Set<string>;
  /** Set for a page's list of references. Gives the ids of the places where each work is cited. */
  backlinks?: ReadonlyMap<Publication, readonly string[]>;
}

export const entryId = (idPrefix: string, { id }: Publication): string => `${idPrefix}-${slugOf(id)}`;

export const groupId = (idPrefix: string, { id }: GroupKey): string => `${idPrefix}-group-${groupSlug(id)}`;

export const styleClasses = ({ style = defaultOf('style'), boldTitle, colorLines }: ListOptions): string =>
  `bib-style-${/\.csl$/i.test(style) ? 'csl' : style}${boldTitle ? ' bib-bold-titles' : ''}${colorLines ? ' bib-color-lines' : ''}`;

/** The list options that change the HTML of an entry. */
const ENTRY_OPTIONS = ['style', 'me', 'maxAuthors', 'months', 'abstract', 'keywords', 'comment', 'bibtex'] as const;

export class ListRenderer {
  private readonly entryRenderers = new Map<string, EntryRenderer>();

  constructor(private readonly rendering: Rendering) {}

  /** Lists whose entries look the same share one renderer, and so share their entries' HTML. */
  entries(options: ListOptions): EntryRenderer {
    const key = JSON.stringify(ENTRY_OPTIONS.map((name) => options[name]));
    const renderer = this.entryRenderers.get(key) ?? new EntryRenderer(this.rendering, options);
    this.entryRenderers.set(key, renderer);
    return renderer;
  }

  /**
   * The HTML of each entry as a search result. COinS is left out, because Zotero reads a page before the results
   * arrive.
   */
  results(list: ListRows): string[] {
    return this.items(list, { idPrefix: 'bib-found' }).map(({ content }) => withoutCoins(String(content)));
  }

  render(list: ListRows, place: ListPlace): string {
    const { options, rows } = list;
    const { lookups, templates } = this.rendering;
    const levels = groupingOf(options);
    const top: SectionView = {
      level: optionOf(options, 'headingLevel') - Number(!options.heading),
      items: [],
      sections: [],
    };
    const prefix = options.idPrefix ?? (place.hasJumps ? place.idPrefix : undefined);
    // The section that is currently open at each depth.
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
      styleClasses(options),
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
        ...top,
        id: place.hasJumps && place.idPrefix,
        heading: options.heading,
        classes: classes.filter(Boolean).join(' '),
        legend,
      },
    });
  }

  private items({ options, rows }: ListRows, { idPrefix, backlinks, browsing }: ListPlace): ItemView[] {
    const { lookups, language } = this.rendering;
    const renderer = this.entries(options);
    const { style } = renderer;
    style.prepare?.(rows.map(({ publication }) => lookups.inList(publication)));
    const labels = once(() => new Map(rows.map(({ publication, label }) => [publication, label])));
    const linked = new Set<Publication>();
    // A `\cite` inside an entry links to the cited entry in this list, if that entry has a label or has no page.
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
      // An entry can appear in several groups, but an id must be unique on a page.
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
