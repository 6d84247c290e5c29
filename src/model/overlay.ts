import { quote, type Report, warning } from '../base/diagnostic.js';
import { fieldAt, fieldValue, placeOf, type RawEntry } from '../read/raw.js';
import { unescapeVerbatim } from '../text/url.js';
import { bareDoi } from './links/identifiers.js';

const doiOf = (entry: RawEntry): string | undefined =>
  bareDoi(unescapeVerbatim(fieldValue(entry, 'doi') ?? ''))?.toLowerCase();

const isRemote = (entry: RawEntry): boolean => entry.source.origin?.kind === 'url';

/** Folds each local entry into the remote one with its key or DOI. The local fields win. */
export function applyOverlays(entries: readonly RawEntry[], report: Report): readonly RawEntry[] {
  if (!entries.some(isRemote)) return entries;
  const copies = entries.map((entry) => ({ ...entry }));
  const remote = copies.filter(isRemote).reverse();
  const byKey = new Map(remote.map((entry) => [entry.key, entry]));
  const byDoi = new Map(remote.map((entry) => [doiOf(entry), entry]));
  return copies.filter((local) => {
    if (isRemote(local) || local.type === 'xdata') return true;
    const doi = doiOf(local);
    const target = (local.key && byKey.get(local.key)) || (doi && byDoi.get(doi));
    if (!target) {
      if (['title', 'author', 'editor', 'text', 'crossref'].some((name) => fieldValue(local, name))) return true;
      const message = `no remote entry has the key or DOI of ${quote(local.key)}, so these additions are left out`;
      report(warning('unmatched-addition', placeOf(local), message, 'check its key or DOI'));
      return false;
    }
    const ids = [fieldValue(target, 'ids'), fieldValue(local, 'ids'), local.key !== target.key && local.key].filter(
      Boolean,
    );
    const added = local.fields.filter(({ name }) => name !== 'ids');
    if (ids.length) added.push(fieldAt(local, 'ids', ids.join(', ')));
    target.fields = [...target.fields.filter((field) => !added.some(({ name }) => name === field.name)), ...added];
    return false;
  });
}
