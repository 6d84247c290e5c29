import { wordSet } from '../../base/collections.js';
import { note, quote, type Report } from '../../base/diagnostic.js';
import { placeOf } from '../../read/raw.js';
import { intendedType, KIND_OF_TYPE, type Kind } from '../kinds.js';
import type { Publication } from '../publication.js';
import { intendedField } from './field-names.js';

/** The types of BibTeX and biblatex, and the fields that they require. `a|b` means that either field is enough. */
const REQUIREMENTS = {
  'article suppperiodical review': 'author title journal year',
  book: 'author|editor title publisher year',
  'booklet manual': 'title',
  'inproceedings conference suppbook suppcollection inreference': 'author title booktitle year',
  inbook: 'author|editor title chapter|pages|booktitle publisher|booktitle year',
  incollection: 'author title booktitle publisher year',
  'mastersthesis phdthesis': 'author title school year',
  'proceedings mvproceedings': 'title year',
  'techreport report': 'author title institution year',
  unpublished: 'author title note',
  'mvbook bookinbook': 'author title year',
  'collection mvcollection reference mvreference periodical': 'editor title year',
  'online electronic www': 'author|editor title year url|doi|eprint',
  patent: 'author title number year',
  thesis: 'author title type institution year',
  'dataset software': 'author|editor title year',
  set: 'entryset',
};
const REQUIRED = new Map(
  Object.entries(REQUIREMENTS).flatMap(([types, fields]) => types.split(' ').map((type) => [type, fields])),
);

const NOT_IN_A_BOOK = wordSet('journal journaltitle school');
/** Fields that suggest a wrong type. */
const FOREIGN: Partial<Record<Kind, ReadonlySet<string>>> = {
  article: wordSet('booktitle school chapter edition howpublished'),
  book: NOT_IN_A_BOOK,
  inproceedings: NOT_IN_A_BOOK,
  chapter: NOT_IN_A_BOOK,
  proceedings: NOT_IN_A_BOOK,
  thesis: wordSet('journal journaltitle booktitle editor'),
  report: wordSet('journal journaltitle booktitle school'),
  unpublished: wordSet('booktitle volume'),
};

const VENUE_FIELDS = wordSet('journal booktitle school institution');

export function checkFields(publication: Publication, report: Report): void {
  const { entry, type, key } = publication;
  const guess = !KIND_OF_TYPE.has(type) && !type.endsWith('thesis') && intendedType(type);
  if (guess || (!KIND_OF_TYPE.has(type) && publication.kind === 'other')) {
    const fix = guess ? `use @${guess}` : 'use a standard type, or the entry is listed like @misc';
    report(note('unknown-type', placeOf(entry), `@${type} is not a known type`, fix));
  }
  const seen = new Map<string, string>();
  const misspelt = new Set<string>();
  for (const field of entry.fields) {
    const { name, value } = field;
    if (seen.get(name) === value) report(note('repeated-field', placeOf(field), `${name} appears twice`, 'keep one'));
    seen.set(name, value);
    if (!value) continue;
    if (FOREIGN[KIND_OF_TYPE.get(type) ?? 'other']?.has(name) && !value.includes('://')) {
      const message = `${name} does not belong in @${type}`;
      report(note('foreign-field', placeOf(field), message, 'change the entry type, or rename the field'));
    }
    const intended = intendedField(field);
    if (!intended || entry.fields.some((other) => other.name === intended && other.value)) continue;
    misspelt.add(intended);
    report(note('misspelt-field', placeOf(field), `${name} is not a known field`, `rename it to ${intended}`));
  }
  for (const choices of REQUIRED.get(type)?.split(' ') ?? []) {
    if (choices.split('|').some((name) => misspelt.has(name) || isMet(publication, name))) continue;
    const wanted = choices.replaceAll('|', ' or ');
    report(note('missing-field', placeOf(entry), `@${type} ${quote(key)} has no ${wanted}`, `add ${wanted}`));
  }
}

/** Whether a required field is present, is replaced by another field, or does not apply to this entry. */
function isMet(publication: Publication, name: string): boolean {
  if (publication.field(name)) return true;
  const { kind, status, venue } = publication;
  const hasAny = (...names: string[]): boolean => names.some((other) => publication.has(other));
  // A submitted paper or a preprint has no venue yet.
  if (VENUE_FIELDS.has(name))
    return venue.length > 0 || status !== undefined || kind !== KIND_OF_TYPE.get(publication.type);
  switch (name) {
    case 'year':
      return publication.date !== undefined || status !== undefined || hasAny('date', 'urldate');
    case 'author':
      return publication.authors.names.length > 0 || (kind === 'online' && hasAny('organization'));
    case 'url':
      return /https?:/.test(publication.raw('howpublished') + publication.raw('note'));
    // An entry with `date` is written for biblatex, which requires neither a publisher nor a note.
    case 'publisher':
      return hasAny('date', 'organization', 'institution') || status !== undefined;
    case 'note':
      return hasAny('date', 'howpublished') || kind !== 'unpublished';
    default:
      return false;
  }
}
