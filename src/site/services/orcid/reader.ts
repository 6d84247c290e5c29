import { compareText, wordSet, wordTable } from '../../../core/base/collections.js';
import { bareDoi, DOI_PREFIX } from '../../../core/vocabulary/identifiers.js';
import { serverNamedIn, serverOfDoi } from '../../../core/vocabulary/preprint-servers.js';
import { listAt, textAt } from '../json.js';
import { addressField, joinNames, texOfMarkup, texOfWholeName, titleField } from '../markup.js';
import { dateFields, nonEmptyFields, preprintFields, venueField, type Work } from '../work.js';
import { embeddedEntry } from './embedded-bibtex.js';

const TYPES = wordTable(`journal-article article  magazine-article article  newspaper-article article
  book-review article  review article  conference-paper inproceedings  conference-abstract inproceedings
  conference-proceedings proceedings  book book  edited-book book  book-chapter incollection
  encyclopedia-entry incollection  dictionary-entry incollection  dissertation phdthesis  dissertation-thesis thesis
  report techreport  working-paper techreport  manual manual  patent patent  data-set dataset  software software
  lecture-speech talk  conference-presentation talk  public-speech talk  conference-poster poster  website online
  online-resource online  blog-post online  technical-standard standard  standards-and-policy standard
  conference-output inproceedings  newsletter-article article  journal-issue periodical  data-management-plan techreport`);

/**
 * For these types, the field `journal-title` holds the publisher, because ORCID's form asks for the publisher there.
 */
const WITH_PUBLISHER = wordSet('book edited-book dictionary-entry encyclopedia-entry');

interface TypedId {
  kind: string;
  value: string;
}

/** One work as an ORCID record lists it: without authors, volume or pages. */
export interface Summary {
  work: Work;
  /**
   * The ids of all versions of the work, oldest version first, but preprints last. The key comes from these ids, so a
   * newer version with another DOI does not change the key of a published work.
   */
  ids: TypedId[];
  /** The same ids, with the preferred version first. Copies cached by release 0.2.0 lack `preferredIds` and `codes`. */
  preferredIds?: TypedId[];
  /**
   * Put-codes are ORCID's numbers for versions. `code` is the preferred version, `firstCode` the oldest, and `codes`
   * has all.
   */
  code: string;
  firstCode: string;
  codes?: string[];
  /** When the preferred version was last changed. */
  changed?: string;
}

/** A value from one of ORCID's fixed lists. The first version of the API wrote JOURNAL_ARTICLE for journal-article. */
const wordAt = (json: unknown, path: string): string => textAt(json, path).toLowerCase().replaceAll('_', '-');

const DOI_IN_TEXT = new RegExp(`${DOI_PREFIX}\\S*[^\\s.,;]`);

function typedId(id: unknown): TypedId {
  const [kind, value] = [wordAt(id, 'external-id-type'), textAt(id, 'external-id-value')];
  // Imports from Web of Science give "ARTN 054033", a line break, and "DOI 10.1103/…".
  return { kind, value: kind === 'doi' && !bareDoi(value) ? (DOI_IN_TEXT.exec(value)?.[0] ?? value) : value };
}

/** The ids of the work itself. An id marked `part-of` belongs to the book or journal. */
const ownIds = (version: unknown): TypedId[] =>
  listAt(version, 'external-ids.external-id')
    .filter((id) => /^(?:self)?$/.test(wordAt(id, 'external-id-relationship')))
    .map(typedId)
    .sort((a, b) => compareText(a.value.toLowerCase(), b.value.toLowerCase()));

const codeOf = (version: unknown): number => Number(textAt(version, 'put-code'));
const isTypedPreprint = (version: unknown): boolean => wordAt(version, 'type') === 'preprint';
const isPreprintId = ({ kind, value }: TypedId): boolean =>
  kind === 'arxiv' || (kind === 'doi' && serverOfDoi(bareDoi(value)) !== undefined);

/** Some preprints have the type `other`, `working-paper` or `journal-article`. They are recognised by their ids. */
function isPreprint(version: unknown): boolean {
  if (isTypedPreprint(version)) return true;
  const type = wordAt(version, 'type');
  const venue = textAt(version, 'journal-title.value');
  const ids = ownIds(version).filter(({ kind }) => kind === 'doi' || kind === 'arxiv');
  if (!ids.length || !ids.every(isPreprintId) || (venue && !serverNamedIn(venue))) return false;
  // Many published articles are listed with only an arXiv id, so an article needs a preprint server's DOI.
  const hasDoi = ids.some(({ kind }) => kind === 'doi');
  return type === 'other' || type === 'working-paper' || (type === 'journal-article' && hasDoi);
}

