import { MOST_AUTHORS } from '../base/limits.js';
import type { RawEntry, RawField } from '../read/raw.js';
import type { Rich } from '../text/rich.js';
import { safeUrl } from '../text/url.js';
import type { Status } from '../vocabulary/statuses.js';
import type { PublicationDate } from './dates.js';
import { dateOf, dateOfArxivNumber, statusOf } from './derive/date.js';
import { headingOf } from './derive/heading.js';
import { arxivOf, doiOf } from './derive/identity.js';
import { authorsOf, collaborationOf, keywordsOf } from './derive/lists.js';
import { EntryFields } from './entry-fields.js';
import type { FieldReader } from './field-reader.js';
import { isInBook, type Kind, kindOfType } from './kinds.js';
import type { Name, NameList } from './names/name.js';
import { pagesOf } from './venue/numbers.js';
import { preprintNumberOf, preprintServerOf } from './venue/preprint.js';
import { isBookReview, statedKind } from './venue/stated-kind.js';
import { venueOf, withSubtitle } from './venue/venue.js';

/** An entry's fields and the values derived from them. This is the common base of `Publication` and `ShownEntry`. */
export abstract class AnyEntry extends EntryFields {
  abstract readonly typed: Publication;
  declare readonly entry: RawEntry;
  /** The key, made unique where entries share one. */
  declare readonly id: string;
  /** The entry's position among all entries of the sources, counted from 0. */
  declare readonly order: number;
  declare readonly key: string;
  declare readonly type: string;
  declare readonly kind: Kind;
  /** The field that decided the kind, if the entry type did not. */
  declare readonly kindField: string | undefined;
  declare readonly title: Rich;
  /** The title to show. It is never empty: without a title, another field or the key is used. */
  declare readonly heading: Rich;
  declare readonly authors: NameList;
  declare readonly editors: NameList;
  declare readonly translators: NameList;
  /** The authors. For a whole volume without authors, its editors or translators. */
  declare readonly creators: NameList;
  declare readonly collaboration: string;
  declare readonly date: PublicationDate | undefined;
  declare readonly status: Status | undefined;
  /**
   * The entry says that the work is not yet published. Lists use `Tidied.isPending`, which ignores an outdated status.
   */
  declare readonly claimsPending: boolean;
  /** The journal, book, school or preprint server where the work appeared. */
  declare readonly venue: Rich;
  /** The pages, with an en dash in each range. */
  declare readonly pages: string;
  declare readonly keywords: readonly string[];
  declare readonly doi: string | undefined;
  declare readonly arxiv: string | undefined;
  declare readonly preprintServer: string | undefined;
  declare readonly preprintNumber: string | undefined;
  /** The entry that `crossref` names. */
  declare parent: Publication | undefined;
  /**
   * Set if translations such as `title_en` have replaced some fields. `fields` has the names of the replaced fields,
   * and `language` is the language of all other fields.
   */
  declare readonly translation?: { original: ShownEntry; fields: ReadonlySet<string>; language: string };

  /** A book review is cited like an article, but is not counted as one. */
  get category(): Kind | 'review' {
    return this.kind === 'article' && isBookReview(this, this.type) ? 'review' : this.kind;
  }

  /** The authors, then the editors, then the translators. */
  get people(): readonly Name[] {
    const { authors, editors, translators } = this;
    return editors.names.length || translators.names.length
      ? [...authors.names, ...editors.names, ...translators.names]
      : authors.names;
  }

  /** The `retracted` field holds either `true` or the address of the retraction notice. */
  get isRetracted(): boolean {
    return this.flag('retracted') || safeUrl(this.verbatim('retracted')) !== undefined;
  }

  /**
   * Whether the author list is as long as a large collaboration's. `groupName`, if there is one, is shown in its place.
   */
  get hasLongAuthorList(): boolean {
    return this.authors.names.length > MOST_AUTHORS.ofATeam;
  }

