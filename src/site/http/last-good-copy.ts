import { BibsiteError, error, urgentWarning, warning } from '../../core/base/diagnostic.js';
import { isLargeLoss } from '../../core/base/limits.js';
import { howToAcceptLoss } from '../workflow-run.js';
import { FetchFailure } from './failure.js';
import { askOnce, type Network } from './network.js';

export interface Size {
  works: number;
  isCutOff: boolean;
}

/** A list of works on a server. */
interface RemoteList<Copy> {
  /** `kind` and `key` identify the list in the cache. */
  kind: string;
  key: string;
  /** The list's name in messages. */
  file: string;
  /** The copy to use if the cache has none, such as the one in the snapshot. */
  fallback?: Copy;
  /** Returns `last` itself if the list has not changed. */
  download(last: Copy | undefined): Promise<Copy>;
  measure(copy: Copy): Size;
}

const TRY_LATER = 'try again later';

/** Fetches a list. If that fails or the list looks damaged, the last good copy is used, with a warning. */
export const freshOrLastGood = <Copy>(list: RemoteList<Copy>, network: Network): Promise<Copy> =>
  askOnce(network, `${list.kind} ${list.key}`, async () => {
    const { cache, offline, acceptLoss, report } = network;
    const { kind, key, file } = list;
    const last = cache.readJson<Copy>(kind, key) ?? list.fallback;
    if (offline) {
      if (last) return last;
      throw new BibsiteError(error('fetch-failed', { file }, 'no copy is cached', 'run once without --offline'));
    }
    let fresh: Copy;
    try {
      fresh = await list.download(last);
    } catch (thrown) {
      if (!(thrown instanceof FetchFailure)) throw thrown;
      const { message, fix } = thrown;
      if (!last) {
        const problem = error('fetch-failed', { file }, `${message}, and there is no earlier copy`, fix ?? TRY_LATER);
        throw Object.assign(new BibsiteError(problem), { cause: thrown });
      }
      const warn = thrown.isLasting || last === list.fallback ? urgentWarning : warning;
      report(warn('stale-source', thrown.place ?? { file }, `${message}, so the last good copy is used`, fix));
      return last;
    }
    if (fresh === last) return fresh;
    const damage = last && !acceptLoss && damageOf(list.measure(last), list.measure(fresh));
    if (last && damage) {
      // The warning is urgent: if the works were removed on purpose, an unattended site would otherwise never update
      // again.
      const fix = `if that is right, ${howToAcceptLoss(network.http)}`;
      report(urgentWarning('stale-source', { file }, `${damage}, so the last good copy is used`, fix));
      return last;
    }
    if (!cache.write(kind, key, JSON.stringify(fresh))) warnOfNoCache(network, file);
    return fresh;
  });

export function warnOfNoCache({ report }: Network, file: string): void {
  const message = 'the download cannot be cached, so there will be no copy to use if the server is down';
  report(warning('no-cache', { file }, message, 'set cacheDir to a writable folder'));
}

function damageOf(last: Size, fresh: Size): string | undefined {
  // If the previous copy was cut off too, the last entry is just broken. Such a file is accepted unless it has shrunk.
  if (fresh.isCutOff && !(last.isCutOff && fresh.works >= last.works))
    return 'the answer ends in the middle of an entry';
  const isEmptied = last.works > 0 && fresh.works === 0;
  return isEmptied || isLargeLoss(last.works, last.works - fresh.works)
    ? `the answer has ${fresh.works} of the ${last.works} works that it had before`
    : undefined;
}
