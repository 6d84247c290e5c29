import { wordSet, wordTable } from '../../../core/base/collections.js';
import { doiUrl, isDoi } from '../../../core/vocabulary/identifiers.js';
import { asText, itemsWhere, listAt, textAt } from '../json.js';
import { doiField, joinNames, pagesField, texOfAbstract, texOfMarkup, texOfName, titleField } from '../markup.js';
import { dateFields, nonEmptyFields, preprintFields, thesisOf, venueField, type Work } from '../work.js';
import { isRunningHead, seriesAndBook } from './titles.js';

const TYPES = wordTable(`journal-article article  proceedings-article inproceedings  book-chapter incollection
  book-section incollection  book-part incollection  reference-entry incollection  book book  monograph book
  edited-book book  reference-book book  proceedings proceedings  report techreport
  dataset dataset  standard standard`);

const WITH_PUBLISHER = wordSet('inproceedings incollection book proceedings dataset standard');

const namesAt = (item: unknown, role: string): string =>
  joinNames(
    listAt(item, role).map((name) =>
      texOfName(textAt(name, 'family') || textAt(name, 'name'), textAt(name, 'given'), textAt(name, 'suffix')),
    ),
  );

/** One item of a reply from Crossref. */
export function readCrossref(item: unknown): Work {
  const text = (path: string): string => textAt(item, path);
  const tex = (path: string): string => texOfMarkup(text(path));
  const thesis = text('type') === 'dissertation' ? thesisOf(text('degree.0')) : undefined;
  const type = thesis?.type ?? TYPES.get(text('type')) ?? 'misc';
  const isPreprint = text('subtype') === 'preprint';
  // The year to cite is that of the printed volume. `issued` may be an earlier date of online publication.
  const dates = ['published-print', 'issued', 'published-online', 'approved']
    .map((name) => dateFields(listAt(item, `${name}.date-parts.0`)))
    .filter(({ year }) => year);
  if (!dates.length) dates.push(dateFields(listAt(item, 'event.start.date-parts.0')));
  const [title, subtitle] = [text('title.0'), text('subtitle.0')];
  const containers = listAt(item, 'container-title').map(asText);
  const [series, container] = seriesAndBook(type === 'article' ? containers.slice(0, 1) : containers);
  const issuer = text('institution.0.name') || (type === 'techreport' ? text('publisher') : '');
  const [published] = itemsWhere(item, 'relation.is-preprint-of', 'id-type', 'doi');
  const [retraction] = itemsWhere(item, 'updated-by', 'type', 'retraction');
  const notice = textAt(retraction, 'DOI');
  return {
    type,
    isPreprint,
    fields: nonEmptyFields({
      author: namesAt(item, 'author'),
      title: titleField(title || subtitle, type === 'article' && isRunningHead(title, subtitle) ? '' : subtitle),
      editor: type !== 'article' && namesAt(item, 'editor'),
      series: texOfMarkup(series),
      ...thesis?.fields,
      ...(isPreprint
        ? preprintFields(issuer || text('publisher'))
        : venueField(type, container || text('event.name') || issuer)),
      volume: tex('volume'),
      number: tex('issue'),
      pages: pagesField(text('page')) || tex('article-number'),
      publisher: WITH_PUBLISHER.has(type) && tex('publisher'),
      ...dates[0],
      isbn: tex('ISBN.0'),
      issn: tex('ISSN.0'),
      doi: doiField(text('DOI')),
      abstract: texOfAbstract(text('abstract')),
    }),
    years: dates.flatMap(({ year }) => year ?? []),
    publishedAs: textAt(published, 'id') || undefined,
    retraction: retraction ? { notice: isDoi(notice) ? doiUrl(notice) : undefined } : undefined,
  };
}