function workOf(version: unknown, ids: readonly TypedId[]): Work {
  const text = (path: string): string => textAt(version, `${path}.value`);
  const idOf = (kind: string): string => ids.find((id) => id.kind === kind)?.value ?? '';
  const isPreprintVersion = isPreprint(version);
  const type = (!isPreprintVersion && TYPES.get(wordAt(version, 'type'))) || 'misc';
  const venue = text('journal-title');
  return {
    type,
    isPreprint: isPreprintVersion,
    fields: nonEmptyFields({
      title: titleField(text('title.title'), text('title.subtitle') === venue ? '' : text('title.subtitle')),
      ...(isPreprintVersion
        ? preprintFields(venue)
        : WITH_PUBLISHER.has(wordAt(version, 'type'))
          ? { publisher: texOfMarkup(venue) }
          : venueField(type, venue)),
      ...dateFields(['year', 'month', 'day'].map((part) => text(`publication-date.${part}`))),
      pmcid: /^(?:.*PMC ?)?(\d+)\/?$/i.exec(idOf('pmc'))?.[1]?.replace(/^/, 'PMC'),
      hdl: /^(?:hdl:|.*\/handle\/|.*handle\.net\/)?(\d[\w.]*\/[\w./-]+)$/i.exec(idOf('handle'))?.[1],
      url: addressField(text('url')),
    }),
  };
}

/** Reads one group of `/works`. A group has one version of the work from each person or organisation that added it. */
export function readOrcidGroup(group: unknown): Summary | undefined {
  const preference = (version: unknown): number => Number(textAt(version, 'display-index')) || 0;
  // A preprint and its article can share a group. Both orders put the preprint last.
  const oldestFirst = listAt(group, 'work-summary')
    .filter((version) => /^\d+$/.test(textAt(version, 'put-code')))
    .sort((a, b) => +isTypedPreprint(a) - +isTypedPreprint(b) || codeOf(a) - codeOf(b));
  const versions = oldestFirst.toSorted(
    (a, b) =>
      +isTypedPreprint(a) - +isTypedPreprint(b) || preference(b) - preference(a) || +isPreprint(a) - +isPreprint(b),
  );
  const [preferred] = versions;
  if (!preferred) return undefined;
  const preferredIds = versions.flatMap(ownIds);
  if (!isPreprint(preferred)) preferredIds.sort((a, b) => +isPreprintId(a) - +isPreprintId(b));
  const codes = versions.map(codeOf).sort((a, b) => a - b);
  return {
    work: workOf(preferred, preferredIds),
    ids: oldestFirst.flatMap(ownIds),
    preferredIds,
    code: String(codeOf(preferred)),
    firstCode: String(codes[0]),
    codes: codes.map(String),
    changed: textAt(preferred, 'last-modified-date.value'),
  };
}

/** What a full work adds to its summary: the fields of its BibTeX, and the contributors if the BibTeX has no names. */
export function readOrcidWork(full: unknown): Work {
  const contributors = listAt(full, 'contributors.contributor');
  const named = (isEditor: boolean): string =>
    joinNames([
      // A contributor is repeated for each of their roles.
      ...new Set(
        contributors
          .filter((person) => (wordAt(person, 'contributor-attributes.contributor-role') === 'editor') === isEditor)
          .map((person) => texOfWholeName(textAt(person, 'credit-name.value'))),
      ),
    ]);
  const isBibtex = wordAt(full, 'citation.citation-type') === 'bibtex';
  const embedded = isBibtex ? embeddedEntry(textAt(full, 'citation.citation-value')) : undefined;
  const { doi, ...fields } = embedded?.fields ?? {};
  const isContainerDoi = listAt(full, 'external-ids.external-id').some(
    (id) =>
      wordAt(id, 'external-id-relationship') === 'part-of' && textAt(id, 'external-id-value').toLowerCase() === doi,
  );
  return {
    type: embedded?.type ?? 'misc',
    fields: nonEmptyFields({ author: named(false), editor: named(true), ...fields, doi: !isContainerDoi && doi }),
  };
}

/** The name in a reply from `/person`. Empty if the name is private. */
export function readOrcidName(person: unknown): string {
  const text = (part: string): string => textAt(person, `name.${part}.value`);
  return (text('credit-name') || `${text('given-names')} ${text('family-name')}`).replace(/[\s\p{Cc}]+/gu, ' ').trim();
}
