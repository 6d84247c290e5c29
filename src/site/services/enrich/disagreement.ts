import { type Diagnostic, note, quote } from '../../../core/base/diagnostic.js';
import type { Publication } from '../../../core/model/publication.js';
import { valuePlaceOf } from '../../../core/read/raw.js';
import { foldWords } from '../../../core/text/fold.js';
import { plainText } from '../../../core/text/rich.js';
import type { WorkRecord } from '../records.js';

interface Comparison {
  notes: Diagnostic[];
  /** Neither the title nor the authors match, so the id belongs to another work. */
  isOtherWork: boolean;
}

const plain = (tex: string | undefined, { reader }: Publication): string =>
  plainText(reader.decoder.rich(tex ?? '', () => {}));

/** The share of words that two titles have in common, from 0 to 1. A title that only lacks the subtitle gives 1. */
export function titleLikeness(publication: Publication, record: WorkRecord): number {
  const [ours = '', theirs = ''] = [plainText(publication.title), plain(record.fields.title, publication)].map(
    (title) => foldWords(title).replace(/^retracted (?:article )?/, ''),
  );
  const [a = '', b = ''] = [ours, theirs].map((title) => title.replaceAll(' ', ''));
  if (a.startsWith(b) || b.startsWith(a)) return 1;
  const [words, others] = [new Set(ours.split(' ')), new Set(theirs.split(' '))];
  return (2 * [...words].filter((word) => others.has(word)).length) / (words.size + others.size);
}

/** Whether the entry and the record have an author in common. Undefined if either of them has no names. */
export function sharesAuthor(publication: Publication, { fields }: WorkRecord): boolean | undefined {
  const theirs = ` ${foldWords(plain(fields.author ?? fields.editor, publication))} `;
  const { names } = publication.creators;
  if (!names.length || !theirs.trim()) return undefined;
  return names.some(({ family }) => theirs.includes(` ${foldWords(family)} `));
}

/**
 * Finds where a service's record differs from the entry in title or year. A difference often means that the DOI is
 * wrong.
 */
export function compare(publication: Publication, id: string, record: WorkRecord): Comparison {
  const { service, years = [] } = record;
  const notes: Diagnostic[] = [];
  const fix = `check that ${id} is the id of this work`;
  const title = publication.field('title');
  const likeness = title && title.value !== record.fields.title ? titleLikeness(publication, record) : 1;
  const isOtherWork = likeness < 0.4 && sharesAuthor(publication, record) === false;
  if (title && likeness < 0.85) {
    const theirs = quote(plain(record.fields.title, publication));
    const message = `${service} gives the title ${theirs}${isOtherWork ? ' and other authors, so nothing is added' : ''}`;
    notes.push(note('service-disagrees', valuePlaceOf(title), message, fix));
  }
  const date = publication.field('date') ?? publication.field('year');
  const year = publication.date?.year;
  const isLaterVersion = record.isPreprint && publication.kind !== 'preprint';
  const isEarlierVersion = !record.isPreprint && publication.kind === 'preprint';
  if (date && year && record.fields.year && !years.includes(String(year)) && !isLaterVersion && !isEarlierVersion) {
    const message = `${service} gives the year ${record.fields.year}, not ${year}`;
    notes.push(note('service-disagrees', valuePlaceOf(date), message, fix));
  }
  return { notes, isOtherWork };
}
