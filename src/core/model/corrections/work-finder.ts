import { groupBy } from '../../base/collections.js';
import { once } from '../../base/lazy.js';
import { foldWords } from '../../text/fold.js';
import { workId } from '../../vocabulary/work-ids.js';
import { keyIndex } from '../keys.js';
import { isTellingTitle, type SignedWork, signOf } from '../signs.js';
import type { OriginalEntry } from './original.js';

/** How the config names a work: by a key or `doi:DOI`, and optionally by its title in the source. */
export interface WorkName {
  name: string;
  was?: string;
}

export interface Match {
  /** Several entries can share a DOI. */
  works: readonly OriginalEntry[];
  /** The key is gone, and `works` are several entries with the title in `was`. */
  isAmbiguous?: boolean;
  /** Only the snapshot tells that the name means this work. */
  isFromSnapshot?: boolean;
}

/** The snapshot keeps this with the work that the name meant, so the name finds that work in all later builds. */
export const signOfName = ({ name, was = '' }: WorkName): string => signOf(`named ${name}\n${was}`);

const LEAST_SHARE_OF_WORDS = 0.7;
const NUMERAL = /^(?:\d+|[ivx]+)$/;

/** Whether a title could be the other after a typo was fixed or a subtitle added. "Part I" is not "Part II". */
function isEditOf(title: string, other: string): boolean {
  const [a, b] = [foldWords(title).split(' '), foldWords(other).split(' ')];
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  const changed = [...a.filter((word) => !b.includes(word)), ...b.filter((word) => !a.includes(word))];
  if (changed.some((word) => NUMERAL.test(word))) return false;
  if (isTellingTitle(shorter.join(' ')) && shorter.every((word, at) => word === longer[at])) return true;
  // Two words that start alike count as one word with a typo.
  const shared = shorter.filter((word) => longer.some((own) => own.slice(0, 4) === word.slice(0, 4)));
  return shared.length >= longer.length * LEAST_SHARE_OF_WORDS;
}

/** Finds the entries that the config names, even after a new export has changed their keys. */
export class WorkFinder {
  private readonly byKey = once(() => keyIndex(this.entries, ({ id, formerKeys }) => [id, ...formerKeys]));
  private readonly byDoi = once(() => groupBy(this.entries, ({ doiName }) => (doiName ? [doiName] : [])));
  private readonly byTitle = once(() =>
    groupBy(this.entries, (entry) => (entry.title() ? [entry.title(), entry.description()].map(foldWords) : [])),
  );
  private readonly bySign = once(() => groupBy(this.entries, (entry) => entry.signs()));
  private readonly publishedById = once(() => new Map(this.published.map((work) => [work.id, work])));
  private readonly publishedBySign = once(() => groupBy(this.published, ({ signs }) => signs));

  constructor(
    readonly entries: readonly OriginalEntry[],
    private readonly published: readonly SignedWork[],
  ) {}

  find(wanted: WorkName): Match {
    const { name, was } = wanted;
    const withDoi = this.byDoi().get(workId('doi', name) ?? '') ?? [];
    const withKey = this.byKey()(name);
    const named = withKey && !withDoi.includes(withKey) ? [withKey] : withDoi;
    // No export gives a DOI to another work.
    if (withDoi.length && named === withDoi && (!was || withDoi.length === 1)) return { works: named };

    const [last] = this.publishedBySign().get(signOfName(wanted)) ?? [];
    if (!was) {
      // A key that is in use may have just been copied from the new export, unless the last build knew it too.
      const followed = this.follow(last ?? (withKey ? undefined : this.publishedById().get(name)), withKey);
      return followed && followed !== withKey ? { works: [followed], isFromSnapshot: true } : { works: named };
    }
    const titled = this.byTitle().get(foldWords(was)) ?? [];
    const agreed = named.filter((entry) => titled.includes(entry));
    if (agreed.length) return { works: agreed };
    if (titled.length === 1) return { works: titled };
    const followed = this.follow(last, withKey);
    if (followed) return { works: [followed], isFromSnapshot: true };
    if (titled.length) return { works: titled, isAmbiguous: true };
    const fits = (entry: OriginalEntry): boolean =>
      !entry.title() || isEditOf(entry.title(), was) || isEditOf(entry.description(), was);
    return { works: named.filter(fits) };
  }

  /** The name that is most likely to find this entry, and no other, after the next export. */
  nameFor(entry: OriginalEntry): WorkName {
    const { doiName, id } = entry;
    if (doiName && this.byDoi().get(doiName)?.length === 1) return { name: `doi:${entry.doi}` };
    return { name: id, was: this.titleFor(entry) };
  }

  /** The value for `was`. A short or shared title needs the type and year too. */
  titleFor(entry: OriginalEntry): string | undefined {
    const title = entry.title();
    if (!title) return undefined;
    return isTellingTitle(title) && this.byTitle().get(foldWords(title))?.length === 1 ? title : entry.description();
  }

  /** The entry that shares the most signs with a published work. On a tie only the holder of the key is taken. */
  private follow(work: SignedWork | undefined, holder: OriginalEntry | undefined): OriginalEntry | undefined {
    if (!work) return undefined;
    const sharedWith = (other: SignedWork | undefined, entry: OriginalEntry): number =>
      entry.signs().filter((sign) => other?.signs.includes(sign)).length;
    // A preprint that was published beside this work is not this work, though it has the same title.
    const isOtherWork = (entry: OriginalEntry): boolean =>
      entry.id !== work.id && sharedWith(this.publishedById().get(entry.id), entry) >= sharedWith(work, entry);
    const candidates = [...new Set(work.signs.flatMap((sign) => this.bySign().get(sign) ?? []))].filter(
      (entry) => !isOtherWork(entry),
    );
    const most = Math.max(...candidates.map((entry) => sharedWith(work, entry)));
    const best = candidates.filter((entry) => sharedWith(work, entry) === most);
    return best.length === 1 ? best[0] : best.find((entry) => entry === holder);
  }
}
