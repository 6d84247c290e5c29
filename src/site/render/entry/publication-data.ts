import { isoText } from '../../../core/model/dates.js';
import { isVerbatimField } from '../../../core/model/fields.js';
import type { Kind } from '../../../core/model/kinds.js';
import { type PersonName, personName } from '../../../core/model/names/name.js';
import type { Publication } from '../../../core/model/publication.js';
import { plainText } from '../../../core/text/rich.js';
import { toHtml } from '../../../core/text/to-html.js';

/** An item of `collections.publications`. All text is plain, and must be escaped, except `titleHtml`. */
export interface PublicationData {
  key: string;
  /** The entry type, in lower case. */
  type: string;
  kind: Kind;
  title: string;
  titleHtml: string;
  authors: PersonName[];
  editors: PersonName[];
  year: number | undefined;
  /** `YYYY`, `YYYY-MM` or `YYYY-MM-DD`. */
  date: string | undefined;
  status: string | undefined;
  venue: string;
  doi: string | undefined;
  keywords: string[];
  abstract: string;
  /** The address of the entry's page, from the site's root. */
  url: string | undefined;
  /** The decoded text of every field, including inherited fields. */
  fields: Record<string, string>;
}

/** The result is a plain object, since Liquid sees only an object's own properties. */
export function publicationData(publication: Publication, url: string | undefined): PublicationData {
  const { key, type, kind, date, status, doi } = publication;
  const textOf = (name: string): string =>
    isVerbatimField(name) ? publication.verbatim(name) : publication.text(name);
  return {
    key,
    type,
    kind,
    title: plainText(publication.heading),
    titleHtml: toHtml(publication.heading),
    authors: publication.authors.names.map(personName),
    editors: publication.editors.names.map(personName),
    year: date?.year,
    date: date && isoText(date),
    status,
    venue: plainText(publication.venue),
    doi,
    keywords: [...publication.keywords],
    abstract: publication.text('abstract'),
    url,
    get fields() {
      return Object.fromEntries(
        [...publication.fields.keys()].filter((name) => name !== 'file').map((name) => [name, textOf(name)]),
      );
    },
  };
}
