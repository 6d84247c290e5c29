import { compareText, wordTable } from '../../base/collections.js';
import { listAt, partAt, textAt } from '../json.js';
import { joinNames, texOfWholeName } from '../markup.js';
import { addressField, dateFields, filled, preprintFields, titleField, venueField, type Work } from '../work.js';
import { embeddedEntry } from './embedded-bibtex.js';

const TYPES = wordTable(`journal-article article  magazine-article article  newspaper-article article
  book-review article  review article  conference-paper inproceedings  conference-abstract inproceedings
  conference-proceedings proceedings  book book  edited-book book  book-chapter incollection
  encyclopedia-entry incollection  dictionary-entry incollection  dissertation phdthesis  dissertation-thesis thesis
  report techreport  working-paper techreport  manual manual  patent patent  data-set dataset  software software
  lecture-speech talk  conference-presentation talk  public-speech talk  conference-poster poster  website online
  online-resource online  blog-post online  technical-standard standard`);

/** One work as an ORCID record lists it: without authors, volume or pages. */
export interface Summary {
  work: Work;
  /** As typed, the best first. */
  ids: { kind: string; value: string }[];
  /** The number of the preferred version, and when that was last changed. */
  code: string;
  changed: string;
  /** The number of the oldest version, which stays when another is added or preferred. */
  firstCode: string;
}

/** The first API wrote JOURNAL_ARTICLE for journal-article. */
const wordAt = (json: unknown, path: string): string => textAt(json, path).toLowerCase().replaceAll('_', '-');

/** An id that is `part-of` is the book's or the journal's. */
const ownIds = (version: unknown): Summary['ids'] =>
  listAt(version, 'external-ids.external-id')
    .filter((id) => /^(?:self)?$/.test(wordAt(id, 'external-id-relationship')))
    .map((id) => ({ kind: wordAt(id, 'external-id-type'), value: textAt(id, 'external-id-value') }))
    .sort((a, b) => compareText(a.value.toLowerCase(), b.value.toLowerCase()));

const codeOf = (version: unknown): number => Number(textAt(version, 'put-code'));
const isPreprint = (version: unknown): boolean => wordAt(version, 'type') === 'preprint';

function workOf(version: unknown): Work {
  const text = (path: string): string => textAt(version, `${path}.value`);
  const type = TYPES.get(wordAt(version, 'type')) ?? 'misc';
  const venue = text('journal-title');
  return {
    type,
    isPreprint: isPreprint(version),
    fields: filled({
      title: titleField(text('title.title'), text('title.subtitle') === venue ? '' : text('title.subtitle')),
      ...(isPreprint(version) ? preprintFields(venue) : venueField(type, venue)),
      ...dateFields(['year', 'month', 'day'].map((part) => text(`publication-date.${part}`))),
      url: addressField(text('url')),
    }),
  };
}

/** One group of `/works`, which holds a version of the work from each party that added it. */
export function readOrcidGroup(group: unknown): Summary | undefined {
  const preference = (version: unknown): number => Number(textAt(version, 'display-index')) || 0;
  // A preprint and its article can share a group.
  const versions = listAt(group, 'work-summary')
    .filter((version) => /^\d+$/.test(textAt(version, 'put-code')))
    .sort((a, b) => +isPreprint(a) - +isPreprint(b) || preference(b) - preference(a) || codeOf(a) - codeOf(b));
  const [preferred] = versions;
  if (!preferred) return undefined;
  const oldestFirst = versions.toSorted((a, b) => +isPreprint(a) - +isPreprint(b) || codeOf(a) - codeOf(b));
  return {
    work: workOf(preferred),
    ids: oldestFirst.flatMap(ownIds),
    code: String(codeOf(preferred)),
    changed: textAt(preferred, 'last-modified-date.value'),
    firstCode: String(Math.min(...versions.map(codeOf))),
  };
}

/** What a full work adds to its summary: the embedded BibTeX, and else the contributors. */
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
  const isOfWhole = listAt(full, 'external-ids.external-id').some(
    (id) =>
      wordAt(id, 'external-id-relationship') === 'part-of' && textAt(id, 'external-id-value').toLowerCase() === doi,
  );
  return {
    type: embedded?.type ?? 'misc',
    fields: filled({ author: named(false), editor: named(true), ...fields, doi: !isOfWhole && doi }),
  };
}

/** From `/person`. Empty if the name is private. */
export function readOrcidName(person: unknown): string {
  const text = (part: string): string => textAt(partAt(person, 'name'), `${part}.value`);
  return (text('credit-name') || `${text('given-names')} ${text('family-name')}`).replace(/[\s\p{Cc}]+/gu, ' ').trim();
}
