import { wordSet } from '../../base/collections.js';
import {
  PREPRINT_SERVERS,
  type PreprintServer,
  serverNamedIn,
  serverOfDoi,
} from '../../vocabulary/preprint-servers.js';
import { isBeforeAcceptance, openingStatus, PREPRINT } from '../../vocabulary/statuses.js';
import type { EntryFields } from '../entry-fields.js';
import type { Kind } from '../kinds.js';
import { serverAt } from '../links/services.js';
import { journalOrBookOf } from './venue.js';

type Identified = EntryFields & { doi: string | undefined; arxiv: string | undefined };

const MAY_BE_PREPRINTS = wordSet('article inproceedings preprint report online unpublished other');

/**
 * The words that may come before a server's name. Any other words are the name of a journal, as in "Mud Letters (also
 * on arXiv)".
 */
const LEAD_IN =
  /^(?:[\s\p{P}]|pre-?prints?|e-?prints?|available|online|posted|at|on|in|the|iacr|cornell university|library|https?|www|papers|working paper|technical report){0,30}$/iu;

const SAYS_PREPRINT = new RegExp(`^${PREPRINT}s?[.]?$`, 'i');

const ARXIV = PREPRINT_SERVERS.find(({ name }) => name === 'arXiv');
/** HAL holds published papers too, so only the note in its export shows that a work is a preprint. */
const HAL: PreprintServer = { name: 'HAL' };

/** The preprint server, if it is the only place where the work has appeared. */
export function preprintServerOf(entry: Identified, kind: Kind): PreprintServer | undefined {
  if (!MAY_BE_PREPRINTS.has(kind)) return undefined;
  const publishedIn = journalOrBookOf(entry) || (kind === 'report' ? entry.text('institution') : '');
  if (publishedIn && !SAYS_PREPRINT.test(publishedIn) && !isBeforeAcceptance(openingStatus(publishedIn))) {
    const named = serverNamedIn(publishedIn);
    return named && (kind === 'report' || LEAD_IN.test(named.before)) ? named.server : undefined;
  }
  if (!publishedIn && kind === 'inproceedings') return undefined;
  return (
    ['howpublished', 'publisher', 'eprinttype'].map((name) => serverNamedIn(entry.text(name))?.server).find(Boolean) ??
    serverOfDoi(entry.doi) ??
    (entry.arxiv ? ARXIV : undefined) ??
    (entry.doi ? undefined : serverAt(entry.verbatim('url') || entry.verbatim('howpublished'))) ??
    (entry.raw('note') === 'working paper or preprint' && /hal/.test(entry.raw('hal') + entry.raw('url'))
      ? HAL
      : undefined)
  );
}

const MAY_HOLD_NUMBER = ['journal', 'howpublished', 'volume', 'number', 'eprint', 'doi', 'url', 'note'];

/** The work's number at its preprint server, if that server numbers its preprints. */
export const preprintNumberOf = (entry: EntryFields, { number }: PreprintServer): string | undefined =>
  number?.exec(MAY_HOLD_NUMBER.map((name) => entry.raw(name)).join(' '))?.[0];
