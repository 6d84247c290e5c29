import { compareText } from '../../../core/base/collections.js';
import { addFormerKeys, formerKeysOf, idKeysOf, titleOf } from '../../../core/model/raw-entries.js';
import { fieldValue, type RawEntry } from '../../../core/read/raw.js';
import { foldWords } from '../../../core/text/fold.js';
import { ID_KINDS, kindOfId } from '../../../core/vocabulary/work-ids.js';

const rank = ({ key }: RawEntry): number => [...ID_KINDS, 'orcid'].indexOf(kindOfId(key));

/**
 * The type, title, year and venue, for comparing works that have no ids. Undefined if the work has no year, or a short
 * title such as "Editorial".
 */
function descriptionOf(entry: RawEntry): string | undefined {
  const [title = '', year, ...venues] = ['title', 'year', 'journal', 'booktitle', 'howpublished'].map((name) =>
    foldWords(fieldValue(entry, name) ?? ''),
  );
  return year && title.length >= 20 ? [entry.type, title, year, ...venues].join('\n') : undefined;
}

function isSameWork(work: RawEntry, other: RawEntry | undefined, sharedId: string): boolean {
  if (!other) return false;
  // A shared arXiv id is not enough, because a conference paper and an article can have the same preprint.
  if (kindOfId(work.key) === 'doi') return kindOfId(sharedId) !== 'arxiv';
  // The DOI in an ORCID work's BibTeX may be the DOI of the whole book, so the titles must agree too.
  return kindOfId(work.key) !== 'orcid' || sharedId === work.key || titleOf(work) === titleOf(other);
}

/**
 * Finds entries from the services that are the same work, for example a paper that two members of a lab both list. Maps
 * each duplicate to the entry that is kept, and adds the duplicate's keys to that entry's former keys. The result does
 * not depend on the order of the entries.
 */
export function mergeSharedWorks(works: readonly RawEntry[]): Map<RawEntry, RawEntry> {
  const byId = new Map<string, RawEntry>();
  const byDescription = new Map<string, RawEntry>();
  const repeats = new Map<RawEntry, RawEntry>();
  // Prefer an entry with a specific type: one member may list the article, and another only its preprint.
  const isVague = ({ type }: RawEntry): boolean => type === 'misc';
  const bestFirst = works.toSorted(
    (a, b) => rank(a) - rank(b) || +isVague(a) - +isVague(b) || compareText(a.key, b.key),
  );
  for (const work of bestFirst) {
    const keys = [work.key, ...formerKeysOf(work)];
    const ids = [work.key, ...formerKeysOf(work).filter((key) => kindOfId(key) !== 'orcid'), ...idKeysOf(work)];
    const description = descriptionOf(work);
    // Works without ids are matched only across ORCID records. Similar works within one record are different works.
    const alike = description && kindOfId(work.key) === 'orcid' ? byDescription.get(description) : undefined;
    const shared = ids.find((id) => isSameWork(work, byId.get(id), id));
    const first = shared ? byId.get(shared) : alike?.source === work.source ? undefined : alike;
    for (const id of ids) if (!byId.has(id)) byId.set(id, first ?? work);
    if (first) {
      repeats.set(work, first);
      addFormerKeys(first, keys);
    } else if (description && !byDescription.has(description)) byDescription.set(description, work);
  }
  return repeats;
}
