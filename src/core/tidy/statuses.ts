import { note, quote } from '../base/diagnostic.js';
import { dateOfArxivNumber } from '../model/derive/date.js';
import type { Publication } from '../model/publication.js';
import { placeOf } from '../read/raw.js';
import { plainText } from '../text/rich.js';
import {
  FIRST_STATUS,
  isBeforeAcceptance,
  LAST_STATUS,
  mentionsStatus,
  type Status,
  statusIn,
} from '../vocabulary/statuses.js';
import { counted, type Guess } from './guess.js';

/**
 * A status is outdated `date` years after the work's own year. For a work that has only an arXiv number, the status is
 * outdated `preprint` years after the year of that number.
 */
const STALE_AFTER = { date: 3, preprint: 5 };
/** With at least this many dated works, the single newest work is ignored, since its year may be a typo. */
const ENOUGH_WORKS = 5;

interface StaleStatuses extends Guess {
  /** The works that must have appeared by now, so that their status is not shown. */
  published: ReadonlySet<Publication>;
  /** All works with an outdated status, including those whose status is still shown. */
  stale: ReadonlySet<Publication>;
}

/**
 * The work's status, including one in the note or venue of a dated work. `work.status` ignores those fields if there is
 * a date, but a page would still show their text.
 */
function statusOf(work: Publication): Status | undefined {
  const venue = plainText(work.venue);
  if (work.status || !mentionsStatus(`${work.raw('note')}\n${venue}`)) return work.status;
  const remark = LAST_STATUS.exec(work.raw('note')) ?? LAST_STATUS.exec(venue) ?? FIRST_STATUS.exec(venue);
  return statusIn(remark?.[0] ?? '');
}

/** The year from which the work's status counts as outdated. */
function staleFrom({ date, venue, arxiv }: Publication): number {
  const year = date?.year ?? Number(/\b(?:19|20)\d\d\b/.exec(plainText(venue))?.[0]);
  return year ? year + STALE_AFTER.date : (dateOfArxivNumber(arxiv)?.year ?? Infinity) + STALE_AFTER.preprint;
}

/**
 * Finds the statuses, such as "in press", that are years older than the newest works in the file. "Submitted" is still
 * shown, since the work may never have appeared. The status of a work without a year is also still shown.
 */
export function settleStatuses(publications: readonly Publication[]): StaleStatuses {
  const years = publications.flatMap(({ date, status }) => (date && !status ? date.year : [])).sort((a, b) => b - a);
  const newest = years[years.length < ENOUGH_WORKS ? 0 : 1] ?? 0;
  const published = new Set<Publication>();
  const stale = publications.filter((work) => {
    const status = staleFrom(work) <= newest && statusOf(work);
    if (!status) return false;
    if (work.date && !isBeforeAcceptance(status)) published.add(work);
    return work.claimsPending || published.has(work);
  });
  return {
    published,
    stale: new Set(stale),
    summary: counted(stale.length, 'old status ignored', 'old statuses ignored'),
    notes: () =>
      stale.map((work) => {
        const effect = published.has(work) ? 'is not shown' : 'is ignored for sorting';
        const message = `the status of ${quote(work.key)} seems outdated, since other works are from ${newest}, and ${effect}`;
        return note('guess-status', placeOf(work.entry), message, 'update the entry, or set tidy: {statuses: false}');
      }),
  };
}
