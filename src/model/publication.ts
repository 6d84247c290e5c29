import { MOST_AUTHORS } from '../base/limits.js';
import type { RawEntry, RawField } from '../read/raw.js';
import type { Rich } from '../text/rich.js';
import type { Status } from '../vocabulary/statuses.js';
import type { PublicationDate } from './dates.js';
import { dateOf, dateOfArxivNumber, statusOf } from './derive/date.js';
import { headingOf } from './derive/heading.js';
import { arxivOf, doiOf } from './derive/identity.js';
import { authorsOf, collaborationOf, keywordsOf } from './derive/lists.js';
import { EntryFields } from './entry-fields.js';
import type { FieldReader } from './field-reader.js';
import { isInBook, type Kind } from './kinds.js';
import type { NameList } from './names/name.js';
import { pagesOf } from './venue/numbers.js';
import { preprintNumberOf, preprintServerOf } from './venue/preprint.js';
import { isBookReview, statedKind } from './venue/stated-kind.js';
import { venueOf, withSubtitle } from './venue/venue.js';

/** One work: an entry's fields, and what follows from them. */
export class Publication extends EntryFields {
  readonly key: string;
  readonly type: string;
  readonly kind: Kind;
  /** The field whose words tell the kind, where the type does not. */
  readonly kindField: string | undefined;
  readonly title: Rich;
  /** Never empty: without a title, another field or the key stands in. */
  readonly heading: Rich;
  readonly authors: NameList;
  readonly editors: NameList;
  readonly translators: NameList;
  /** Whose work it is: the authors, or else the editors or translators of a whole volume. */
  readonly creators: NameList;
  readonly collaboration: string;
  readonly date: PublicationDate | undefined;
  readonly status: Status | undefined;
  /** Not yet out, and so listed above the newest year. Tidying ends this for a status that is years old. */
  isPending: boolean;
  /** The journal, book, school or server where it appeared. */
  readonly venue: Rich;
  /** With an en dash in each range. */
  readonly pages: string;
  readonly keywords: readonly string[];
  readonly doi: string | undefined;
  readonly arxiv: string | undefined;
  readonly preprintServer: string | undefined;
  readonly preprintNumber: string | undefined;
  /** The entry that `crossref` names. */
  parent: Publication | undefined;

  constructor(
    readonly entry: RawEntry,
    fields: ReadonlyMap<string, RawField>,
    /** The key, made unique where entries share one. */
    readonly id: string,
    /** The place in the sources, from 0. */
    readonly order: number,
    reader: FieldReader,
  ) {
    super(fields, reader);
    this.key = entry.key;
    this.type = entry.type;
    this.title = withSubtitle(this, 'title', 'subtitle');
    this.heading = headingOf(this, this.title, this.key);
    const date = dateOf(this);
    this.status = statusOf(this, date !== undefined);
    this.isPending = this.status !== undefined && (!date || fields.has('pubstate'));
    this.doi = doiOf(this);
    this.arxiv = arxivOf(this);
    const stated = statedKind(this, this.type);
    const server = preprintServerOf(this, stated.kind);
    this.preprintServer = server?.name;
    this.preprintNumber = server && (server.name === 'arXiv' ? this.arxiv : preprintNumberOf(this, server));
    this.kind = server ? 'preprint' : stated.kind;
    this.date = date ?? (server?.name === 'arXiv' && !this.status ? dateOfArxivNumber(this.arxiv) : undefined);
    this.kindField = stated.field;
    this.authors = authorsOf(this);
    this.editors = this.names('editor');
    this.translators = this.names('translator');
    const compilers = this.editors.names.length || !this.translators.names.length ? this.editors : this.translators;
    this.creators = this.authors.names.length || isInBook(this.kind) ? this.authors : compilers;
    this.collaboration = collaborationOf(this);
    this.venue = server ? [server.name] : venueOf(this, this.kind, this.kindField);
    this.pages = pagesOf(this);
    this.keywords = keywordsOf(this);
  }

  /** A book review is cited like an article, but is not counted as one. */
  get category(): Kind | 'review' {
    return this.kind === 'article' && isBookReview(this, this.type) ? 'review' : this.kind;
  }

  /** Lists and files shorten such a list. */
  get hasLongAuthorList(): boolean {
    return this.authors.names.length > MOST_AUTHORS.ofATeam;
  }

  /** The heading with any period that it was typed with, so that tags and citation files agree. */
  get titleAsTyped(): Rich {
    return this.title.length ? this.title : this.heading;
  }

  /** What stands for a long author list: the collaboration, or an organisation that heads the list. Otherwise empty. */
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