  /** The title with any final period that it was typed with, so that meta tags and citation files agree. */
  get titleAsTyped(): Rich {
    return this.title.length ? this.title : this.heading;
  }

  /** The name shown in place of a long author list: the collaboration, or an organisation that is the first author. */
  get groupName(): string {
    if (!this.hasLongAuthorList) return '';
    const [first] = this.authors.names;
    return this.collaboration || (first?.isOrganisation ? first.family : '');
  }

  get citesOthers(): boolean {
    return (this.raw('note') + this.raw('addendum') + this.raw('howpublished')).includes('cite');
  }

  /** Former keys, from biblatex's `ids`. */
  get formerKeys(): string[] {
    return this.verbatim('ids')
      .split(/\s*,\s*/)
      .filter(Boolean);
  }
}

/** An entry before tidying. Exports print this form, and lists and page addresses identify a work by it. */
export class Publication extends AnyEntry {
  /** Exists only for the compiler, which would otherwise accept a `ShownEntry` where a `Publication` is required. */
  declare private readonly isTyped: true;

  constructor(entry: RawEntry, fields: ReadonlyMap<string, RawField>, id: string, order: number, reader: FieldReader) {
    super(fields, reader);
    this.prepare();
    const title = withSubtitle(this, 'title', 'subtitle');
    const heading = headingOf(this, title, entry.key);
    const date = dateOf(this);
    const arxiv = arxivOf(this);
    // These two are set early, because finding the kind needs them.
    Object.assign(this, { doi: doiOf(this), arxiv });
    // The type `misc` says nothing about the kind, even in a correction.
    const isKindGiven = entry.isTypeCorrected && entry.type !== 'misc';
    const stated = isKindGiven ? { kind: kindOfType(entry.type), field: undefined } : statedKind(this, entry.type);
    const server = isKindGiven && stated.kind !== 'preprint' ? undefined : preprintServerOf(this, stated.kind);
    const kind = server ? 'preprint' : stated.kind;
    // Better BibTeX calls each preprint "prepublished", which does not mean that a journal has taken it.
    const status =
      kind === 'preprint' && this.raw('pubstate') === 'prepublished' ? undefined : statusOf(this, date !== undefined);
    const [authors, editors, translators] = [authorsOf(this), this.names('editor'), this.names('translator')];
    const compilers = editors.names.length || !translators.names.length ? editors : translators;
    Object.assign(this, {
      entry,
      id,
      order,
      key: entry.key,
      type: entry.type,
      kind,
      kindField: stated.field,
      title,
      heading,
      authors,
      editors,
      translators,
      creators: authors.names.length || isInBook(kind) ? authors : compilers,
      collaboration: collaborationOf(this),
      date: date ?? (server?.name === 'arXiv' && !status ? dateOfArxivNumber(arxiv) : undefined),
      status,
      claimsPending: status !== undefined && (!date || fields.has('pubstate')),
      venue: server ? [server.name] : venueOf(this, kind, stated.field),
      pages: pagesOf(this),
      keywords: keywordsOf(this),
      preprintServer: server?.name,
      preprintNumber: server && (server.name === 'arXiv' ? arxiv : preprintNumberOf(this, server)),
      parent: undefined,
    } satisfies Partial<AnyEntry>);
  }

  get typed(): Publication {
    return this;
  }
}

/** Whether a work is not yet published. Such a work is listed above the newest year. */
export type IsPending = (work: Publication) => boolean;

/** An entry after tidying, as pages and documents show it. Unchanged values are shared with its `Publication`. */
export class ShownEntry extends AnyEntry {
  constructor(
    readonly typed: Publication,
    readonly changes: Partial<AnyEntry> = {},
  ) {
    super(changes.fields ?? typed.fields, typed.reader);
    Object.assign(this, typed, changes);
  }

  with(changes: Partial<AnyEntry>): ShownEntry {
    return new ShownEntry(this.typed, { ...this.changes, ...changes });
  }
}
