import { contentHash } from '../base/hash.js';
import { memoize, once } from '../base/lazy.js';
import { MOST_AUTHORS } from '../base/limits.js';
import { yearSuffixes } from '../list/labels.js';
import type { Name } from '../model/names/name.js';
import { fullName } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import type { ListOptions } from '../options/schema.js';
import { plainText } from '../text/rich.js';
import { textId } from '../tidy/text-id.js';
import { relativesOf } from './entry/entry-facts.js';
import type { EntryParts } from './entry/entry-parts.js';
import type { ListData, PageData } from './page-data.js';

const fieldsOf = ({ type, key, id, fields }: Publication): string => {
  let text = `${type}\0${key}\0${id}`;
  for (const [name, { value, parts }] of fields) text += `\0${name}${parts ? '#' : '='}${value}`;
  return text;
};

/**
 * Sums up all that the HTML of an entry or a page takes from the bibliography, at a small part of the cost of rendering
 * it. What the renderers look up about other entries must be named here, or a rebuild would keep a stale page.
 */
export class PageInputs {
  readonly entry = memoize((publication: Publication) => contentHash(this.describe(publication)));
  private readonly own = memoize((publication: Publication) => contentHash(fieldsOf(publication)));
  private readonly allAddresses = once(() =>
    contentHash(JSON.stringify(this.works.map((work) => [work.key, work.formerKeys, this.parts.addresses.page(work)]))),
  );

  constructor(
    private readonly parts: EntryParts,
    private readonly works: readonly Publication[],
    /** The options of each list that highlights other names. */
    private readonly looks: readonly ListOptions[],
    /** Whether any command in a field may stand for `\cite`. */
    private readonly macrosCite: boolean,
  ) {}

  /** Undefined for a page with news, whose Markdown can show anything. */
  page(data: PageData): unknown {
    if (data.kind === 'news' || (data.kind === 'list' && data.home?.news.length)) return undefined;
    if (data.kind === 'list')
      return {
        ...data,
        selected: data.selected && this.list(data.selected),
        lists: data.lists?.map((list) => this.list(list)),
      };
    if (data.kind !== 'entry') return data;
    const { publication, related } = data;
    const { tidied, addresses } = this.parts;
    const main = tidied.mainOf.get(publication);
    const named = [publication.authors, publication.editors, publication.translators].flatMap(({ names }) =>
      names.length > MOST_AUTHORS.inMarkup
        ? [...names.slice(0, MOST_AUTHORS.inMarkup), ...this.highlighted(publication).flat()]
        : names,
    );
    return [
      [this.entry(publication), data.url, data.pdfUrl],
      [related, main ? [main] : [], tidied.versionsOf.get(publication) ?? []].map((works) => works.map(this.entry)),
      relativesOf(publication, this.parts).map((work) => addresses.page(work) && this.entry(work)),
      named.map((name) => this.parts.authorPage(name, publication)),
      tidied.shown(publication).keywords.map((keyword) => addresses.group?.('keyword', textId(keyword))),
      [plainText(publication.venue), ...VENUE_FIELDS.map((name) => publication.text(name))].map(
        (text) => text && this.parts.venuePage(text),
      ),
    ];
  }

  private list({ list, rows, idPrefix }: ListData): unknown {
    const suffixes = list.style.isAuthorYear ? yearSuffixes(list.publications) : undefined;
    const shown = rows.map(({ publication, label = '', groups }) => {
      let row = `${this.entry(publication)} ${suffixes?.get(publication) ?? ''} ${label}`;
      for (const { id, heading } of groups) row += `\t${id}\t${heading}`;
      return row;
    });
    return [idPrefix, list.options, shown];
  }

  private highlighted(publication: Publication): Name[][] {
    const { authors, editors, translators } = publication;
    return this.looks.map((look) => {
      const { isMe } = this.parts.decoration(look, publication);
      return [authors, editors, translators].flatMap(({ names }) => names.filter(isMe));
    });
  }

  private describe(publication: Publication): string {
    const { parts } = this;
    const listed = parts.tidied.inList(publication);
    const cites = [...listed.fields.values()].some(
      ({ value }) => value.includes('\\') && (this.macrosCite || value.includes('cite')),
    );
    return JSON.stringify([
      this.own(publication),
      listed !== publication && [this.own(listed), listed.keywords],
      publication.parent && this.own(publication.parent),
      parts.addresses.page(publication),
      parts.links(publication),
      parts.preview(publication),
      this.highlighted(publication).map((names) => names.map((name) => fullName(name))),
      cites && this.allAddresses(),
    ]);
  }
}

const VENUE_FIELDS = ['publisher', 'organization', 'series'];
