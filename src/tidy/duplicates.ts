import { type Diagnostic, note, quote } from '../base/diagnostic.js';
import type { Publication } from '../model/publication.js';
import { placeOf } from '../read/raw.js';
import { inConfig } from './guess.js';
import { doiKey, hasTellingTitle, shareAnAuthor, titleKey } from './versions/likeness.js';
import type { MergeNeeds } from './versions/merge.js';

const isPartOfABook = ({ kind }: Publication): boolean => kind === 'chapter' || kind === 'book';

/** A paper and the talk about it rightly have one title, and a book and its chapters one DOI. */
const traitsOf = (work: Publication): [what: string, value: string | undefined | false][] => [
  ['DOI', !isPartOfABook(work) && doiKey(work)],
  ['title and year', hasTellingTitle(work) && `${titleKey(work)} ${work.date?.year} ${work.kind}`],
];

/** Advice on listed entries that may be one work, though that is too unsure for a guess. */
export function duplicateAdvice(listed: readonly Publication[], areParted: MergeNeeds['areParted']): Diagnostic[] {
  const firstWith = new Map<string, Publication>();
  return listed.flatMap((work) => {
    const likes = traitsOf(work).flatMap(([what, value]) => {
      const first = firstWith.get(`${what} ${value}`);
      if (value && !first) firstWith.set(`${what} ${value}`, work);
      return first && !areParted(work, first) && (what === 'DOI' || shareAnAuthor(work, first)) ? { what, first } : [];
    });
    return likes.slice(0, 1).map(({ what, first }) => {
      const { file, line } = placeOf(first.entry);
      const message = `${quote(work.key)} has the same ${what} as ${quote(first.key)} at ${file}:${line}`;
      const fix = `if they are one work, set sameWork: [[${inConfig(first.key)}, ${inConfig(work.key)}]]`;
      return note('probable-duplicate', placeOf(work.entry), message, fix);
    });
  });
}
