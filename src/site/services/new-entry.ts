import { readLibrary } from '../../core/model/library.js';
import type { Publication } from '../../core/model/publication.js';
import { fold, foldWords } from '../../core/text/fold.js';
import { titleKey } from '../../core/tidy/versions/likeness.js';
import { STOP_WORDS } from '../../core/vocabulary/stop-words.js';
import { bibtexOf } from './bibtex.js';
import { idsOf } from './enrich/subjects.js';
import type { Work } from './work.js';

/** A service's record as an entry, without the abstract, which may be under copyright. */
export function publicationOf({ type, fields: { abstract: _, ...fields } }: Work, key = 'new'): Publication {
  const content = bibtexOf([{ key, type, fields }]);
  return readLibrary([{ name: key, content }], () => {}).publications[0] as Publication;
}

/**
 * Finds an existing entry for the same work. An entry with a shared id is preferred. Otherwise the title and year must
 * agree, both or neither must be preprints, and at most one may have a DOI.
 */
export function sameEntry(work: Publication, entries: readonly Publication[]): Publication | undefined {
  const ids = idsOf(work);
  const isAlike = (entry: Publication): boolean =>
    entry.date?.year === work.date?.year &&
    (entry.kind === 'preprint') === (work.kind === 'preprint') &&
    !(entry.doi && work.doi) &&
    titleKey(entry) === titleKey(work);
  return entries.find((entry) => idsOf(entry).some((id) => ids.includes(id))) ?? entries.find(isAlike);
}

/**
 * A key in Google Scholar's form, such as "voss2020lichen". If that key is taken, a number is added:
 * "voss2020lichen-2".
 */
export function readableKey(work: Publication, isTaken: (key: string) => boolean): string {
  const family = fold(work.creators.names[0]?.family ?? '').replace(/[^a-z]/g, '');
  const word = foldWords(work.text('title'))
    .split(' ')
    .find((one) => /^[a-z]{2,20}$/.test(one) && !STOP_WORDS.has(one));
  const stem = `${family.slice(0, 20) || 'work'}${work.date?.year ?? ''}${word ?? ''}`;
  let key = stem;
  for (let number = 2; isTaken(key); number++) key = `${stem}-${number}`;
  return key;
}
