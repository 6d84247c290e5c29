import { type Diagnostic, note, quote } from '../../base/diagnostic.js';
import { keywordsInQueries } from '../../list/queried-keywords.js';
import { withoutBookkeeping } from '../../model/derive/bookkeeping.js';
import type { Publication } from '../../model/publication.js';
import type { Options } from '../../options/schema.js';
import { type RawField, valuePlaceOf } from '../../read/raw.js';
import { counted, type Guess } from '../guess.js';
import { keywordCleaner } from './keywords.js';
import { withoutProxy } from './proxies.js';

/** The changes that remove export residue from one entry. */
export interface Cleaning {
  /** The new values of fields. An empty value removes the field. */
  values: ReadonlyMap<RawField, string>;
  keywords?: readonly string[];
}

interface Residue extends Guess {
  cleanings: ReadonlyMap<Publication, Cleaning>;
}

function cleaned({ name, value }: RawField, publication: Publication): string {
  if (name === 'note') return withoutBookkeeping(value, publication);
  if (name === 'publisher' && value.includes(' : ')) return withoutCataloguePlace(value, publication);
  return value.startsWith('http') ? withoutProxy(value) : value;
}

/** A library catalogue writes the publisher as "Mudford : Reed Press". The place is removed if `address` has it too. */
function withoutCataloguePlace(publisher: string, publication: Publication): string {
  const place = `${publication.raw('address')} : `;
  return publisher.startsWith(place) ? publisher.slice(place.length) : publisher.replaceAll(' : ', ': ');
}

/** Finds what exporters and libraries have left in notes, keywords, publishers and addresses. */
export function findResidue(publications: readonly Publication[], options: Options): Residue {
  const cleanings = new Map<Publication, Cleaning>();
  const queried = keywordsInQueries(options);
  const cleanKeywords = keywordCleaner(
    [options, ...(options.lists ?? [])].some(({ groupBy }) => /keyword/.test(`${groupBy}`)),
  );
  for (const publication of publications) {
    const values = new Map<RawField, string>();
    for (const field of publication.fields.values()) {
      const value = cleaned(field, publication);
      if (value !== field.value) values.set(field, value);
    }
    const keywords = cleanKeywords(publication);
    if (values.size || keywords) cleanings.set(publication, { values, keywords });
  }
  // A tag that a query uses is not reported, since the owner added it on purpose.
  const residueTags = ({ keywords }: Publication, kept = keywords): string[] =>
    keywords.filter((keyword) => !kept.includes(keyword) && !queried(keyword));
  const cleared = [...cleanings].filter(
    ([work, { values, keywords }]) => values.size || residueTags(work, keywords)[0],
  );
  const noteOn = (field: RawField, message: string): Diagnostic =>
    note('guess-residue', valuePlaceOf(field), message, 'to show it, set tidy: {residue: false}');
  return {
    cleanings,
    summary: counted(cleared.length, 'entry cleared of export residue', 'entries cleared of export residue'),
    notes: () =>
      cleared.flatMap(([publication, { values, keywords }]) => {
        const notes = [...values].map(([field, value]) => {
          const what = value ? `is shown as ${quote(value)}` : 'is not shown';
          return noteOn(field, `the ${field.name} ${quote(field.value)} ${what}`);
        });
        const field = publication.field('keywords');
        const tags = residueTags(publication, keywords).join(', ');
        if (tags && field) notes.push(noteOn(field, `the codes or tags in ${quote(tags)} are not shown`));
        return notes;
      }),
  };
}
